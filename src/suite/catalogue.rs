//! Finds the feature files, and lists their tests.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::feature_file::{self, Steps};
use super::{STANDARDS, Test};
use crate::scaffold::files_in;

pub static FEATURES: Dir = include_dir!("$CARGO_MANIFEST_DIR/features");

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct CatalogueError(String);

/// The built-in tests, or those of the feature files under `folder`, in a stable order.
pub fn catalogue(folder: Option<&Path>) -> Result<Vec<Test>, CatalogueError> {
    let mut files = Vec::new();
    match folder {
        Some(folder) => read_folder(folder, &mut files)?,
        None => read_embedded(&mut files),
    }
    files.sort();
    // A test checks the built-in steps, which would otherwise double the time to start.
    let steps = if folder.is_some() { Steps::Check } else { Steps::Trust };
    let mut tests = Vec::new();
    let mut places: HashMap<String, String> = HashMap::new();
    for (path, text) in &files {
        let folders = path.iter().rev().filter_map(|part| part.to_str());
        let standard = folders.into_iter().find(|part| STANDARDS.contains(part));
        let found = feature_file::tests(text, standard.unwrap_or(STANDARDS[0]), steps).map_err(
            |(line, cause)| CatalogueError(format!("{}:{line}: {cause}", path.display())),
        )?;
        for (line, test) in found {
            let place = format!("{}:{line}", path.display());
            if let Some(first) = places.insert(test.id.clone(), place.clone()) {
                return Err(CatalogueError(format!(
                    "{place}: {first} has the id `{}` too",
                    test.id
                )));
            }
            tests.push(test);
        }
    }
    match folder {
        Some(folder) if tests.is_empty() => {
            Err(CatalogueError(format!("no .feature file in {} has a scenario", folder.display())))
        }
        _ => Ok(tests),
    }
}

fn is_feature(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "feature")
}

fn read_embedded(files: &mut Vec<(PathBuf, String)>) {
    for (path, bytes) in files_in(&FEATURES).into_iter().filter(|(path, _)| is_feature(path)) {
        files.push((path.to_owned(), String::from_utf8_lossy(bytes).into_owned()));
    }
}

fn read_folder(folder: &Path, files: &mut Vec<(PathBuf, String)>) -> Result<(), CatalogueError> {
    for entry in walkdir::WalkDir::new(folder).follow_links(true) {
        let entry = entry.map_err(|error| CatalogueError(error.to_string()))?;
        if entry.file_type().is_file() && is_feature(entry.path()) {
            let text = std::fs::read_to_string(entry.path()).map_err(|error| {
                CatalogueError(format!("cannot read {}: {error}", entry.path().display()))
            })?;
            files.push((entry.into_path(), text));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_scenario_has_sound_steps_and_checks_something() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("features");
        let scenarios = |folder| {
            let tests = catalogue(folder).unwrap_or_else(|error| panic!("{error}"));
            tests.into_iter().map(|test| (test.id, test.gherkin)).collect::<Vec<_>>()
        };
        assert!(scenarios(Some(&folder)) == scenarios(None));
    }
}
