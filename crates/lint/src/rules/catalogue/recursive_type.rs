use smp_artefacts::Span;
use smp_artefacts::catalogue::{Origin, Type, TypeModel};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::link::cycles::cycles;

rule! {
    /// A type derives from itself, or holds itself by value.
    ///
    /// Such a type has no finite size. Containers, references, associations, parameters and static
    /// fields only point to a type, and may name their own.
    ///
    /// Example: the structure `Node` has a field whose type is an array of `Node`.
    ///
    /// Fix: break the circle, for instance with an association.
    "recursive-type", Error, ["smp-l1 5.4.1.2.1.b"]
}

const STEPS_SHOWN: usize = 12;

pub(super) fn check(model: &TypeModel, findings: &mut Findings) {
    let edges: Vec<_> = model.types().iter().map(|ty| parts(model, ty)).collect();
    for cycle in cycles(&edges) {
        let (ty, span) = (&model.types()[cycle[0].0], cycle[0].1);
        if ty.origin <= Origin::Linked {
            let shown = cycle.iter().take(STEPS_SHOWN).map(|(at, _)| model.types()[*at].name);
            let gap = (cycle.len() > STEPS_SHOWN).then_some("...");
            let names: Vec<_> = shown.chain(gap).chain([ty.name]).collect();
            findings.add(
                &RULE,
                span,
                format!("`{}` is made of itself: {}", ty.name, names.join(" -> ")),
            );
        }
    }
}

fn parts<'a>(model: &TypeModel<'a>, ty: &Type<'a>) -> Vec<(usize, Span)> {
    let link = |child: Node<'a>| match child.name() {
        "Base" | "ItemType" => Some(child),
        "Field" if model.switch(child, "Static").is_none() => child.child("Type"),
        _ => None,
    };
    let edge = |link: Node<'a>| Some((model.linked(link)?.index(), link.href()?.span));
    ty.node.children().filter_map(link).filter_map(edge).collect()
}
