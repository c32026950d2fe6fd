use std::collections::HashMap;

use smp_artefacts::catalogue::{Origin, Type, TypeModel, name_of};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Two types have the same UUID, in one catalogue or in several.
    ///
    /// A simulator registers types and factories by UUID, and refuses the second. Two copies or
    /// editions of one catalogue do not clash: files count as such if their catalogues have the
    /// same `Name`, and either the files or the two types have the same name too.
    ///
    /// Example: a type was copied and renamed, and kept its `Uuid`.
    ///
    /// Fix: generate a new UUID for one of them.
    "duplicate-uuid", Error, ["smp-l1 5.4.1.2.3.f", "smp-l1 5.4.2.2.b"]
}

pub(super) fn check(model: &TypeModel, findings: &mut Findings) {
    // Given types come last, so that the finding lands on one of them.
    let (given, others): (Vec<_>, Vec<_>) =
        model.types().iter().partition(|ty| ty.origin == Origin::Given);
    let (mut first_of_all, mut first_in_file) = (HashMap::new(), HashMap::new());
    for ty in others.into_iter().chain(given) {
        let Some(uuid) = ty.uuid else { continue };
        let firsts = [
            *first_in_file.entry((uuid, ty.node.document().id())).or_insert(ty),
            *first_of_all.entry(uuid).or_insert(ty),
        ];
        let clash = firsts.into_iter().find(|first| first.id != ty.id && !are_copies(first, ty));
        if let Some(first) = clash.filter(|_| ty.origin == Origin::Given) {
            let message =
                format!("`{}` has the UUID of `{}`", ty.qualified_name, first.qualified_name);
            let finding = findings.add(&RULE, at(ty.node, "Uuid"), message);
            if first.origin != Origin::BuiltIn {
                finding.related(at(first.node, "Uuid"), "also used here");
            }
        }
    }
}

fn are_copies(first: &Type, second: &Type) -> bool {
    let (a, b) = (first.node.document(), second.node.document());
    let same_name = first.qualified_name == second.qualified_name;
    if first.origin == Origin::BuiltIn {
        // A copy of the standard catalogue, or else a case of `standard-type-redefined`.
        return same_name;
    }
    let same_file_name = a.source().path.file_name() == b.source().path.file_name();
    a.id() != b.id() && name_of(a.root()) == name_of(b.root()) && (same_name || same_file_name)
}
