use smp_artefacts::catalogue::{Type, TypeModel};

use super::restriction;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A type that is marked private or protected is used outside its namespace.
    ///
    /// Tools disagree on what the visibility of a type means, so this is a warning, and a type with
    /// no `Visibility` is not judged.
    ///
    /// Example: `Power::Cell` has `Visibility="private"`, and a field in `Thermal` has that type.
    ///
    /// Fix: make the type public, or move its user.
    "type-not-visible", Warning, ["smp-l1 5.4.1.2.1.c"]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, user: &Type<'a>, findings: &mut Findings) {
    for link in user.node.descendants() {
        let (Some(href), Some(used)) = (link.href(), model.linked(link).map(|id| &model[id]))
        else {
            continue;
        };
        let namespace = used.qualified_name.strip_suffix(used.name).unwrap_or_default();
        if let Some(visibility) = restriction(used.node)
            && !user.qualified_name.starts_with(namespace)
        {
            let message = format!(
                "`{}` is {}, but `{}` uses it",
                used.qualified_name, visibility.value, user.qualified_name
            );
            findings.add(&RULE, href.span, message).related(visibility.span, "declared here");
        }
    }
}
