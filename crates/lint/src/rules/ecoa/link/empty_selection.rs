use smp_artefacts::ecoa::{Owner, Word};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An `operations` element of `implicitLinks` selects nothing.
    ///
    /// No instance fits its pattern, or no operation starts with its prefix, so links that were meant
    /// are silently missing.
    ///
    /// Example: `<operations instance="senser"/>`
    ///
    /// Fix: correct the pattern or the prefix.
    "ecoa-empty-selection", Warning, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for assembly in &scope.workspace.assemblies {
        for selector in
            assembly.selectors.iter().filter(|selector| !selector.pattern.text.is_empty())
        {
            let (Word { text: pattern, span }, prefix) = (&selector.pattern, &selector.prefix);
            let lacks_prefix = |owner: &Owner| {
                scope.workspace.component_of(assembly, *owner).is_some_and(|component| {
                    !component.operations.iter().any(|each| each.name.text.starts_with(prefix))
                })
            };
            if selector.matches.is_empty() {
                findings
                    .add(&RULE, *span, format!("no instance fits `{pattern}`"))
                    .suggest(pattern, assembly.instances.iter().map(|each| &each.name.text));
            } else if !prefix.is_empty() && selector.matches.iter().all(lacks_prefix) {
                findings.add(
                    &RULE,
                    *span,
                    format!("no operation of `{pattern}` starts with `{prefix}`"),
                );
            }
        }
    }
}
