use std::collections::HashSet;

use smp_artefacts::ecoa::{ComponentKind, Instance, Setting, Word};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An instance gives no value to a property, or no file to a PINFO.
    ///
    /// Neither has a default. A composite needs only those that its instances take with `$`.
    ///
    /// Example: `Gauge` has the property `level`, and an instance of it has no `propertyValue`.
    ///
    /// Fix: add `<propertyValue name="level" value="..."/>`, or a `pinfoValue`.
    "ecoa-missing-value", Error, ["ecoa 11.2", "ecoa 11.6.4"]
}

type List = fn(&Instance) -> &[Setting];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (assembly, instance, component) in scope.instances() {
        // A manager must not declare any, which is the one fault.
        if component.kind == ComponentKind::PeriodicTriggerManager {
            continue;
        }
        let lists: [(List, _, _, Vec<&Word>); 2] = [
            (
                |each| &each.properties,
                "propertyValue",
                "ecoa 11.2",
                component.properties.iter().map(|each| &each.name).collect(),
            ),
            (
                |each| &each.pinfos,
                "pinfoValue",
                "ecoa 11.6.4",
                component.pinfos.iter().map(|each| &each.name).collect(),
            ),
        ];
        for (list, element, clause, declared) in lists {
            // A misspelt name is probably the missing one.
            if list(instance).iter().any(|setting| setting.name.target.is_none()) {
                continue;
            }
            let is_needed = |name: &str| {
                scope.inside(instance).is_none_or(|inner| {
                    let mut taken =
                        inner.instances.iter().flat_map(list).flat_map(|setting| &setting.outer);
                    taken.any(|outer| outer.text == name)
                })
            };
            let mut given: HashSet<&str> =
                list(instance).iter().map(|setting| &*setting.name.text).chain([""]).collect();
            for name in declared {
                if given.insert(&name.text)
                    && is_needed(&name.text)
                    && !scope.is_garbled(assembly.span, "name", &name.text)
                {
                    let message =
                        format!("`{}` has no `{element}` for `{}`", instance.name.text, name.text);
                    findings
                        .add(&RULE, instance.name.span, message)
                        .clause(clause)
                        .related(name.span, "it is declared here");
                }
            }
        }
    }
}
