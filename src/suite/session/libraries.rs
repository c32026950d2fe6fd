//! Has the simulator load libraries: the toolkit's own, and a supplier's package.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use super::builtins::{Builtin, builtin_table};
use super::{Answer, Session};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::{File, Plain};
use crate::target::{Fault, ProbeCall, TEST_LIBRARIES, keep_loaded, listen_to_library};
use crate::value::Value;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    Load(library as Plain: Value::Text(label))
        |session| session.load_package(&session.scratch.join(file_name(label)))?;
    PathOf(file as File: path) |_| Ok(path.clone());
    PlaceOf(path as Plain: Value::Text(path))
        |session| Ok(Value::Text(place_of(Path::new(path), &session.scratch)));
};

/// The entry of `folder` that is or holds `path`, with a slash if it is a folder itself.
fn place_of(path: &Path, folder: &Path) -> String {
    if !path.is_absolute() {
        return format!("the relative path {}", path.display());
    }
    let (Ok(real), Ok(folder)) = (path.canonicalize(), folder.canonicalize()) else {
        return format!("nothing, at {}", path.display());
    };
    match real.strip_prefix(&folder).map(|inside| inside.iter().next()) {
        Err(_) => path.display().to_string(),
        Ok(None) => "./".to_owned(),
        Ok(Some(entry)) if folder.join(entry).is_dir() => format!("{}/", entry.display()),
        Ok(Some(entry)) => entry.display().to_string(),
    }
}

fn file_name(label: &str) -> String {
    format!("lib{label}.so")
}

fn is_not_found(answer: &Answer) -> bool {
    matches!(answer, Err(Fault::Thrown { kind, .. }) if kind == "LibraryNotFound")
}

impl Session {
    /// Writes a test library into the test's folder. Its calls are always recorded.
    pub fn provide_library(&'static self, label: &str, is_valid: bool) -> StepResult {
        let path = self.scratch.join(file_name(label));
        let code = if is_valid { TEST_LIBRARIES.valid } else { TEST_LIBRARIES.without_initialise };
        let label = label.to_owned();
        let listener = move |method| {
            self.receive(&label, ProbeCall { method, member: None, arguments: Vec::new() });
        };
        fs::write(&path, code)
            .map_err(|error| error.to_string())
            .and_then(|()| listen_to_library(&path, listener))
            .map_err(|cause| Stop::own_fault(format!("cannot set up a test library: {cause}")))?;
        ["Initialise", "Finalise"].into_iter().try_for_each(|name| self.request_record(name))
    }

    /// `LoadLibrary` with an absolute path. A simulator that does not find it is given the file's
    /// name, and then that name without `lib` and `.so`, so that this one habit fails one test.
    pub fn load_package(&'static self, path: &Path) -> StepResult<Answer> {
        let load = |name: &str| self.call("LoadLibrary", &[Value::text(name)]);
        let by_path = load(&path.to_string_lossy())?;
        if !is_not_found(&by_path) {
            return Ok(by_path);
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let bare = name.strip_prefix("lib").unwrap_or(&name);
        let bare = bare.split_once(".so").map_or(bare, |(bare, _)| bare);
        // The test's folder is on the loader's path. A link there would mislead `$ORIGIN`, so the
        // library is opened first from where it is; if that fails, the simulator will say why.
        let _ = keep_loaded(path);
        let link = self.scratch.join(file_name(bare));
        if fs::symlink_metadata(&link).is_err() {
            symlink(path, &link)
                .map_err(|error| Stop::own_fault(format!("cannot link to the library: {error}")))?;
        }
        let by_file_name = load(&file_name(bare))?;
        if is_not_found(&by_file_name) { load(bare) } else { Ok(by_file_name) }
    }
}
