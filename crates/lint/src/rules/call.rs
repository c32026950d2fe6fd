//! Matches the values of a call, in an assembly or a schedule, to an operation's parameters.

use smp_artefacts::Span;
use smp_artefacts::catalogue::{Direction, Member, Parameter};
use smp_artefacts::template::Arguments;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::{Finding, Rule};

pub(super) struct Call<'c, 'a> {
    /// The element that holds the `Parameter` elements.
    pub node: Node<'a>,
    /// Of the operation's name.
    pub span: Span,
    pub arguments: &'c Arguments,
    pub rule: &'static Rule,
    /// The error kind of a result that is expected of an operation that has none.
    pub no_result: &'static str,
    pub describe: &'c dyn Fn(&mut Finding),
}

pub(super) struct Matched<'m, 'a> {
    /// Each parameter that was given, with its `Value` element.
    pub values: Vec<(&'m Parameter<'a>, Node<'a>)>,
    pub is_in_order: bool,
}

pub(super) fn is_return(parameter: &Parameter) -> bool {
    parameter.direction == Some(Direction::Return)
}

/// A default does not help: it is not published, so no loader knows it (5.2.4.2.h).
fn is_needed(parameter: &Parameter) -> bool {
    matches!(parameter.direction, Some(Direction::In | Direction::InOut))
}

impl<'a> Call<'_, 'a> {
    /// Reports each parameter that is unknown, repeated or missing.
    pub fn match_to<'m>(
        &self,
        operation: &'m Member<'a>,
        findings: &mut Findings,
    ) -> Matched<'m, 'a> {
        let (declared, called) = (&operation.parameters, operation.name);
        let (mut places, mut values, mut is_understood) = (Vec::new(), Vec::new(), true);
        let mut is_given = vec![false; declared.len()];
        for given in self.node.children_named("Parameter") {
            let Some(name) = self.arguments.attribute(given, "Parameter") else {
                is_understood = false;
                continue;
            };
            let place = (declared.iter().position(|parameter| parameter.name == name.value))
                .or_else(|| declared.iter().position(is_return).filter(|_| name.value == "return"));
            let (problem, kind) = match place {
                Some(place) if !std::mem::replace(&mut is_given[place], true) => {
                    places.extend((!is_return(&declared[place])).then_some(place));
                    values.extend(given.child("Value").map(|value| (&declared[place], value)));
                    continue;
                }
                Some(_) => (format!("the parameter `{}` is given twice", name.value), None),
                None if name.value == "return" => {
                    (format!("`{called}` returns nothing"), Some(self.no_result))
                }
                None => (format!("`{called}` has no parameter named `{}`", name.value), None),
            };
            is_understood = false;
            let names = declared.iter().map(|parameter| parameter.name).filter(|_| place.is_none());
            let finding = findings.add(self.rule, name.span, problem).suggest(&name.value, names);
            (self.describe)(finding);
            finding.error_kind = kind.or(finding.error_kind);
        }
        let missing =
            declared.iter().zip(is_given).filter(|(it, is_given)| !is_given && is_needed(it));
        let missing: Vec<String> = missing.map(|(it, _)| format!("`{}`", it.name)).collect();
        // A misspelt name is one fault, not two.
        let is_lacking = is_understood && !missing.is_empty();
        if is_lacking {
            let message = format!("this call of `{called}` lacks {}", missing.join(", "));
            let finding = findings.add(self.rule, self.span, message);
            (self.describe)(
                finding.related(operation.node.span(), "the operation is defined here"),
            );
        }
        Matched { values, is_in_order: is_lacking || places.is_sorted() }
    }
}
