use smp_artefacts::Span;
use smp_artefacts::ecoa::{Kind, LibraryId};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A name refers to a type library that is not there.
    ///
    /// A library has the name of its file. It is reported once in each file that names it.
    ///
    /// Example: `type="nva.Mode"`, where the file is `nav.types.xml`.
    ///
    /// Fix: correct the name, or give the library's folder with `--search-path`.
    "ecoa-unknown-library", Error, ["ecoa 9.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let uses = scope.types().libraries().flat_map(|(_, library)| &library.uses);
    uses.filter(|name| name.is_dangling)
        .for_each(|name| report(scope, &name.text, name.span, findings));
}

/// The library in which a name was looked for in vain, and its last part. If the library itself is
/// missing, that is reported.
pub(super) fn split<'n>(
    scope: &Scope,
    (name, span): (&'n str, Span),
    from: Option<LibraryId>,
    findings: &mut Findings,
) -> Option<(Option<LibraryId>, &'n str)> {
    let Some((library, local)) = name.rsplit_once([':', '.']) else { return Some((from, name)) };
    let found = scope
        .types()
        .libraries()
        .find(|(_, known)| known.name == library.replace("__", ".") || known.name == library);
    let found =
        if library == "ECOA" { Some(LibraryId::PREDEFINED) } else { found.map(|(id, _)| id) };
    if found.is_none() {
        report(scope, library, span, findings);
    }
    Some((Some(found?), local))
}

fn report(scope: &Scope, name: &str, span: Span, findings: &mut Findings) {
    let is_first = scope.missing_libraries.borrow_mut().insert((span.file, name.to_owned()));
    if is_first && name != "ECOA" && !scope.excuses(Kind::Types, name, span) {
        let known = scope.types().libraries().map(|(_, library)| &library.name);
        findings.add(&RULE, span, format!("there is no library `{name}`")).suggest(name, known);
    }
}
