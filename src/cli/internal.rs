//! Subcommands that are not for users. They have a grammar of their own, so that no help text,
//! suggestion, completion or manual page can name them.

use std::env;
use std::path::PathBuf;

use clap::{Parser, Subcommand};

use super::{Error, Status, manual};
use crate::supervisor::keeper;
use crate::worker;

#[derive(Debug, Parser)]
pub enum Internal {
    #[command(name = keeper::SUBCOMMAND)]
    Keeper { folder: PathBuf },
    #[command(name = worker::SUBCOMMAND)]
    Worker {
        scratch: PathBuf,
        keeper: i32,
        #[command(flatten)]
        mailbox: worker::Address,
    },
    /// For `release/stage`.
    #[command(name = "__manual")]
    Manual { folder: PathBuf },
}

impl Internal {
    pub fn requested() -> Option<Self> {
        let first = env::args_os().nth(1)?;
        Self::has_subcommand(first.to_str()?).then(Self::parse)
    }

    pub(super) fn run(self) -> Result<Status, Error> {
        match self {
            Self::Keeper { folder } => keeper::serve(&folder)?,
            Self::Worker { scratch, keeper, mailbox } => {
                match worker::serve(&scratch, keeper, &mailbox)? {}
            }
            Self::Manual { folder } => manual::write(&folder)?,
        }
        Ok(Status::Clean)
    }
}
