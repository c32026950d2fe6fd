use smp_artefacts::ecoa::{
    ComponentType, Expression, Instance, Problem, Setting, Shape, TypeId, Types, ValueError, Word,
};

use super::braces_for_array;
use crate::Rule;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::component::property_type;
use crate::rules::ecoa::types::numbers::{label_names, misfit};
use crate::rules::ecoa::types::unknown_constant;

rule! {
    /// A property's value is malformed, or is not one of its type.
    ///
    /// A value is a number (`16`, `0xFF`, `-1.5`), a label, a character (`'K'`), a constant
    /// (`%library.NAME%`), a list (`[1, 2]`), or a string in `"` for an array of `char8`. A fixed
    /// array needs exactly its size.
    ///
    /// Example: `<propertyValue name="axes" value="[1, 2]"/>`, for a fixed array of three.
    ///
    /// Fix: write what the message asks for.
    "ecoa-property-value", Error, ["ecoa 11.2.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, instance, component) in scope.instances() {
        for (setting, ty) in
            typed(types, instance, component).filter(|(setting, _)| setting.outer.is_none())
        {
            let value = &setting.value;
            match Expression::parse(&value.text)
                .and_then(|parsed| types.evaluate(ty, &parsed).map(|_| parsed))
            {
                Ok(parsed) => braces_for_array::examine(&parsed, value.span, findings),
                Err(error) => report(scope, &RULE, (value, ty), error, findings),
            }
        }
    }
}

/// The property values of an instance whose types are known, and allowed.
pub(super) fn typed<'a>(
    types: &Types,
    instance: &'a Instance,
    component: &ComponentType,
) -> impl Iterator<Item = (&'a Setting, TypeId)> {
    instance.properties.iter().filter_map(move |setting| {
        let ty = component.properties[setting.name.target?].ty.target?;
        property_type::unfit(types, ty).is_none().then_some((setting, ty))
    })
}

pub(in crate::rules::ecoa) fn report(
    scope: &Scope,
    rule: &'static Rule,
    (value, ty): (&Word, TypeId),
    error: ValueError,
    findings: &mut Findings,
) {
    let types = scope.types();
    let part = value.text.get(error.range.clone()).unwrap_or_default();
    let mut span = value.span;
    // Offsets in the value hold in the file only if nothing in it is escaped.
    if !part.is_empty()
        && scope.library.source(span.file).text.get(span.range()) == Some(&value.text)
    {
        (span.start, span.end) =
            (span.start + error.range.start as u32, span.start + error.range.end as u32);
    }
    match error.problem {
        Problem::Undecided => {}
        _ if rests_on_fault(types, ty, part) => {}
        Problem::UnknownConstant => {
            unknown_constant::report(scope, (part.trim_matches('%'), span), None, findings)
        }
        Problem::UnknownLabel => {
            let item = match types[ty].underlying.map(|ty| &types[ty].shape) {
                Some(Shape::Array { item, .. }) => item.target.unwrap_or(ty),
                _ => ty,
            };
            let message = format!("`{}` has no label `{part}`", types.name(item));
            findings.add(rule, span, message).suggest(part, label_names(types, item));
        }
        _ => _ = findings.add(rule, span, error.message),
    }
}

/// The array's size, or the constant that is written, has a finding of its own.
fn rests_on_fault(types: &Types, ty: TypeId, written: &str) -> bool {
    let name = written.strip_prefix('%').and_then(|rest| rest.strip_suffix('%')?.rsplit_once('.'));
    let constant = name.and_then(|(library, name)| {
        types
            .constants()
            .find(|(_, each)| each.name.text == name && types[each.library].name == library)
    });
    let typed = constant.and_then(|(_, constant)| constant.ty.target.zip(constant.value.value));
    typed.is_some_and(|(ty, value)| misfit(types, ty, value).is_some())
        || matches!(&types[ty].shape, Shape::Array { max, .. } if max.count() == Some(0))
}
