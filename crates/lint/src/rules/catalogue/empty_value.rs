use smp_artefacts::catalogue::{MemberKind, Shape, Type, name_of};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The value of a field, attribute or attribute type has nothing in it.
    ///
    /// A structure or array value must give at least one part. A string value may be empty.
    ///
    /// Example: `<Default xsi:type="Types:Int32ArrayValue"/>`.
    ///
    /// Fix: fill in the value, or omit the default of a field.
    "empty-value", Error, [
        "smp-l1 5.4.1.2.9.c", "smp-l1 5.4.1.2.2.k", "smp-l1 5.4.1.2.2.l",
    ]
}

/// Whether the value has something in it.
pub(super) fn check(owner: Node, value: Node, ty: &Type, findings: &mut Findings) -> bool {
    let clause = match owner.name() {
        "Field" => "smp-l1 5.4.1.2.9.c",
        "Type" => "smp-l1 5.4.1.2.2.k",
        "Metadata" => "smp-l1 5.4.1.2.2.l",
        _ => return true,
    };
    let should_have_parts = match (&ty.shape, value.type_name()) {
        (Shape::Array { .. }, Some(name)) => name.ends_with("ArrayValue"),
        (Shape::Structure, Some("StructureValue")) => {
            ty.members.iter().any(|member| member.kind == MemberKind::Field)
        }
        _ => false,
    };
    let is_empty = should_have_parts && value.children().next().is_none();
    if is_empty {
        findings
            .add(&RULE, value.span(), format!("the value of `{}` is empty", name_of(owner)))
            .clause(clause);
    }
    !is_empty
}
