use smp_artefacts::catalogue::{Target, TypeKind, name_of};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link leads to the wrong kind of element.
    ///
    /// Each link has a kind of target: a field needs a value type, a container a model, service or
    /// interface, an event sink an event type, an integer one of the eight integer primitives, and
    /// so on. In the 2025 edition a reference may also name a component.
    ///
    /// Example: the `Type` of a `Field` links to a `Model`.
    ///
    /// Fix: link to an element of the kind that the message names.
    "link-target-kind", Error, [
        "smp-l1 5.4.1.2.1.e", "smp-l1 5.4.1.2.2.b", "smp-l1 5.4.1.2.2.g",
        "smp-l1 5.4.1.2.2.i", "smp-l1 5.4.1.2.2.j", "smp-l1 5.4.1.2.4.d",
        "smp-l1 5.4.1.2.4.e", "smp-l1 5.4.1.2.4.f", "smp-l1 5.4.1.2.7.c",
        "smp-l1 5.4.1.2.9.a", "smp-l1 5.4.1.2.9.b", "smp-l1 5.4.1.2.9.e",
        "smp-l1 5.4.1.2.10.c", "smp-l1 5.4.1.2.12.a", "smp-l1 5.4.1.2.12.b",
        "smp-l1 5.4.1.2.12.c", "smp-l1 5.4.1.2.12.d",
    ]
}

/// Whether the link is sound.
pub(super) fn check(link: Node, found: Node, findings: &mut Findings) -> bool {
    let (Some(target), Some(href), Some(owner)) = (Target::of(link), link.href(), link.parent())
    else {
        return true;
    };
    if target.admits(found) {
        return true;
    }
    let message = format!(
        "`{}` must link to {}, but leads to the {} `{}`",
        link.name(),
        describe(target),
        role(found),
        name_of(found)
    );
    findings.add(&RULE, href.span, message).clause(clause(role(owner), link.name()));
    false
}

fn role(node: Node<'_>) -> &str {
    TypeKind::of(node).map_or(node.name(), |kind| kind.name())
}

fn describe(target: Target) -> String {
    let text = match target {
        Target::AnyType => "a type",
        Target::LanguageType => "a type that data can have",
        Target::ValueType => "a value type",
        Target::SimpleType => "a simple type",
        Target::IntegerPrimitive => "one of Int8 to Int64 and UInt8 to UInt64",
        Target::FloatPrimitive => "Float32 or Float64",
        Target::Class => "a class or exception",
        Target::Component => "a model or service",
        Target::ReferenceType => "a model, service or interface",
        Target::Field => "a field",
        Target::Task => "a task",
        Target::Exactly(kind) => return format!("a type of the kind {}", kind.name()),
        Target::Document(kind) => return format!("a {}", kind.noun()),
    };
    text.to_owned()
}

fn clause(owner: &str, link: &str) -> &'static str {
    match (owner, link) {
        ("Float", _) => "smp-l1 5.4.1.2.2.b",
        ("Integer", _) => "smp-l1 5.4.1.2.2.g",
        ("AttributeType", _) => "smp-l1 5.4.1.2.2.i",
        ("Metadata", _) => "smp-l1 5.4.1.2.2.j",
        ("Association", _) => "smp-l1 5.4.1.2.4.d",
        ("Container", "Type") => "smp-l1 5.4.1.2.4.e",
        ("Reference", _) => "smp-l1 5.4.1.2.4.f",
        ("Property", "Type") => "smp-l1 5.4.1.2.7.c",
        ("EntryPoint", _) | (_, "AttachedField") => "smp-l1 5.4.1.2.9.a",
        ("Field", _) => "smp-l1 5.4.1.2.9.b",
        ("Parameter", _) => "smp-l1 5.4.1.2.10.c",
        ("EventType", _) => "smp-l1 5.4.1.2.12.b",
        ("EventSource", _) => "smp-l1 5.4.1.2.12.c",
        ("EventSink", _) => "smp-l1 5.4.1.2.12.d",
        _ => "smp-l1 5.4.1.2.1.e",
    }
}
