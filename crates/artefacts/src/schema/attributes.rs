//! The attributes of an element.

use super::model::{self, Complex};
use super::validate::Validator;
use super::wording::{nearest, one_of, quote, spell};
use crate::xml::{Attribute, Node, XSI};

/// Those that any element may have.
fn is_for_the_validator(attribute: &Attribute) -> bool {
    matches!(attribute.name, "type" | "schemaLocation" | "noNamespaceSchemaLocation")
        && attribute.namespace == Some(XSI)
}

impl<'a> Validator<'a> {
    pub fn attributes(&mut self, node: Node<'a>, complex: &'a Complex) {
        let (mut required_seen, mut unknown) = (0, Vec::new());
        for attribute in node.attributes() {
            if let Some(declared) = self.attribute(&attribute, &complex.attributes) {
                required_seen += usize::from(declared.is_required);
            } else if !is_for_the_validator(&attribute) {
                unknown.push(attribute);
            }
        }
        let required = complex.attributes.iter().filter(|declared| declared.is_required);
        if !unknown.is_empty() || required_seen < required.count() {
            self.explain_attributes(node, complex, &unknown);
        }
    }

    /// Checks the values of those that are declared, and passes over the others.
    pub fn declared_attributes(&mut self, node: Node<'a>, declared: &'a [model::Attribute]) {
        for attribute in node.attributes() {
            self.attribute(&attribute, declared);
        }
    }

    fn attribute(
        &mut self,
        attribute: &Attribute,
        declared: &'a [model::Attribute],
    ) -> Option<&'a model::Attribute> {
        let Attribute { namespace, name, value, span, .. } = *attribute;
        let declared = declared.iter().find(|declared| declared.name.is(namespace, name))?;
        self.value(name, value, span, declared.type_id, declared.fixed.as_deref());
        Some(declared)
    }

    /// A misspelt attribute is not reported as missing too.
    fn explain_attributes(
        &mut self,
        node: Node<'a>,
        complex: &'a Complex,
        unknown: &[Attribute<'a>],
    ) {
        let is_absent = |declared: &&model::Attribute| {
            node.attribute_in(declared.name.namespace.as_deref(), &declared.name.local).is_none()
        };
        let mut absent: Vec<_> = complex.attributes.iter().filter(is_absent).collect();
        let owner = node.name();
        for attribute in unknown {
            let near = nearest(attribute.name, absent.iter().map(|a| a.name.local.as_str()));
            let meant = absent.extract_if(.., |a| Some(a.name.local.as_str()) == near).next();
            let source = &node.document().source().text;
            let written = quote(source.get(attribute.name_span.range()).unwrap_or(attribute.name));
            if let Some(meant) = meant.filter(|meant| meant.name.local == attribute.name) {
                self.check_namespace(attribute.name_span, &meant.name, attribute.namespace);
            } else if complex.element(attribute.name).is_some() {
                let message =
                    format!("{written} must be a child element of `{owner}`, not an attribute");
                self.fault(attribute.name_span, message);
            } else {
                let expected = one_of(complex.attributes.iter().map(|a| spell(&a.name, node)));
                let message = format!("`{owner}` has no attribute {written}; expected {expected}");
                let suggestion = meant.map(|meant| spell(&meant.name, node));
                self.fault(attribute.name_span, message).suggestion = suggestion;
            }
        }
        for missing in absent.into_iter().filter(|declared| declared.is_required) {
            // Written as an element, it is reported there.
            let local = &missing.name.local;
            if complex.is_open || complex.element(local).is_some() || node.child(local).is_none() {
                let name = spell(&missing.name, node);
                self.fault(node.span(), format!("`{owner}` lacks the attribute `{name}`"));
            }
        }
    }
}
