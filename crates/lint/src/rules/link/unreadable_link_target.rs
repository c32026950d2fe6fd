use smp_artefacts::links::Href;
use smp_artefacts::xml::Node;
use smp_artefacts::{FileId, Span};

use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link leads to a file that cannot be read as an SMP artefact.
    ///
    /// The linking file cannot be loaded without it. A file that is itself given to the linter gets
    /// a finding of its own instead.
    ///
    /// Example: `lib/units.smpcat` was cut short in transfer, and a catalogue links to it.
    ///
    /// Fix: mend or replace the linked file.
    "unreadable-link-target", Error, ["smp-l1 5.4.1.2.1.e"]
}

pub(super) fn report(
    context: &Context,
    link: Node,
    file: FileId,
    cause: (Span, &str),
    findings: &mut Findings,
) {
    if let Some(href) = link.href().filter(|_| !context.given.contains(&file)) {
        let name = Href::parse(href.value).document;
        findings
            .add(&RULE, href.span, format!("`{name}` cannot be used: {}", cause.1))
            .related(cause.0, "here");
    }
}
