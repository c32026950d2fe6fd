use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// Two links of an assembly have the same `id`.
    ///
    /// From the schemas' documentation: generated code tells links apart by it.
    ///
    /// Example: `<dataLink id="1">` and `<eventLink id="1">`.
    ///
    /// Fix: change one, or leave it out.
    "ecoa-duplicate-link-id", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for assembly in &scope.workspace.assemblies {
        let ids = assembly.links.iter().flat_map(|link| &link.id);
        for (id, first) in
            repeats(ids.filter_map(|id| Some((id.text.trim().parse::<u32>().ok()?, id))))
        {
            findings
                .add(&RULE, id.span, format!("another link has the id {}", first.text))
                .related(first.span, "the first is here");
        }
    }
}
