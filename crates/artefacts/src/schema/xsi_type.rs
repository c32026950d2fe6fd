//! Which type an element has.

use super::lexical::BLANKS;
use super::model::{Body, TypeId};
use super::validate::Validator;
use super::wording::{nearest, one_of, quote, spell};
use crate::xml::{Attribute, Node, XLINK, XSI};

/// An attribute that was meant as `xsi:type`, but has another name or namespace.
fn is_like_xsi_type(attribute: &Attribute) -> bool {
    attribute.name.eq_ignore_ascii_case("type")
        && (attribute.namespace.is_some() || attribute.value.contains(':'))
        && attribute.namespace != Some(XLINK)
}

/// Whether an element has the shape of a guessed type. A wrong guess would give false faults.
fn suits(node: Node, body: &Body) -> bool {
    let Body::Complex(complex) = body else { return false };
    let is_declared = |name: &str| complex.attributes.iter().any(|a| a.name.local == name);
    let mut required = complex.attributes.iter().filter(|declared| declared.is_required);
    node.attributes()
        .all(|attribute| attribute.namespace == Some(XSI) || is_declared(attribute.name))
        && required.all(|declared| node.attributes().any(|a| a.name == declared.name.local))
        && node.children().all(|child| complex.element(child.name()).is_some())
}

impl<'a> Validator<'a> {
    /// `None` after a fault, or if nothing is declared and nothing is named.
    pub fn actual_type(&mut self, node: Node<'a>, declared: Option<TypeId>) -> Option<TypeId> {
        let schema = self.schema;
        let Some(attribute) = node.type_attribute() else {
            let declared = declared?;
            if !schema.types[declared].is_abstract {
                return Some(declared);
            }
            let span =
                node.attributes().find(is_like_xsi_type).map_or(node.span(), |a| a.name_span);
            let expected = one_of(schema.substitutes(declared).map(|t| spell(&t.name, node)));
            self.fault(span, format!("`{}` needs an `xsi:type`; expected {expected}", node.name()));
            return None;
        };
        let written = attribute.value.trim_matches(BLANKS);
        let (prefix, local) =
            written.split_once(':').map_or((None, written), |(p, l)| (Some(p), l));
        let namespace = node.resolve_prefix(prefix);
        let namesakes = schema.types_by_local_name.get(local).map_or(&[][..], Vec::as_slice);
        let fits = |id: &TypeId| {
            !schema.types[*id].is_abstract && declared.is_none_or(|base| schema.derives(*id, base))
        };
        let is_bound = prefix.is_none() || namespace.is_some();
        let named = (namesakes.iter().copied())
            .find(|id| is_bound && schema.types[*id].name.namespace.as_deref() == namespace);
        if let Some(id) = named.filter(fits) {
            return Some(id);
        }
        if let Some(id) = namesakes.iter().copied().find(fits).filter(|_| named.is_none()) {
            let name = &schema.types[id].name;
            let right = spell(name, node);
            if right != local {
                let message = format!("the type {} has the wrong prefix", quote(written));
                self.fault(attribute.span, message).suggestion = Some(right);
            } else if is_bound {
                self.check_namespace(attribute.span, name, namespace);
            } else {
                self.undeclared_prefix(attribute.span, prefix.unwrap_or_default(), name);
            }
            return suits(node, &schema.types[id].body).then_some(id);
        }
        let problem = match named {
            None => "is not a type of this schema",
            Some(id) if schema.types[id].is_abstract => "is abstract",
            Some(_) => &format!("is not a type that `{}` can have", node.name()),
        };
        let mut message = format!("{} {problem}", quote(written));
        let mut suggestion = None;
        if let Some(declared) = declared {
            let names = schema.substitutes(declared).map(|substitute| &substitute.name);
            let near = nearest(local, names.clone().map(|name| name.local.as_str()));
            suggestion = names.clone().find(|name| Some(name.local.as_str()) == near);
            message += &format!("; expected {}", one_of(names.map(|name| spell(name, node))));
        }
        self.fault(attribute.span, message).suggestion = suggestion.map(|name| spell(name, node));
        None
    }
}
