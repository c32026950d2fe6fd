use std::collections::{BTreeMap, HashMap};

use smp_artefacts::instances::ScopeId;
use smp_artefacts::xml::Node;

use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Each instance and template parameter of an assembly has a description.
    ///
    /// The standard asks for one, though the schema does not and most files have none. Each file
    /// gets one finding.
    ///
    /// Example: `<Model Name="Unit" Implementation="kit::Unit"/>`.
    ///
    /// Fix: add a `Description` element.
    "assembly-description", Pedantic,
    ["smp-l2 5.2.8.b", "smp-l2 5.2.9.b",
        "smp-l2 5.2.1.2.b"]
}

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let tree = context.instances();
    let mut first_scopes = HashMap::new();
    let is_first = |scope: &ScopeId| {
        *first_scopes.entry(tree[*scope].document.id()).or_insert(*scope) == *scope
    };
    let parameters = |scope: ScopeId| tree[scope].document.root().children_named("Parameter");
    let mut bare: BTreeMap<_, Vec<Node>> = tree
        .scope_ids()
        .filter(is_first)
        .map(|scope| (scope, parameters(scope).filter(is_bare).collect()))
        .collect();
    for instance in tree.ids().map(|id| &tree[id]) {
        let root = instance.model.filter(|_| instance.scope != instance.declared_in);
        for (scope, node) in
            [(instance.declared_in, Some(instance.declaration)), (instance.scope, root)]
        {
            if let Some(nodes) = bare.get_mut(&scope) {
                nodes.extend(node.filter(is_bare));
            }
        }
    }
    for nodes in bare.values() {
        let first = nodes.iter().min_by_key(|node| node.id()).map(|node| node.span());
        if let Some(first) = first.filter(|span| context.given.contains(&span.file)) {
            let others = match nodes.len() - 1 {
                0 => String::new(),
                count => format!(", like {count} more in this file"),
            };
            findings.add(&RULE, first, format!("this element has no description{others}"));
        }
    }
}

fn is_bare(node: &Node) -> bool {
    node.child("Description").is_none()
}
