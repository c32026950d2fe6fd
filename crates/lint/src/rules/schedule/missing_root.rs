use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A schedule has no string parameter.
    ///
    /// Its first string parameter names the instance at which its relative paths start.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Schedule:Schedule Id="S" Name="S">
    ///   <Task Id="T" Name="T"/>
    /// </Schedule:Schedule>
    /// ```
    ///
    /// Fix: add `<Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>`.
    "schedule-without-root", Error,
    ["smp-l2 5.4.3.2.b"]
}

pub(super) fn check(schedule: &Document, findings: &mut Findings) {
    // A parameter of no known type may be the one, and has its own finding.
    if schedule.root().children_named("Parameter").all(|it| it.type_name() == Some("Int32Argument"))
    {
        findings.add(
            &RULE,
            schedule.root().span(),
            "this schedule has no string parameter to name its root instance",
        );
    }
}
