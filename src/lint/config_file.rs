//! `smp-conform.toml`.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::Options;
use super::rules::nearest;

const NAME: &str = "smp-conform.toml";
const FORMAT: i64 = 1;
const TOP_KEYS: [&str; 2] = ["format", "lint"];
const LINT_KEYS: [&str; 4] = ["search-path", "allow", "deny", "pedantic"];

#[derive(Deserialize)]
pub struct ConfigFile {
    #[serde(default)]
    pub lint: Options,
}

impl ConfigFile {
    /// The nearest one, as a path from `here`, so that reports name no folder of this machine.
    pub fn find(here: &Path) -> Option<PathBuf> {
        let exists = |folder: &Path| folder.join(NAME).symlink_metadata().is_ok();
        let levels = here.ancestors().position(exists)?;
        Some(std::iter::repeat_n("..", levels).chain([NAME]).collect())
    }

    pub fn read(path: &Path) -> Result<Self, String> {
        let text = std::fs::read_to_string(path)
            .map_err(|cause| format!("cannot read these settings: {cause}"))?;
        let describe = |error: toml::de::Error| error.to_string().trim_end().to_owned();
        let table: toml::Table = toml::from_str(&text).map_err(describe)?;
        // A later format may have other keys, so its number is the thing to report.
        let format = table.get("format");
        if let Some(other) = format.filter(|format| format.as_integer() != Some(FORMAT)) {
            return Err(format!("`format` is {other}, and this version reads only {FORMAT}"));
        }
        if let Some(key) = LINT_KEYS.iter().find(|key| table.contains_key(**key)) {
            return Err(format!("`{key}` belongs under `[lint]`"));
        }
        check_keys(&table, &TOP_KEYS)?;
        if let Some(lint) = table.get("lint").and_then(toml::Value::as_table) {
            check_keys(lint, &LINT_KEYS)?;
        }
        format.ok_or_else(|| format!("the file must start with `format = {FORMAT}`"))?;
        toml::from_str(&text).map_err(describe)
    }
}

fn check_keys(table: &toml::Table, known: &[&str]) -> Result<(), String> {
    let Some(key) = table.keys().find(|key| !known.contains(&key.as_str())) else { return Ok(()) };
    Err(match nearest(key, known.iter().copied()) {
        Some(meant) => format!("there is no setting `{key}`; did you mean `{meant}`?"),
        None => format!("there is no setting `{key}`; here go `{}`", known.join("`, `")),
    })
}
