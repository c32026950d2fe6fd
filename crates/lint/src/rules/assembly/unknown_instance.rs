use smp_artefacts::instances::{InstanceId, Object, Resolved, Unresolved};
use smp_artefacts::xml::Node;

use super::{assembly_path, dot_between_instances, unchecked_path};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The `InstancePath` of a component configuration leads to an instance.
    ///
    /// It starts at the root of the assembly, and leaves out the root's name. Only a top-level
    /// assembly may use an absolute path.
    ///
    /// Example: `InstancePath="Root/Unit"`, where `Root` is the root.
    ///
    /// Fix: write the path from the root: `Unit`.
    "unknown-instance", Error,
    ["smp-l2 5.2.6.2.b", "smp-l2 5.2.9.i",
        "smp-l2 5.2.10.d", "smp-l2 5.7.2.3.d"],
    ["AEK_CannotResolveInstancePath"]
}

pub(super) fn resolve(
    root: Site,
    configuration: Node,
    findings: &mut Findings,
) -> Option<InstanceId> {
    let text = root.arguments.attribute(configuration, "InstancePath")?;
    let path = assembly_path::parse(&text, "AEK_CannotResolveInstancePath", Some(root), findings)?;
    let problem = match root.tree.resolve(root.types, root.instance, &path) {
        Ok(found)
            if path.is_absolute
                && !root.tree.tops().contains(&root.instance)
                && !root.tree.ancestry(found.instance).any(|id| id == root.instance) =>
        {
            "is outside this sub-assembly"
        }
        Ok(found @ Resolved { object: Object::Instance, .. }) => {
            dot_between_instances::check(root, &text, &found, findings);
            return Some(found.instance);
        }
        Ok(_) => "is a member, not an instance",
        Err(Unresolved::Unknown) => {
            unchecked_path::check(root, &text, &path, findings);
            return None;
        }
        Err(why) => {
            root.unresolved(&RULE, &text, why, findings);
            return None;
        }
    };
    findings
        .add(&RULE, text.span, format!("`{}` {problem}", text.value))
        .instance_path(root.path_below(&text.value));
    None
}
