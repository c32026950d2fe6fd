use smp_artefacts::ecoa::{ComponentKind, Instance, Kind};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An assembly names a component type or an implementation that is not there.
    ///
    /// From the schemas' documentation: each has the name of its folder in `01-Components`. A trigger
    /// manager needs no implementation, because the platform supplies it.
    ///
    /// Example: `<instance name="a" componentType="Sensr" implementation="C"/>`
    ///
    /// Fix: correct the name, or give the component's workspace with `--search-path`.
    "ecoa-unknown-component", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for assembly in &scope.workspace.assemblies {
        let names = assembly.instances.iter().map(|instance| &instance.component_type);
        for name in assembly.component_type.iter().chain(names).filter(|name| name.is_dangling) {
            if !scope.excuses(Kind::ComponentType, &name.text, name.span) {
                findings
                    .add(&RULE, name.span, format!("there is no component type `{}`", name.text))
                    .suggest(&name.text, scope.components().map(|component| &component.name));
            }
        }
    }
    for (_, Instance { implementation: name, .. }, component) in scope.instances() {
        let is_supplied = matches!(
            component.kind,
            ComponentKind::PeriodicTriggerManager | ComponentKind::DynamicTriggerManager
        );
        if !name.is_dangling
            || (is_supplied && component.implementations.is_empty())
            || scope.excuses(
                Kind::Implementation,
                &format!("{}.{}", component.name, name.text),
                name.span,
            )
        {
            continue;
        }
        let finding = findings.add(
            &RULE,
            name.span,
            format!("`{}` has no implementation `{}`", component.name, name.text),
        );
        match &component.implementations[..] {
            [only] => finding.suggestion = Some(only.name.clone()),
            several => _ = finding.suggest(&name.text, several.iter().map(|each| &each.name)),
        }
    }
}
