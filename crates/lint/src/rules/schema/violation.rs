use smp_artefacts::schema::Fault;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A file holds something that the XML schema of its kind and edition forbids.
    ///
    /// A tool that validates its input refuses the whole file. This covers the names, order and
    /// number of elements, attributes, `xsi:type`, the spelling and range of values, and repeated
    /// `Id`s. A wrong namespace declaration is reported once, where it first matters.
    ///
    /// Example: a schedule's epoch is an element, but is written as an attribute.
    ///
    /// ```xml
    /// <Schedule:Schedule Id="Plan" Name="Plan" EpochTime="2025-01-01T00:00:00Z">
    /// ```
    ///
    /// Fix: write what the message expects; here, `<EpochTime>2025-01-01T00:00:00Z</EpochTime>`.
    "schema", Error, []
}

pub(super) fn report(fault: Fault, findings: &mut Findings) {
    let finding = findings.add(&RULE, fault.span, fault.message);
    finding.suggestion = fault.suggestion;
    finding.related.extend(fault.related);
}
