use smp_artefacts::Kind;
use smp_artefacts::schema::Fault;
use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa;

rule! {
    /// A file holds something that the XML schema of its kind and edition forbids.
    ///
    /// A tool that validates its input refuses the whole file. This covers the names, order and
    /// number of elements, attributes, `xsi:type`, the spelling and range of values, and repeated
    /// `Id`s. A wrong namespace declaration is reported once, where it first matters. Where the
    /// examples of ECOA Part 4 have the spelling of AS6, the message gives that of the AS7 schemas.
    ///
    /// Example: a schedule's epoch is an element, but is written as an attribute.
    ///
    /// ```xml
    /// <Schedule:Schedule Id="Plan" Name="Plan" EpochTime="2025-01-01T00:00:00Z">
    /// ```
    ///
    /// Fix: write what the message expects; here, `<EpochTime>2025-01-01T00:00:00Z</EpochTime>`.
    "schema", Error,
    [
        "smp-l1 5.4.1.1.a", "smp-l1 5.4.2.1.a", "smp-l1 5.4.3.1.a",
        "smp-l1 5.4.1.2.3.b", "smp-l1 5.4.1.2.3.c", "smp-l1 5.4.1.2.3.e",
        "smp-l1 A.2.1.b", "smp-l1 B.2.1.b", "smp-l1 C.2.1.b",
        "smp-l2 5.7.2.2.a", "smp-l2 5.7.3.2.a", "smp-l2 5.7.4.2.a",
        "smp-l2 5.7.2.1.a", "smp-l2 5.7.3.1.a", "smp-l2 5.7.4.1.a",
        "smp-l2 A.2.1.b", "smp-l2 B.2.1.b", "smp-l2 C.2.1.b",
    ],
    [
        "AEK_InvalidSyntax", "AEK_InvalidName", "AEK_UnknownTemplateArgumentType",
        "SEK_InvalidSyntax", "SEK_InvalidName", "SEK_UnknownTemplateArgumentType",
        "SEK_ActivityUnknownTemplateArgType",
    ]
}

pub(super) fn report(document: &Document, fault: Fault, findings: &mut Findings) {
    let error_kind = fault.error_kind(document);
    let finding = findings.add(&RULE, fault.span, fault.message);
    finding.error_kind = error_kind;
    finding.suggestion = fault.suggestion;
    finding.related.extend(fault.related);
    let Some(kind) = document.kind() else {
        // Part 4 has no section on the schemas.
        (finding.standard, finding.clause) = (Some(ecoa::STANDARD), None);
        return;
    };
    match kind {
        Kind::Catalogue => finding.clause("smp-l1 5.4.1.1.a"),
        Kind::Package => finding.clause("smp-l1 5.4.2.1.a"),
        Kind::Configuration => finding.clause("smp-l1 5.4.3.1.a"),
        Kind::Assembly => finding.clause("smp-l2 5.7.2.2.a"),
        Kind::LinkBase => finding.clause("smp-l2 5.7.3.2.a"),
        Kind::Schedule => finding.clause("smp-l2 5.7.4.2.a"),
    };
}
