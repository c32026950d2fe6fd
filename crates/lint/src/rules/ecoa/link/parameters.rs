use smp_artefacts::ecoa::{End, Operation, Types};

use super::{end_kind, structure, type_name};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// Linked operations do not carry the same data.
    ///
    /// Their parameters must agree in number, order and structure; the names may differ. This holds
    /// for the links that `implicitLinks` makes too. A generator refuses such a link.
    ///
    /// Example: an event with an `int32` is linked to one with an `int16`.
    ///
    /// Fix: use one type at both ends.
    "ecoa-link-parameters", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (assembly, link) in scope.links() {
        let mut ends = end_kind::ends(scope, assembly, link);
        ends.retain(|(_, operation, wanted)| operation.kind == *wanted);
        // The odd one out is at fault, even if it comes first.
        let agree = |a: usize, b: usize| difference(scope.types(), ends[a].1, ends[b].1).is_none();
        let model = usize::from(ends.len() > 2 && !agree(0, 1) && agree(1, 2));
        let Some(&(model_end, model, _)) = ends.get(model) else { continue };
        for (end, operation, _) in ends {
            let name = |end: &End| format!("`{}.{}`", end.instance.text, end.operation.text);
            if let Some((own, other)) = difference(scope.types(), operation, model) {
                findings
                    .add(
                        &RULE,
                        end.operation.span,
                        format!("{} has {own}, but {} has {other}", name(end), name(model_end)),
                    )
                    .related(operation.name.span, "this end is declared here")
                    .related(model.name.span, "the other is declared here");
            } else {
                type_name::examine(scope.types(), (end, operation), (model_end, model), findings);
            }
        }
    }
}

/// The first thing in which two operations differ, as each has it.
fn difference(types: &Types, own: &Operation, other: &Operation) -> Option<(String, String)> {
    for (noun, own, other) in
        [("parameter", &own.inputs, &other.inputs), ("output", &own.outputs, &other.outputs)]
    {
        if own.len() != other.len() {
            let count =
                |count: usize| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
            return Some((count(own.len()), count(other.len())));
        }
    }
    let mut pairs =
        own.types().zip(other.types()).filter_map(|(own, other)| own.target.zip(other.target));
    let (own, other) = pairs.find(|(own, other)| !structure::is_alike(types, *own, *other))?;
    Some((format!("`{}`", types.name(own)), format!("`{}` in its place", types.name(other))))
}
