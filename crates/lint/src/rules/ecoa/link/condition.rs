use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::types::numbers::{discrete_misfit, is_not_discrete, label_names};

rule! {
    /// A link's `when` names no variable, or a value that the variable cannot have.
    ///
    /// The end is part of the link only while that variable of a supervisor has that value.
    ///
    /// Example: `<when instance="boss" variable="mood" value="AIR"/>`, where the variable is `mode`.
    ///
    /// Fix: correct the name or the value.
    "ecoa-link-condition", Error, ["ecoa 11.8.3"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (assembly, link) in scope.links() {
        for condition in link.ends().flat_map(|end| &end.conditions) {
            let (instance, variable, value) =
                (&condition.instance, &condition.variable, &condition.value);
            if instance.is_dangling && !scope.is_garbled(assembly.span, "name", &instance.text) {
                findings
                    .add(
                        &RULE,
                        instance.span,
                        format!("`{}` has no instance `{}`", assembly.name, instance.text),
                    )
                    .suggest(&instance.text, assembly.instances.iter().map(|each| &each.name.text));
            }
            let Some(component) =
                instance.target.and_then(|owner| scope.workspace.component_of(assembly, owner))
            else {
                continue;
            };
            if variable.is_dangling && !scope.is_garbled(component.span, "name", &variable.text) {
                findings
                    .add(
                        &RULE,
                        variable.span,
                        format!("`{}` has no variable `{}`", component.name, variable.text),
                    )
                    .suggest(
                        &variable.text,
                        component.variables.iter().map(|each| &each.name.text),
                    );
            }
            let ty = variable.target.and_then(|index| component.variables[index].ty.target);
            let Some(ty) = ty.filter(|ty| !is_not_discrete(types, *ty)) else { continue };
            if value.is_dangling {
                findings
                    .add(
                        &RULE,
                        value.span,
                        format!("`{}` is no value of `{}`", value.text, types.name(ty)),
                    )
                    .suggest(&value.text, label_names(types, ty));
            } else if let Some(why) =
                value.target.and_then(|value| discrete_misfit(types, ty, value))
            {
                findings.add(&RULE, value.span, why);
            }
        }
    }
}
