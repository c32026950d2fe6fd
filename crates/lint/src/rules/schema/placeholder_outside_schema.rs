use smp_artefacts::schema::Fault;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A template placeholder stands where the Level 2 schemas allow none.
    ///
    /// The standard's text allows a placeholder anywhere, but its schemas take one only in instance
    /// names, paths, free text and the time part of a duration. It is replaced here, but a tool that
    /// validates first refuses the file. A placeholder for a parameter that the file does not declare
    /// is a `schema` error instead.
    ///
    /// Example:
    ///
    /// ```xml
    /// <FieldValue xsi:type="Types:Int32Value" Field="address" Value="{Address}"/>
    /// ```
    ///
    /// Fix: write the value itself, or set it from the assembly that instantiates this one.
    "placeholder-outside-schema", Warning, []
}

pub(super) fn report(fault: &Fault, findings: &mut Findings) {
    let message = "the schema allows no placeholder here, so other tools will reject this file";
    findings.add(&RULE, fault.span, message);
}
