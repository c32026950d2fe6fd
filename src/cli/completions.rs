//! The `completions` subcommand.

use clap::{CommandFactory, ValueEnum};

use super::args::Cli;

#[derive(Debug, Clone, Copy, ValueEnum)]
pub enum Shell {
    Bash,
    Zsh,
    Fish,
}

pub(super) fn script(shell: Shell) -> String {
    let shell = match shell {
        Shell::Bash => clap_complete::Shell::Bash,
        Shell::Zsh => clap_complete::Shell::Zsh,
        Shell::Fish => clap_complete::Shell::Fish,
    };
    let mut command = Cli::command();
    let name = command.get_name().to_owned();
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, name, &mut script);
    // For bash, clap_complete spells the hyphen of the program's name in two ways, so that no
    // subcommand's options would complete.
    String::from_utf8_lossy(&script).replace("smp__subcmd__conform", "smp__conform")
}
