//! Values against the types of a catalogue, for every kind of file that holds values.

mod array;
mod kind;
mod literal;
mod range;
mod string;
mod structure;
mod unrepresentable;

use smp_artefacts::Span;
use smp_artefacts::catalogue::{Shape, TypeId, TypeModel};
use smp_artefacts::template::Arguments;
use smp_artefacts::value::{Scalar, Value, ValueKind};
use smp_artefacts::xml::{Attribute, Node, Text};

use crate::finding::Findings;
use crate::{Finding, Rule};

pub(super) const RULES: &[&Rule] = &[
    &kind::RULE,
    &range::RULE,
    &literal::RULE,
    &string::RULE,
    &array::RULE,
    &structure::RULE,
    &unrepresentable::RULE,
];

/// Holds a value element against a type. `describe` is called on each finding, to add what only the
/// caller knows: clause, error kind, instance path and related places. `arguments` fill the
/// placeholders, if the file is a template.
pub(crate) fn check_value(
    types: &TypeModel,
    value: Node,
    arguments: Option<&Arguments>,
    ty: TypeId,
    findings: &mut Findings,
    describe: &dyn Fn(&mut Finding),
) {
    if let Some(value) = Value::read(value) {
        Check { types, arguments, findings, describe }.value(value, ty);
    }
}

struct Check<'c, 'a> {
    types: &'c TypeModel<'a>,
    arguments: Option<&'c Arguments>,
    findings: &'c mut Findings,
    describe: &'c dyn Fn(&mut Finding),
}

impl Check<'_, '_> {
    fn report(&mut self, rule: &'static Rule, span: Span, message: String) -> &mut Finding {
        let finding = self.findings.add(rule, span, message);
        (self.describe)(finding);
        finding
    }

    /// Recurses as deep as the XML nests, which the reader limits.
    /// `None` if a placeholder cannot be filled, which has its own finding.
    fn fill<'t>(&self, text: impl Into<Text<'t>>) -> Option<Text<'t>> {
        match self.arguments {
            Some(arguments) => arguments.fill(text),
            None => Some(text.into()),
        }
    }

    fn value(&mut self, value: Value, ty: TypeId) {
        let ty = &self.types[ty];
        if !kind::check(self, value, ty) {
            return;
        }
        match (&ty.shape, value.kind) {
            (Shape::Structure, _) => structure::check(self, value, ty),
            (&Shape::Array { item, size, .. }, _) => {
                if let Some(size) = size {
                    array::check(self, value, ty, size);
                }
                if let Some(item) = item {
                    value.items().flatten().for_each(|value| self.value(value, item));
                }
            }
            (shape, ValueKind::Simple(kind)) => {
                let Some(written) = value.written() else { return };
                let Some(filled) = self.fill(written) else { return };
                // That is for `substituted-value`.
                if filled.value != written.value && kind.parse(&filled.value).is_none() {
                    return;
                }
                let written = Attribute { value: &filled.value, ..written };
                match (unrepresentable::check(self, written, kind), shape) {
                    (Some(Scalar::Integer(number)), Shape::Enumeration(literals)) => {
                        literal::check(self, value, written.span, number, ty, literals);
                    }
                    (Some(_), &Shape::String { length: Some(limit) }) => {
                        string::check(self, written, ty, limit)
                    }
                    (Some(scalar), _) => range::check(self, written, scalar, ty),
                    (None, _) => {}
                }
            }
            _ => {}
        }
    }
}
