use smp_artefacts::Span;
use smp_artefacts::ecoa::{Edition, LibraryId};

use super::unknown_library;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A `%name%` refers to a constant that is not there.
    ///
    /// Outside its own library, and so in every property value, a constant needs its library's name.
    ///
    /// Example: `<propertyValue name="level" value="%LIMIT%"/>`
    ///
    /// Fix: correct the name; here, `%nav.LIMIT%`.
    "ecoa-unknown-constant", Error, ["ecoa 9.5", "ecoa 11.2.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    let in_types = types.types().flat_map(|(_, ty)| {
        ty.shape.quantities().into_iter().map(|quantity| (quantity, ty.library))
    });
    let in_constants = types.constants().map(|(_, constant)| (&constant.value, constant.library));
    for (quantity, library) in in_types.chain(in_constants) {
        if let Some(name) = quantity.constant.as_ref().filter(|name| name.is_dangling) {
            report(scope, (&name.text, name.span), Some(library), findings);
        }
    }
}

/// `from` is the library that holds the name. A property value has none.
pub(in crate::rules::ecoa) fn report(
    scope: &Scope,
    (name, span): (&str, Span),
    from: Option<LibraryId>,
    findings: &mut Findings,
) {
    let types = scope.types();
    let Some((library, local)) = unknown_library::split(scope, (name, span), from, findings) else {
        return;
    };
    let library = library.map(|id| &types[id]);
    if library.is_some_and(|library| scope.is_garbled(library.span, "name", local)) {
        return;
    }
    let own =
        library.into_iter().flat_map(|library| &library.constants).map(|id| &types[*id].name.text);
    let finding =
        findings.add(&RULE, span, format!("there is no constant `{name}`")).suggest(local, own);
    let near = finding
        .suggestion
        .take()
        .map(|near| format!("%{}{near}%", &name[..name.len() - local.len()]));
    let elsewhere = types
        .constants()
        .find(|(_, constant)| constant.name.text == local)
        .map(|(_, constant)| &types[constant.library]);
    let separator = |edition| if edition == Edition::As6 { ':' } else { '.' };
    finding.suggestion =
        elsewhere.map(|home| format!("%{}{}{local}%", home.name, separator(home.edition))).or(near);
    if from.is_none() {
        finding.clause("ecoa 11.2.2");
    }
}
