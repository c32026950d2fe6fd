//! The `PATH` of `--allow RULE=PATH`: part of the instance tree, or some files.

use std::path::{Component, Path, PathBuf};

use globset::{GlobBuilder, GlobMatcher};

pub struct Scope {
    instances: Option<Pattern>,
    /// A folder, and a pattern for paths from it.
    files: Option<(PathBuf, Pattern)>,
}

impl Scope {
    /// A relative file pattern starts from `folder`.
    pub fn new(text: &str, folder: &Path) -> Result<Self, String> {
        if text.is_empty() {
            return Err("no path follows the `=`".to_owned());
        }
        let is_absolute = text.starts_with('/');
        let instances = (is_absolute || text.starts_with("**/")).then(|| Pattern::new(text));
        // `/Sat/Unit` names files only if there is a folder `/Sat`.
        let top: PathBuf = Path::new(text).components().take(2).collect();
        let files = if is_absolute && !top.is_dir() {
            None
        } else if text.contains('/') || matches!(text, "." | "..") {
            let is_fixed = |part: &Component| !matches!(part, Component::Normal(_));
            let fixed: PathBuf = Path::new(text).components().take_while(is_fixed).collect();
            let rest: PathBuf = Path::new(text).components().skip_while(is_fixed).collect();
            Some((absolute(&folder.join(fixed)), Pattern::new(&rest.to_string_lossy())?))
        } else {
            Some((absolute(folder), Pattern::new(&format!("**/{text}"))?))
        };
        Ok(Self { instances: instances.transpose()?, files })
    }

    pub fn covers(&self, file: &Path, instance_path: Option<&str>) -> bool {
        let in_tree = self.instances.as_ref().zip(instance_path);
        in_tree.is_some_and(|(pattern, path)| pattern.covers(path, &['/', '.', '[']))
            || self.files.as_ref().is_some_and(|(folder, pattern)| {
                let below = file.strip_prefix(folder);
                below.is_ok_and(|path| pattern.covers(&path.to_string_lossy(), &['/']))
            })
    }
}

struct Pattern {
    /// Tried as it stands too, since `[2]` is more often an index than a set of characters.
    literal: String,
    glob: GlobMatcher,
}

impl Pattern {
    fn new(text: &str) -> Result<Self, String> {
        let literal = text.trim_end_matches('/').to_owned();
        let glob = GlobBuilder::new(&literal).literal_separator(true).build();
        let glob = glob.map_err(|error| error.kind().to_string())?.compile_matcher();
        Ok(Self { literal, glob })
    }

    /// Whether it matches `path`, or a start of it in whole parts.
    fn covers(&self, path: &str, separators: &[char]) -> bool {
        let ends = path.match_indices(separators).map(|(at, _)| at).chain([0, path.len()]);
        ends.map(|end| &path[..end])
            .any(|start| start == self.literal || (!start.is_empty() && self.glob.is_match(start)))
    }
}

/// With no `.` or `..`. Links stay, since a pattern speaks of the names that the user sees.
pub fn absolute(path: &Path) -> PathBuf {
    let mut whole = PathBuf::new();
    let path = std::path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned());
    for part in path.components() {
        match part {
            Component::ParentDir => drop(whole.pop()),
            _ => whole.push(part),
        }
    }
    whole
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_instance_path_is_a_prefix_in_whole_parts_or_a_glob() {
        for (pattern, path, expected) in [
            ("/Sat/Unit", "/Sat/Unit", true),
            ("/Sat/Unit/", "/Sat/Unit/gain", true),
            ("/Sat/Unit", "/Sat/Unit2/gain", false),
            ("/Sat/Unit/cells", "/Sat/Unit/cells[2]", true),
            ("/Sat/Unit/cells[2]", "/Sat/Unit/cells[2].charge", true),
            ("/Sat/Unit/cells[2]", "/Sat/Unit/cells[3]", false),
            ("/Sat/*/gain", "/Sat/Unit/gain", true),
            ("/Sat/*/gain", "/Sat/Bay/Unit/gain", false),
            ("**/gain", "/Sat/Bay/Unit/gain", true),
            ("Unit", "/Sat/Unit", false),
        ] {
            let scope = Scope::new(pattern, Path::new("/project")).unwrap();
            let covers = scope.covers(Path::new("/project/a.smpasb"), Some(path));
            assert_eq!(covers, expected, "{pattern} on {path}");
        }
    }

    #[test]
    fn a_file_pattern_starts_from_its_folder() {
        for (pattern, file, expected) in [
            ("*.smpcat", "/project/deep/a.smpcat", true),
            ("*.smpcat", "/elsewhere/a.smpcat", false),
            ("vendor", "/project/vendor/a.smpcat", true),
            ("./vendor/", "/project/vendor/deep/a.smpcat", true),
            ("vendor/*.smpcat", "/project/vendor/deep/a.smpcat", false),
            ("../elsewhere/**", "/elsewhere/deep/a.smpcat", true),
            (".", "/project/a.smpcat", true),
            ("/*", "/project/a.smpcat", false),
        ] {
            let scope = Scope::new(pattern, Path::new("/project")).unwrap();
            assert_eq!(scope.covers(Path::new(file), None), expected, "{pattern} on {file}");
        }
    }
}
