use std::collections::HashMap;

use smp_artefacts::catalogue::Origin;

use super::Implemented;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A package and its dependencies implement two components with one UUID, or one component
    /// twice.
    ///
    /// A simulator refuses a second factory for a UUID. Where a catalogue that is given to the
    /// linter holds the duplicate, `duplicate-uuid` reports it instead.
    ///
    /// Example: a package lists a model that one of its dependencies lists too.
    ///
    /// Fix: list each component once, with a UUID of its own.
    "package-uuid-clash", Error, ["smp-l1 5.4.2.2.b"]
}

pub(super) fn check(implemented: &[Implemented], findings: &mut Findings) {
    let mut seen = HashMap::new();
    for entry in implemented.iter().filter(|entry| entry.ty.kind.is_component()) {
        let Some(uuid) = entry.ty.uuid else { continue };
        let first = *seen.entry(uuid).or_insert(entry);
        let (earlier, later) = (&first.ty.qualified_name, &entry.ty.qualified_name);
        let message = if !entry.meets(first) {
            continue;
        } else if earlier == later {
            format!("`{later}` is implemented twice")
        } else if first.ty.origin != Origin::Given && entry.ty.origin != Origin::Given {
            format!("`{later}` has the UUID of `{earlier}`")
        } else {
            continue;
        };
        findings.add(&RULE, entry.via, message).related(first.listed, "the first is listed here");
    }
}
