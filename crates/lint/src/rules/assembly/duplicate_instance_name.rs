use std::collections::HashMap;

use smp_artefacts::instances::InstanceId;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The children of an instance have different names, as have the template parameters of an
    /// assembly and the arguments of an assembly instance.
    ///
    /// A path must lead to one object, so children clash even when they are in different
    /// containers.
    ///
    /// Example: two `<Model Name="Unit"/>` under one parent.
    ///
    /// Fix: rename one of them.
    "duplicate-instance-name", Error,
    ["smp-l2 5.1.2.d", "smp-l2 5.1.2.c"],
    ["AEK_DuplicatedName"]
}

pub(super) fn check_children(site: Site, findings: &mut Findings) {
    let tree = site.tree;
    for same in tree[site.instance].children.chunk_by(|a, b| tree[*a].name == tree[*b].name) {
        let span = |id: InstanceId| Some(tree[id].declaration.attribute("Name")?.span);
        for later in &same[1..] {
            if let (Some(name), Some(first), Some(again)) =
                (&tree[*later].name, span(same[0]), span(*later))
            {
                findings
                    .add(&RULE, again, format!("this parent already has a child named `{name}`"))
                    .related(first, "the first is here")
                    .instance_path(tree.path(*later));
            }
        }
    }
}

/// `element` is `Parameter` or `Argument`.
pub(super) fn check_template(parent: Node, element: &str, findings: &mut Findings) {
    let mut seen = HashMap::new();
    for name in parent.children_named(element).filter_map(|node| node.attribute("Name")) {
        let first = *seen.entry(name.value).or_insert(name.span);
        if first != name.span {
            let message = format!(
                "there is already a template {} named `{}`",
                element.to_lowercase(),
                name.value
            );
            findings
                .add(&RULE, name.span, message)
                .clause("smp-l2 5.1.2.c")
                .related(first, "the first is here");
        }
    }
}
