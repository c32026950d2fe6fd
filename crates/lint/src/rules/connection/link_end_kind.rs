use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::instances::{FieldPart, Object};
use smp_artefacts::link_base::LinkKind;
use smp_artefacts::xml::Text;

use super::ends::End;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A field link goes from an output field to an input field, an event link from a source to a
    /// sink, and an interface link from an instance to an instance.
    ///
    /// The owner is where the link starts. A part of a field has the direction of the field around
    /// it.
    ///
    /// Example: a field link whose `OwnerPath` is an input field.
    ///
    /// Fix: swap the ends, or choose the right kind of link.
    "link-end-kind", Error,
    ["smp-l2 5.2.7.4.a", "smp-l2 5.2.7.3.a",
        "smp-l2 5.2.7.2.a"],
    ["AEK_LinkNotAnEventSource", "AEK_LinkNotAnEventSink",
        "AEK_LinkOutputFieldDoesNotExist", "AEK_LinkInputFieldDoesNotExist",
        "AEK_CannotResolveLinkOwnerPath", "AEK_CannotResolveLinkClientPath"]
}

/// Whether the object may stand at this end.
pub(super) fn check(
    site: Site,
    end: End,
    text: &Text,
    object: Object,
    findings: &mut Findings,
) -> bool {
    let is = |kind| matches!(object, Object::Member(member) if member.kind == kind);
    let field = if let Object::Field(part) = object { Some(part) } else { None };
    let (fits, wanted, clause, error_kind) = match (end.kind, end.is_owner) {
        (LinkKind::Field, true) => (
            field.is_some_and(|part| part.output != Some(false)),
            "an output field",
            "smp-l2 5.2.7.4.a",
            end.no_field(),
        ),
        (LinkKind::Field, false) => (
            field.is_some_and(|part| part.input != Some(false)),
            "an input field",
            "smp-l2 5.2.7.4.a",
            end.no_field(),
        ),
        (LinkKind::Event, true) => (
            is(MemberKind::EventSource),
            "an event source",
            "smp-l2 5.2.7.3.a",
            "AEK_LinkNotAnEventSource",
        ),
        (LinkKind::Event, false) => (
            is(MemberKind::EventSink),
            "an event sink",
            "smp-l2 5.2.7.3.a",
            "AEK_LinkNotAnEventSink",
        ),
        (LinkKind::Interface, _) => {
            (matches!(object, Object::Instance), "an instance", "smp-l2 5.2.7.2.a", end.no_path())
        }
    };
    if !fits {
        let finding = findings.add(&RULE, text.span, format!("`{}` is not {wanted}", text.value));
        finding.clause(clause).error_kind(error_kind).instance_path(site.path_below(&text.value));
        if let Object::Field(FieldPart { field: member, .. }) | Object::Member(member) = object {
            finding.related(member.node.span(), "it is defined here");
        }
    }
    fits
}
