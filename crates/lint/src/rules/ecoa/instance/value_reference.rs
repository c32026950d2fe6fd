use std::collections::HashSet;

use smp_artefacts::ecoa::{Instance, Owner, Problem, Setting, Word};

use super::property_value::typed;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A `$name` refers to nothing, or brings a value that does not suit.
    ///
    /// It takes the value of a property, or the file of a PINFO, of the enclosing composite. Each
    /// value that an instance of the composite gives is checked against every property that takes it.
    ///
    /// Example: `value="$level"` in an assembly that is not inside a composite.
    ///
    /// Fix: declare `level` in the composite's type, or write the value itself.
    "ecoa-value-reference", Error, ["ecoa 11.2.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (assembly, instance, component) in scope.instances() {
        let enclosing = scope.workspace.component_of(assembly, Owner::Extern);
        let lists: [(_, _, Vec<&Word>); 2] = [
            (
                &instance.properties,
                "property",
                enclosing.iter().flat_map(|c| &c.properties).map(|each| &each.name).collect(),
            ),
            (
                &instance.pinfos,
                "PINFO",
                enclosing.iter().flat_map(|c| &c.pinfos).map(|each| &each.name).collect(),
            ),
        ];
        for (settings, noun, declared) in lists {
            for name in
                settings.iter().flat_map(|setting| &setting.outer).filter(|name| name.is_dangling)
            {
                let message = match enclosing {
                    Some(composite) => {
                        format!("`{}` has no {noun} `{}`", composite.name, name.text)
                    }
                    None if scope.root.is_none() => continue,
                    None => format!(
                        "`${}` needs an enclosing composite, and this assembly has none",
                        name.text
                    ),
                };
                findings.add(&RULE, name.span, message).suggest(
                    &format!("${}", name.text),
                    declared.iter().map(|each| format!("${}", each.text)),
                );
            }
        }
        for (setting, _) in typed(types, instance, component)
            .filter(|(setting, ty)| types.value(*ty, &setting.value.text).is_ok())
        {
            follow(scope, instance, setting, findings);
        }
    }
}

/// Carries a value down to each property that takes it.
fn follow(scope: &Scope, instance: &Instance, given: &Setting, findings: &mut Findings) {
    let (mut pending, mut seen) = (vec![(instance, given)], HashSet::new());
    while let Some((composite, outer)) = pending.pop() {
        for inner in scope.inside(composite).into_iter().flat_map(|assembly| &assembly.instances) {
            let Some(component) = inner.component_type.target.map(|id| &scope.workspace[id]) else {
                continue;
            };
            for (setting, ty) in typed(scope.types(), inner, component) {
                if setting.outer.as_ref().is_none_or(|name| name.text != outer.name.text)
                    || !seen.insert(setting.value.span)
                {
                    continue;
                }
                match scope.types().value(ty, &given.value.text) {
                    Err(error) if error.problem != Problem::Undecided => {
                        let message = format!(
                            "this value goes to `{}` of `{}`, but {}",
                            setting.name.text, inner.name.text, error.message
                        );
                        findings
                            .add(&RULE, given.value.span, message)
                            .related(setting.value.span, "it is taken here");
                    }
                    _ => pending.push((inner, setting)),
                }
            }
        }
    }
}
