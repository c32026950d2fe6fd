//! Bundle manifests.

use std::path::Path;

/// Whether the file's name is `SMP.MF`, in any case.
pub fn is_manifest(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("SMP.MF"))
}
