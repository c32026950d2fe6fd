use smp_artefacts::{FileId, Kind, Source};

use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A manifest is checked together with catalogues, but with no package.
    ///
    /// A bundle holds at least one package, which says what its libraries implement. Its folders
    /// may be laid out in any way, so a package anywhere among the given files will do.
    ///
    /// Example: a folder with `SMP.MF`, `power.smpcat` and `libpower.so`.
    ///
    /// Fix: deliver `power.smppkg` too.
    "bundle-without-package", Warning, ["smp-l1 6.2.5.a"]
}

pub(super) fn check(context: &Context, manifest: &Source, findings: &mut Findings) {
    // A package that does not parse has its own finding.
    let is_named_so =
        |file: &FileId| Kind::of_suffix(&context.library.source(*file).path) == Some(Kind::Package);
    let has = |kind| context.documents(kind).next().is_some();
    if !context.given.iter().any(is_named_so) && !has(Kind::Package) && has(Kind::Catalogue) {
        findings.add(&RULE, manifest.span(0..0), "this bundle has catalogues, but no package");
    }
}
