use smp_artefacts::Span;
use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::instances::{Object, Resolved, Unresolved};
use smp_artefacts::path::Path;
use smp_artefacts::xml::Node;

use super::Visit;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::dot_between_instances;

rule! {
    /// The path of an activity does not lead to the entry point, field, property, operation or root
    /// that it needs.
    ///
    /// The schedule will not load. An absolute path starts at the simulator. A relative one starts
    /// at the root of the schedule, or at the `Root` of the `ExecuteTask` that runs the task.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Activity xsi:type="Schedule:Trigger" ...><EntryPoint>Unit.stpe</EntryPoint></Activity>
    /// ```
    ///
    /// Fix: correct the path. If a model creates the member at run time, allow this rule for that
    /// path.
    "activity-target", Error,
    ["smp-l2 5.4.5.c", "smp-l2 5.4.5.d", "smp-l2 5.4.5.e", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j",
    "smp-l2 5.4.5.l"],
    ["SEK_ActivityEntryPointDoesNotExist", "SEK_ActivityOutputFieldDoesNotExist",
    "SEK_ActivityInputFieldDoesNotExist", "SEK_ActivityPropertyDoesNotExist",
    "SEK_ActivityOperationDoesNotExist", "SEK_ActivityCannotResolveRootPath"]
}

/// What a path of an activity must lead to.
pub(super) struct Role {
    feature: &'static str,
    noun: &'static str,
    pub clause: &'static str,
    pub error_kind: &'static str,
    admits: fn(Object) -> bool,
}

fn is_member(object: Object, kind: MemberKind) -> bool {
    matches!(object, Object::Member(member) if member.kind == kind)
}

pub(super) const ENTRY_POINT: Role = Role {
    feature: "EntryPoint",
    noun: "entry point",
    clause: "smp-l2 5.4.5.c",
    error_kind: "SEK_ActivityEntryPointDoesNotExist",
    admits: |object| is_member(object, MemberKind::EntryPoint),
};

pub(super) const OUTPUT: Role = Role {
    feature: "OutputFieldPath",
    noun: "field",
    clause: "smp-l2 5.4.5.d",
    error_kind: "SEK_ActivityOutputFieldDoesNotExist",
    admits: |object| matches!(object, Object::Field(_)),
};

pub(super) const INPUT: Role = Role {
    feature: "InputFieldPath",
    noun: "field",
    clause: "smp-l2 5.4.5.e",
    error_kind: "SEK_ActivityInputFieldDoesNotExist",
    admits: |object| matches!(object, Object::Field(_)),
};

pub(super) const PROPERTY: Role = Role {
    feature: "PropertyPath",
    noun: "property",
    clause: "smp-l2 5.4.5.i",
    error_kind: "SEK_ActivityPropertyDoesNotExist",
    admits: |object| is_member(object, MemberKind::Property),
};

pub(super) const OPERATION: Role = Role {
    feature: "OperationPath",
    noun: "operation",
    clause: "smp-l2 5.4.5.j",
    error_kind: "SEK_ActivityOperationDoesNotExist",
    admits: |object| is_member(object, MemberKind::Operation),
};

pub(super) const ROOT: Role = Role {
    feature: "Root",
    noun: "instance",
    clause: "smp-l2 5.4.5.l",
    error_kind: "SEK_ActivityCannotResolveRootPath",
    admits: |object| matches!(object, Object::Instance),
};

pub(super) struct Target<'m, 'a> {
    pub resolved: Resolved<'m, 'a>,
    pub span: Span,
    /// Absolute.
    pub path: String,
}

pub(super) fn resolve<'m, 'a>(
    visit: &Visit<'m, 'a>,
    activity: Node<'a>,
    role: &Role,
    findings: &mut Findings,
) -> Option<Target<'m, 'a>> {
    let (instances, types, noun) = (visit.instances, visit.types, role.noun);
    let written = visit.arguments.attribute(activity, role.feature);
    let written = written.or_else(|| visit.arguments.child_text(activity, role.feature))?;
    let (text, span) = (written.value.trim(), written.span);
    let path = match Path::parse(text) {
        Ok(path) if !path.has_parent_step() => path,
        Ok(_) => {
            findings
                .add(&RULE, span, format!("the path `{text}` must not contain `..`"))
                .clause(role.clause)
                .error_kind(role.error_kind);
            return None;
        }
        Err(error) => {
            findings
                .add(&RULE, span, format!("`{text}` is not a path: {error}"))
                .clause(role.clause)
                .error_kind(role.error_kind);
            return None;
        }
    };
    let base = visit.base.or_else(|| instances.simulators().next().filter(|_| path.is_absolute))?;
    let absolute = instances.path_below(base, text);
    let finding = match instances.resolve(types, base, &path) {
        Ok(resolved) if (role.admits)(resolved.object) => {
            if resolved.has_dot_between_instances {
                let message =
                    format!("`{text}` has a `.` between two instances, where `/` belongs");
                findings.add(&dot_between_instances::RULE, span, message).instance_path(&absolute);
            }
            return Some(Target { resolved, span, path: absolute });
        }
        Ok(_) => findings.add(&RULE, span, format!("`{text}` exists, but is no {noun}")),
        Err(failure) if failure.is_unknown() => return None,
        Err(failure) => {
            let finding = findings.add(&RULE, span, format!("`{text}` names no {noun}: {failure}"));
            if let Unresolved::NoMember { name, .. } | Unresolved::NoPart { name, .. } = failure {
                finding.suggest(name, instances.candidates(types, failure));
            }
            finding
        }
    };
    visit.describe(finding.clause(role.clause).error_kind(role.error_kind), &absolute);
    None
}
