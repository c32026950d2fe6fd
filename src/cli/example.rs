//! The `example` subcommand: artefacts to try `lint` and `simulate` on.

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::scaffold::{self, ScaffoldError};

static SPACECRAFT: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures/spacecraft");

/// Returns the text to print.
pub(super) fn write(folder: &Path) -> Result<String, ScaffoldError> {
    let summary = scaffold::write(scaffold::copy_of(&SPACECRAFT), folder)?;
    let folder = scaffold::shell_word(folder);
    Ok(format!(
        "{summary}

Next, check the files and dry-run them:
  smp-conform lint {folder}
  smp-conform simulate {folder} --until 2s
"
    ))
}
