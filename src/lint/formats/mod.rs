//! The formats of a lint report.

mod excerpt;
mod github;
mod gitlab;
mod json;
mod junit;
mod sarif;
mod text;

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::Report;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// With source snippets
    Text,
    /// For scripts
    Json,
    /// JUnit XML, in which a clean file is a pass
    Junit,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// GitHub Actions annotations
    Github,
    /// GitLab Code Quality
    Gitlab,
}

impl Format {
    /// Only `Text` heeds `coloured`.
    pub fn render(self, report: &Report, coloured: bool) -> String {
        match self {
            Self::Text => text::render(report, coloured),
            Self::Json => json::render(report),
            Self::Junit => junit::render(report),
            Self::Sarif => sarif::render(report),
            Self::Github => github::render(report),
            Self::Gitlab => gitlab::render(report),
        }
    }
}

/// JSON leaves DEL, the C1 controls and the direction marks raw, and a terminal acts on them.
fn to_json(document: &impl Serialize) -> String {
    let json = serde_json::to_string_pretty(document).expect("every key is a string");
    if json.is_ascii() && !json.contains('\u{7f}') {
        return json + "\n";
    }
    let mut safe = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        match character {
            '\u{7f}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                safe += &format!("\\u{:04x}", u32::from(character));
            }
            _ => safe.push(character),
        }
    }
    safe + "\n"
}

/// Code hosts place a finding by its path from the checkout, which is where a job starts.
struct Checkout(PathBuf);

impl Checkout {
    fn new() -> Self {
        Self(std::env::current_dir().unwrap_or_default())
    }

    fn relative<'a>(&self, path: &'a Path) -> &'a Path {
        path.strip_prefix(&self.0).unwrap_or(path)
    }

    fn name(&self, path: &Path) -> String {
        self.relative(path).to_string_lossy().into_owned()
    }
}
