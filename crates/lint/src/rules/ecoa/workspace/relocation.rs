use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// `workspace.xml` sends a library or a component type to a place where it is not.
    ///
    /// From the schemas' documentation: a path is absolute, or starts at the workspace's root.
    ///
    /// Example: `<library name="nav" file="../shared/nav.type.xml"/>`
    ///
    /// Fix: correct the path.
    "ecoa-relocation", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for place in scope.workspace.relocations.iter().filter(|place| place.is_dangling) {
        findings.add(&RULE, place.span, format!("there is no such ECOA file at `{}`", place.text));
    }
}
