use smp_artefacts::instances::{InstanceId, Object, Resolved, Unresolved};
use smp_artefacts::path::Path;
use smp_artefacts::xml::Node;

use super::Walk;
use crate::Finding;
use crate::rule::rule;
use crate::rules::value::check_value;

rule! {
    /// A configuration sets a field that its component does not have.
    ///
    /// The value has nowhere to go. Inherited fields, members of structures and items of arrays all
    /// count.
    ///
    /// Example:
    ///
    /// ```xml
    /// <FieldValue xsi:type="Types:Int32Value" Field="cuont" Value="1"/>
    /// ```
    ///
    /// Fix: correct `Field`. If the model publishes the field at run time, allow this rule for that
    /// path.
    "configuration-field", Error,
    ["smp-l1 5.4.3.2.b"],
    ["AEK_FieldDoesNotExist"]
}

pub(super) fn check(walk: &mut Walk, value: Node, instance: InstanceId) {
    let (instances, types, applied_at) = (walk.instances, walk.types, walk.applied_at);
    let written = value.attribute("Field");
    let (text, span) = written.map_or(("", value.span()), |it| (it.value.trim(), it.span));
    let Ok(path) = Path::parse(text) else { return };
    let describe = |finding: &mut Finding| {
        finding.instance_path(instances.path_below(instance, text)).clause("smp-l1 5.4.3.2.b");
        finding.related.extend(applied_at.map(super::application_note));
    };
    match instances.resolve(types, instance, &path) {
        Ok(Resolved { object: Object::Field(part), .. }) => {
            if let Some(ty) = part.ty {
                check_value(types, value, None, ty, walk.findings, &|finding| {
                    describe(finding.error_kind("AEK_FieldTypeMismatch"))
                });
            }
        }
        Ok(_) if text.is_empty() => {
            describe(walk.findings.add(&RULE, span, "this value names no `Field`"))
        }
        Ok(_) => describe(walk.findings.add(&RULE, span, format!("`{text}` is not a field"))),
        Err(failure) if failure.is_unknown() => {}
        Err(failure) => {
            let finding =
                walk.findings.add(&RULE, span, format!("`{text}` names no field: {failure}"));
            if let Unresolved::NoMember { name, .. } | Unresolved::NoPart { name, .. } = failure {
                finding.suggest(name, instances.candidates(types, failure));
            }
            describe(finding);
        }
    }
}
