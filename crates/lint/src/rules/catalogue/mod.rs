//! The validation rules of catalogues.

mod attached_field;
mod attribute_usage;
mod duplicate_element_name;
mod duplicate_literal_value;
mod duplicate_uuid;
mod empty_range;
mod empty_value;
mod entry_point_field;
mod invalid_bounds;
mod invalid_constructor;
mod keyword_as_name;
mod member_not_public;
mod member_type_kind;
mod optional_reference;
mod parameter_default;
mod parameter_default_range;
mod parameter_type_kind;
mod range_exceeds_primitive;
mod recursive_type;
mod several_return_parameters;
mod standard_type_redefined;
mod static_interface_member;
mod type_not_visible;
mod type_size;
mod values;

use smp_artefacts::catalogue::{Member, Origin, Type, TypeModel};
use smp_artefacts::xml::{Attribute, Node};
use smp_artefacts::{Kind, Span};

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[
    &recursive_type::RULE,
    &type_not_visible::RULE,
    &standard_type_redefined::RULE,
    &type_size::RULE,
    &empty_range::RULE,
    &range_exceeds_primitive::RULE,
    &duplicate_element_name::RULE,
    &keyword_as_name::RULE,
    &duplicate_uuid::RULE,
    &duplicate_literal_value::RULE,
    &invalid_bounds::RULE,
    &optional_reference::RULE,
    &entry_point_field::RULE,
    &attached_field::RULE,
    &member_not_public::RULE,
    &static_interface_member::RULE,
    &member_type_kind::RULE,
    &parameter_type_kind::RULE,
    &parameter_default::RULE,
    &parameter_default_range::RULE,
    &several_return_parameters::RULE,
    &invalid_constructor::RULE,
    &attribute_usage::RULE,
    &empty_value::RULE,
];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    if context.documents(Kind::Catalogue).chain(context.documents(Kind::Package)).next().is_none() {
        return;
    }
    let model = context.types();
    recursive_type::check(model, findings);
    duplicate_uuid::check(model, findings);
    standard_type_redefined::check(model, findings);
    for catalogue in context.documents(Kind::Catalogue) {
        duplicate_element_name::check(model, catalogue, findings);
        keyword_as_name::check(catalogue, findings);
        for node in catalogue.root().descendants() {
            values::check(model, node, findings);
            if node.name() == "Metadata" {
                attribute_usage::check(model, node, findings);
            }
        }
    }
    for ty in model.types().iter().filter(|ty| ty.origin == Origin::Given) {
        check_type(model, ty, findings);
    }
}

fn check_type<'a>(model: &TypeModel<'a>, ty: &Type<'a>, findings: &mut Findings) {
    type_not_visible::check(model, ty, findings);
    type_size::check(ty, findings);
    empty_range::check(ty, findings);
    range_exceeds_primitive::check(ty, findings);
    duplicate_literal_value::check(ty, findings);
    for member in &ty.members {
        invalid_bounds::check(member, findings);
        optional_reference::check(member, findings);
        entry_point_field::check(model, member, findings);
        attached_field::check(model, member, findings);
        member_not_public::check(ty, member, findings);
        static_interface_member::check(model, member, findings);
        member_type_kind::check(model, member, findings);
        parameter_type_kind::check(model, member, findings);
        parameter_default::check(model, member, findings);
        several_return_parameters::check(member, findings);
        invalid_constructor::check(model, member, findings);
    }
}

/// An attribute's value, or the element if it has no such attribute.
fn at(node: Node, attribute: &str) -> Span {
    node.attribute(attribute).map_or_else(|| node.span(), |attribute| attribute.span)
}

/// The link to an element's type.
fn at_type(node: Node) -> Span {
    node.child("Type").and_then(Node::href).map_or_else(|| node.span(), |href| href.span)
}

/// An explicit visibility other than public.
fn restriction(node: Node<'_>) -> Option<Attribute<'_>> {
    node.attribute("Visibility")
        .filter(|visibility| matches!(visibility.value, "private" | "protected"))
}

/// Whether `field` is known to belong neither to the owner of `member` nor to a base of it.
fn is_foreign<'a>(model: &TypeModel<'a>, member: &Member<'a>, field: Node<'a>) -> bool {
    let holder = field.parent().and_then(|holder| model.defined_by(holder));
    holder.and_then(|holder| model.derives_from(member.owner, holder)) == Some(false)
}
