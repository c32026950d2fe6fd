use std::collections::HashMap;

use super::Implemented;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A package and its dependencies implement two types with the same qualified name.
    ///
    /// Their C++ symbols would clash in one simulator. Dependencies are followed through up to
    /// 1,024 packages.
    ///
    /// Example: two catalogues each define `Power::Battery`, and one package lists both.
    ///
    /// Fix: rename one type, or move it to another namespace.
    "package-name-clash", Error, ["smp-l1 5.4.2.2.a"]
}

pub(super) fn check(implemented: &[Implemented], findings: &mut Findings) {
    let mut seen = HashMap::new();
    for entry in implemented {
        let first = *seen.entry(&entry.ty.qualified_name).or_insert(entry);
        // Within one catalogue, the clash is that catalogue's fault.
        if entry.meets(first)
            && first.ty.uuid != entry.ty.uuid
            && first.ty.node.document().id() != entry.ty.node.document().id()
        {
            let message =
                format!("this brings in a second type named `{}`", entry.ty.qualified_name);
            findings
                .add(&RULE, entry.via, message)
                .related(first.listed, "the first is listed here");
        }
    }
}
