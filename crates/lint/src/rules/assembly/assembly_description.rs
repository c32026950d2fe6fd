use smp_artefacts::assembly::written_instances;
use smp_artefacts::xml::{Document, Node};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Each instance and template parameter of an assembly has a description.
    ///
    /// The standard asks for one, though the schema does not and most files have none. Each file
    /// gets one finding.
    ///
    /// Example: `<Model Name="Unit" Implementation="kit::Unit"/>`.
    ///
    /// Fix: add a `Description` element.
    "assembly-description", Pedantic,
    ["smp-l2 5.2.8.b", "smp-l2 5.2.9.b",
        "smp-l2 5.2.1.2.b"]
}

pub(super) fn check(document: &Document, findings: &mut Findings) {
    let all = document.root().children_named("Parameter").chain(written_instances(document));
    let bare: Vec<Node> = all.filter(|node| node.child("Description").is_none()).collect();
    if let Some(first) = bare.iter().min_by_key(|node| node.id()) {
        let others = match bare.len() - 1 {
            0 => String::new(),
            count => format!(", like {count} more in this file"),
        };
        findings.add(&RULE, first.span(), format!("this element has no description{others}"));
    }
}
