use smp_artefacts::Kind;
use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A file's suffix is not that of the artefact in it.
    ///
    /// Tools choose their reader by the suffix. The linter goes by the root element, so the file is
    /// still checked as what it is. The case of the suffix does not matter.
    ///
    /// Example: `power.xml` or `power.smpasb` holds a catalogue.
    ///
    /// Fix: rename it, here to `power.smpcat`, and mend the links to it.
    "wrong-suffix", Error,
    ["smp-l1 A.2.1.a", "smp-l1 B.2.1.a", "smp-l1 C.2.1.a",
     "smp-l2 A.2.1.a", "smp-l2 B.2.1.a", "smp-l2 C.2.1.a"]
}

pub(super) fn check(document: &Document, kind: Kind, findings: &mut Findings) {
    if Kind::of_suffix(&document.source().path) == Some(kind) {
        return;
    }
    let clause = match kind {
        Kind::Catalogue => "smp-l1 A.2.1.a",
        Kind::Package => "smp-l1 B.2.1.a",
        Kind::Configuration => "smp-l1 C.2.1.a",
        Kind::Assembly => "smp-l2 A.2.1.a",
        Kind::LinkBase => "smp-l2 B.2.1.a",
        Kind::Schedule => "smp-l2 C.2.1.a",
    };
    let message = format!("the name of this {} must end in `.{}`", kind.noun(), kind.suffix());
    // Not at the root's name, where a schema error would hide it.
    findings.add(&RULE, document.source().span(0..0), message).clause(clause);
}
