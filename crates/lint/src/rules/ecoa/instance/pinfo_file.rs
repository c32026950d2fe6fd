use std::path::{Path, PathBuf};

use smp_artefacts::ecoa::Setting;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// The file of a PINFO is not in the workspace.
    ///
    /// It is looked for from the workspace's root, beside the assembly, and in each `--search-path`.
    /// The standard does not say where a platform looks, so it may yet be installed on the target.
    /// An absolute path is not checked.
    ///
    /// Example: `<pinfoValue name="map" value="data/maps.txt"/>`, where the file is `data/map.txt`.
    ///
    /// Fix: correct the path, or add the file.
    "ecoa-pinfo-file", Warning, ["ecoa 11.6.4"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let Some(root) = &scope.root else { return };
    for (assembly, instance, _) in scope.instances() {
        let beside = scope.library.source(assembly.span.file).path.parent();
        let folders = || {
            [root]
                .into_iter()
                .chain(scope.library.search_paths())
                .map(PathBuf::as_path)
                .chain(beside)
        };
        for Setting { value, .. } in
            instance.pinfos.iter().filter(|setting| setting.name.target.is_some())
        {
            let path = Path::new(value.text.trim());
            if !value.text.contains('$')
                && path.is_relative()
                && !folders().any(|folder| folder.join(path).is_file())
            {
                findings.add(
                    &RULE,
                    value.span,
                    format!("the workspace has no file `{}`", value.text),
                );
            }
        }
    }
}
