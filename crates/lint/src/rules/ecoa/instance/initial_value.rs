use super::property_value;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::types::numbers::{discrete_misfit, is_compound, is_not_discrete};

rule! {
    /// A `variableInit`, or a data link's `defaultValue`, is not a value of its type.
    ///
    /// Part 4 gives these no syntax. They are read as property values, a label may be given by its
    /// number, and records and arrays are not checked.
    ///
    /// Example: `<defaultValue>256</defaultValue>` on a link of `uint8` data.
    ///
    /// Fix: write a value that the type holds.
    "ecoa-initial-value", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    let variables = scope.instances().flat_map(|(_, instance, component)| {
        let literal = instance.variables.iter().filter(|setting| setting.outer.is_none());
        literal.filter_map(|setting| {
            Some((&setting.value, component.variables[setting.name.target?].ty.target?))
        })
    });
    let defaults = scope.links().filter_map(|(assembly, link)| {
        let ty = link.ends().find_map(|end| {
            scope.workspace.operation_of(assembly, end)?.data_type.as_ref()?.target
        })?;
        Some((link.default_value.as_ref()?, ty)).filter(|_| !is_compound(types, ty))
    });
    for (value, ty) in variables.filter(|(_, ty)| !is_not_discrete(types, *ty)).chain(defaults) {
        if let (Some(_), Ok(number)) = (types.labels(ty), value.text.trim().parse()) {
            if let Some(why) = discrete_misfit(types, ty, number) {
                findings.add(&RULE, value.span, why);
            }
        } else if let Err(error) = types.value(ty, &value.text) {
            property_value::report(scope, &RULE, (value, ty), error, findings);
        }
    }
}
