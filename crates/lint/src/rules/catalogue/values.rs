//! Holds the defaults, constants and attribute values of a catalogue against their types.

use smp_artefacts::catalogue::{Primitive, Type, TypeKind, TypeModel};
use smp_artefacts::xml::Node;

use super::{empty_value, parameter_default_range};
use crate::finding::Findings;
use crate::rules::value::check_value;

pub(super) fn check<'a>(model: &TypeModel<'a>, value: Node<'a>, findings: &mut Findings) {
    let Some(owner) = value.parent().filter(|_| matches!(value.name(), "Default" | "Value")) else {
        return;
    };
    let mut link = owner.child("Type");
    if owner.name() == "Metadata" {
        link = link.and_then(|link| model.target(link)?.child("Type"));
    }
    let Some(ty) = link.and_then(|link| model.linked(link)).filter(|ty| model[*ty].kind.is_value())
    else {
        return;
    };
    let is_parameter = owner.name() == "Parameter";
    if is_parameter && value.type_name().is_none_or(|name| name == "string") {
        parameter_default_range::check(value, &model[ty], findings);
    } else if !is_fitting_integer(value, &model[ty])
        && empty_value::check(owner, value, &model[ty], findings)
    {
        check_value(model, value, None, ty, findings, &|finding| {
            // The clauses on configurations do not bind a catalogue.
            let applies = |clause: &&str| {
                *clause == "smp-l1 5.4.1.2.2.f"
                    || (is_parameter && *clause == "smp-l1 5.4.1.2.10.e")
            };
            finding.clause = finding.rule.clauses.iter().copied().find(applies);
        });
    }
}

/// The standard's own catalogue gives an `Int64Value` to a narrower `Integer` type.
fn is_fitting_integer(value: Node, ty: &Type) -> bool {
    let kind = value.type_name().and_then(|name| Primitive::from_name(name.strip_suffix("Value")?));
    let fits = |written: &str| parameter_default_range::is_within(written.trim(), ty) == Some(true);
    ty.kind == TypeKind::Integer
        && kind.and_then(Primitive::integer_range).is_some()
        && value.attribute("Value").is_some_and(|written| fits(written.value))
}
