use smp_artefacts::catalogue::Target;
use smp_artefacts::links::Href;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link names an `Id` that its document does not have.
    ///
    /// The part after `#` is the `Id` of an element, not its `Name`, and case matters.
    ///
    /// Example: `xlink:href="#Batery"`, where the type has `Id="Battery"`.
    ///
    /// Fix: write the `Id` of the element that is meant.
    "unresolved-fragment", Error, [
        "smp-l1 5.4.1.2.1.e", "smp-l1 5.4.1.3.e", "smp-l1 5.4.1.3.f",
    ], ["SEK_TaskDoesNotExist"]
}

pub(super) fn report_empty(link: Node, findings: &mut Findings) {
    if let Some(href) = link.href() {
        findings
            .add(&RULE, href.span, "this link names neither a document nor an element")
            .error_kind = kind(link);
    }
}

fn kind(link: Node) -> Option<&'static str> {
    (Target::of(link) == Some(Target::Task)).then_some("SEK_TaskDoesNotExist")
}

/// `ids` are candidates for what was meant.
pub(super) fn report(link: Node, ids: &[&str], findings: &mut Findings) {
    let Some(href) = link.href() else { return };
    let Href { document, fragment, .. } = Href::parse(href.value);
    let id = fragment.unwrap_or_default();
    let place = if document.is_empty() { "this file".to_owned() } else { format!("`{document}`") };
    let finding =
        findings.add(&RULE, href.span, format!("{place} has no element with the Id `{id}`"));
    finding.error_kind = kind(link);
    // A lost qualifier is a likelier slip than a misspelling.
    match ids.iter().find(|other| other.strip_suffix(id).is_some_and(|rest| rest.ends_with('.'))) {
        Some(qualified) => finding.suggestion = Some((*qualified).to_owned()),
        None => _ = finding.suggest(id, ids),
    }
}
