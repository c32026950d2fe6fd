use smp_artefacts::Span;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The assembly that a schedule drives is not at hand.
    ///
    /// Its entry points, fields, properties and operations could not be checked. The same is said
    /// when tasks are called with more than 100,000 different roots and arguments from one schedule.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- No given assembly has a root named Ground -->
    /// <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Ground"/>
    /// ```
    ///
    /// Fix: give the assembly too.
    "schedule-not-checked", Warning,
    ["smp-l2 5.7.4.2.b"]
}

pub(super) fn report(span: Span, cause: &str, findings: &mut Findings) {
    findings.add(&RULE, span, format!("{cause}, so the paths of this schedule were not checked"));
}
