use smp_artefacts::catalogue::Access;
use smp_artefacts::instances::Object;
use smp_artefacts::xml::Node;

use super::Visit;
use crate::Finding;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::value::check_value;

rule! {
    /// An activity sets a read-only property.
    ///
    /// The property has no setter, so the activity fails when it runs.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- serial has Access="readOnly" -->
    /// <PropertyPath>Unit.serial</PropertyPath>
    /// ```
    ///
    /// Fix: remove the activity, or make the property writable.
    "activity-read-only", Error,
    ["smp-l2 5.4.5.i"],
    ["SEK_ActivityPropertyDoesNotExist"]
}

pub(super) fn check<'a>(visit: &Visit<'_, 'a>, activity: Node<'a>, findings: &mut Findings) {
    let Some(target) = super::target::resolve(visit, activity, &super::target::PROPERTY, findings)
    else {
        return;
    };
    let Object::Member(property) = target.resolved.object else { return };
    let describe = |finding: &mut Finding| {
        // Table 5-2 has no nearer kind.
        finding.clause("smp-l2 5.4.5.i").error_kind("SEK_ActivityPropertyDoesNotExist");
        visit.describe(finding, &target.path);
    };
    if property.access() == Some(Access::ReadOnly) {
        describe(findings.add(
            &RULE,
            target.span,
            format!("the property `{}` is read-only", property.name),
        ));
    } else if let Some((value, ty)) = activity.child("Value").zip(property.ty) {
        check_value(visit.types, value, Some(&visit.arguments), ty, findings, &describe);
    }
}
