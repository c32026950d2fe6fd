use smp_artefacts::Source;
use smp_artefacts::manifest::FILE_NAME;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A manifest's name is not in capitals.
    ///
    /// Where file names are case-sensitive, a tool that looks for `SMP.MF` will not find it.
    ///
    /// Example: `smp.mf`.
    ///
    /// Fix: rename it to `SMP.MF`.
    "manifest-name", Warning, ["smp-l1 D.2.1.a"]
}

pub(super) fn check(source: &Source, findings: &mut Findings) {
    if let Some(name) = source.path.file_name().filter(|name| *name != FILE_NAME) {
        let message = format!("a manifest is named `{FILE_NAME}`, not `{}`", name.display());
        findings.add(&RULE, source.span(0..0), message);
    }
}
