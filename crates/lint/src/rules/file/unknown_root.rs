use smp_artefacts::xml::Node;
use smp_artefacts::{Kind, ecoa};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::STANDARD;

rule! {
    /// A file's root element, or its namespace, is that of no SMP or ECOA artefact.
    ///
    /// The root says which schema applies, so nothing else in the file is checked. Level 1 has
    /// namespaces of 2019 (the 2020 edition) and of 2025; Level 2 only of 2025.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Catalogue:Catalogue xmlns:Catalogue="http://www.ecss.nl/smp/2020/Smdl/Catalogue">
    /// ```
    ///
    /// Fix: use the name and the namespace that the message gives.
    "unknown-root", Error,
    ["smp-l1 A.2.1.b", "smp-l1 B.2.1.b", "smp-l1 C.2.1.b",
     "smp-l2 A.2.1.b", "smp-l2 B.2.1.b", "smp-l2 C.2.1.b"]
}

pub(super) fn report(root: Node, findings: &mut Findings) {
    let document = root.document();
    let is_smp = Kind::ALL.iter().any(|kind| kind.root_name() == root.name());
    let promised = ecoa::Kind::of_file_name(&document.source().path).map(|(kind, _)| kind);
    if !is_smp && (promised.is_some() || document.ecoa().is_some()) {
        report_ecoa(root, promised, findings);
    } else {
        report_smp(root, findings);
    }
}

fn report_ecoa(root: Node, promised: Option<ecoa::Kind>, findings: &mut Findings) {
    let (name, names) = (root.name(), ecoa::Kind::ALL.map(ecoa::Kind::root_name));
    let named = ecoa::Kind::ALL.into_iter().find(|kind| kind.root_name() == name);
    let message = match named {
        Some(kind) => {
            let found = root.namespace().map_or("no namespace".into(), |uri| format!("`{uri}`"));
            format!("`{name}` is in {found}, but in AS7 belongs in `{}`", kind.namespace())
        }
        None => {
            let expected = promised.map_or(names.join("`, `"), |kind| kind.root_name().to_owned());
            format!("`{name}` is not the root of an ECOA file: expected `{expected}`")
        }
    };
    let finding = findings.add(&RULE, root.span(), message);
    (finding.standard, finding.clause) = (Some(STANDARD), None);
}

fn report_smp(root: Node, findings: &mut Findings) {
    let (name, names) = (root.name(), Kind::ALL.map(Kind::root_name));
    let named = Kind::ALL.into_iter().find(|kind| kind.root_name() == name);
    let message = match named {
        Some(kind) => {
            let years: &[u16] = if kind.is_level_2() { &[2025] } else { &[2019, 2025] };
            let expected =
                years.iter().map(|y| format!("`http://www.ecss.nl/smp/{y}/Smdl/{name}`"));
            let found = root.namespace().map_or("no namespace".into(), |uri| format!("`{uri}`"));
            let expected = expected.collect::<Vec<_>>().join(" or ");
            format!("`{name}` is in {found}, but belongs in {expected}")
        }
        None => format!(
            "`{name}` is not the root of an SMP artefact: expected `{}`",
            names.join("`, `")
        ),
    };
    let finding = findings.add(&RULE, root.span(), message);
    if named.is_none() {
        finding.suggest(name, names);
    }
    let meant = named.or_else(|| Kind::of_suffix(&root.document().source().path));
    finding.clause = meant.map(|kind| match kind {
        Kind::Catalogue => "smp-l1 A.2.1.b",
        Kind::Package => "smp-l1 B.2.1.b",
        Kind::Configuration => "smp-l1 C.2.1.b",
        Kind::Assembly => "smp-l2 A.2.1.b",
        Kind::LinkBase => "smp-l2 B.2.1.b",
        Kind::Schedule => "smp-l2 C.2.1.b",
    });
}
