use smp_artefacts::ecoa::{Basic, LibraryId, Ref, TypeId};

use super::unknown_library;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A name refers to a type that is not there.
    ///
    /// A basic type, or one of the same library, goes by its name alone. Any other is written
    /// `library.Type` in AS7, and `library:Type` in AS6.
    ///
    /// Example: `<field name="where" type="Point"/>`, where `Point` is in the library `nav`.
    ///
    /// Fix: correct the name; here, `nav.Point`.
    "ecoa-unknown-type", Error, ["ecoa 9.1", "ecoa 9.2", "ecoa 9.3.3"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        ty.shape
            .parts()
            .into_iter()
            .for_each(|name| examine(scope, name, Some(ty.library), findings));
    }
    for (_, constant) in types.constants() {
        examine(scope, &constant.ty, Some(constant.library), findings);
    }
    for component in scope.components() {
        let fields = component.properties.iter().chain(&component.variables).map(|field| &field.ty);
        let parameters = component.operations.iter().flat_map(|operation| operation.types());
        fields.chain(parameters).for_each(|name| examine(scope, name, None, findings));
    }
}

fn examine(scope: &Scope, name: &Ref<TypeId>, from: Option<LibraryId>, findings: &mut Findings) {
    if !name.is_dangling {
        return;
    }
    let types = scope.types();
    let Some((library, local)) =
        unknown_library::split(scope, (&name.text, name.span), from, findings)
    else {
        return;
    };
    // A binding may predefine more types than those that every platform has.
    if library == Some(LibraryId::PREDEFINED) && OTHER_PREDEFINED.contains(&local) {
        return;
    }
    let library = library.map(|id| &types[id]);
    if library.is_some_and(|library| scope.is_garbled(library.span, "name", local)) {
        return;
    }
    let is_constant = library
        .is_some_and(|library| library.constants.iter().any(|id| types[*id].name.text == local));
    let message = if is_constant {
        format!("`{}` is a constant, not a type", name.text)
    } else {
        format!("there is no type `{}`", name.text)
    };
    let prefix = &name.text[..name.text.len() - local.len()];
    let own =
        library.into_iter().flat_map(|library| &library.types).map(|id| &*types[*id].name.text);
    let basic = Basic::ALL.map(Basic::name).into_iter().filter(|_| prefix.is_empty());
    let finding = findings.add(&RULE, name.span, message).suggest(local, own.chain(basic));
    let near = finding.suggestion.take().map(|near| format!("{prefix}{near}"));
    let elsewhere = types.types().find(|(_, ty)| ty.name.text == local);
    finding.suggestion = elsewhere.map(|(id, _)| types.name(id)).or(near);
}

/// The types of 9.4 whose definition a binding chooses or extends.
const OTHER_PREDEFINED: [&str; 11] = [
    "return_status",
    "asset_id",
    "write_access_mode",
    "information_category",
    "asset_type",
    "error_type",
    "seek_whence_type",
    "component_state",
    "component_command",
    "executable_state",
    "executable_command",
];
