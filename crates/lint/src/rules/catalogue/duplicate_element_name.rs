use std::collections::HashMap;

use smp_artefacts::catalogue::{TypeId, TypeModel, flag};
use smp_artefacts::xml::{Document, Node};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Two elements of a catalogue have the same name in the same scope.
    ///
    /// They would clash in the generated code. Operations may share a name if their parameters
    /// differ, a namespace may be opened again, and an attribute may repeat if its type has
    /// `AllowMultiple`.
    ///
    /// Example: a model has a field and an entry point that are both named `reset`.
    ///
    /// Fix: rename one of them.
    "duplicate-element-name", Error, ["smp-l1 5.4.1.2.3.a", "smp-l1 5.4.1.2.5.a"]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, catalogue: &'a Document, findings: &mut Findings) {
    // A scope is a number, which the openings of one namespace share.
    let mut scopes = HashMap::from([(catalogue.root(), 0)]);
    let mut names = HashMap::<(usize, bool, &str), (Node, usize)>::new();
    let mut overloads = HashMap::new();
    for (node, fresh) in catalogue.root().descendants().zip(0..).skip(1) {
        let Some(name) = node.attribute("Name").filter(|_| node.name() != "Platform") else {
            continue;
        };
        let Some(scope) = node.parent().and_then(|parent| scopes.get(&parent).copied()) else {
            continue;
        };
        let key = (scope, node.name() == "Metadata", name.value);
        let (mut first, first_scope) = *names.entry(key).or_insert((node, fresh));
        let both = |kind| first.name() == kind && node.name() == kind;
        scopes.insert(node, if both("Namespace") { first_scope } else { fresh });
        if both("Namespace") || (both("Metadata") && may_repeat(model, node)) {
            continue;
        }
        let mut what = "name";
        if both("Operation") {
            let Some(signature) = signature(model, node) else { continue };
            first = *overloads.entry((key, signature)).or_insert(node);
            what = "name, with the same parameters,";
        }
        if first != node {
            let clause =
                if node.name() == "Literal" { "smp-l1 5.4.1.2.5.a" } else { "smp-l1 5.4.1.2.3.a" };
            let message = format!("`{}` is a {what} that this scope already has", name.value);
            findings
                .add(&RULE, name.span, message)
                .clause(clause)
                .related(at(first, "Name"), "first used here");
        }
    }
}

fn may_repeat<'a>(model: &TypeModel<'a>, metadata: Node<'a>) -> bool {
    let Some(link) = metadata.child("Type") else { return false };
    model.target(link).is_none_or(|ty| flag(ty, "AllowMultiple", false) != Some(false))
}

/// What tells overloads apart in C++; `None` if a type is unknown.
fn signature<'a>(
    model: &TypeModel<'a>,
    operation: Node<'a>,
) -> Option<Vec<(Option<TypeId>, [bool; 4])>> {
    let passing = |node: Node<'a>| {
        let is_written =
            node.attribute("Direction").is_some_and(|direction| direction.value != "in");
        let [constant, pointer, reference] =
            ["Const", "ByPointer", "ByReference"].map(|name| model.switch(node, name).is_some());
        [is_written, constant, pointer, reference]
    };
    let parameters = operation.children_named("Parameter");
    let arguments = parameters.filter(|node| {
        node.attribute("Direction").is_none_or(|direction| direction.value != "return")
    });
    let typed =
        arguments.map(|node| Some((Some(model.linked(node.child("Type")?)?), passing(node))));
    typed.chain([Some((None, passing(operation)))]).collect()
}
