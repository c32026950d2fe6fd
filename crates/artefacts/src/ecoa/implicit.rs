//! `implicitLinks`: links between the selected operations that have the same name and kind.

use std::collections::{BTreeMap, HashSet};

use super::assembly::DEFAULT_FIFO_SIZE;
use super::{Assembly, End, Link, LinkKind, Owner, Ref, Word, Workspace, flag};
use crate::xml::Node;

/// An `operations` element.
#[derive(Debug, Clone)]
pub struct Selector {
    /// A name, in which `*` stands for any characters.
    pub pattern: Word,
    pub prefix: String,
    pub matches: Vec<Owner>,
}

pub(super) fn expand(node: Node, assembly: &mut Assembly, workspace: &Workspace) {
    let selectors: Vec<_> =
        node.children_named("operations").map(|n| select(n, assembly)).collect();
    let mut groups: BTreeMap<(LinkKind, &str), [Vec<End>; 2]> = BTreeMap::new();
    let mut taken = HashSet::new();
    // An operation with a written link is left out, and a client never gets a second link.
    let ends = assembly.links.iter().flat_map(|link| match (link.is_implicit, link.kind) {
        (false, _) => link.ends().collect(),
        (true, LinkKind::Request) => link.sources.iter().collect(),
        (true, _) => Vec::new(),
    });
    let linked: HashSet<_> =
        ends.filter_map(|e| e.instance.target.zip(e.operation.target)).collect();
    for (selector, &owner) in selectors.iter().flat_map(|s| s.matches.iter().map(move |o| (s, o))) {
        let Some(component) = workspace.component_of(assembly, owner) else { continue };
        for (index, operation) in component.operations.iter().enumerate() {
            let Some(name) = operation.name.text.strip_prefix(&selector.prefix) else { continue };
            if linked.contains(&(owner, index)) || !taken.insert((owner, index, name)) {
                continue;
            }
            let span = selector.pattern.span;
            let text = match owner {
                Owner::Instance(instance) => assembly.instances[instance].name.text.clone(),
                Owner::Extern => "extern".to_owned(),
            };
            let is_target = operation.kind.is_source() == (owner == Owner::Extern);
            let group = groups.entry((operation.kind.link_kind(), name)).or_default();
            group[usize::from(is_target)].push(End {
                span,
                instance: Ref { text, span, target: Some(owner), is_dangling: false },
                operation: Ref {
                    text: operation.name.text.clone(),
                    span,
                    target: Some(index),
                    is_dangling: false,
                },
                is_activating: flag(node, "activating", true),
                fifo_size: DEFAULT_FIFO_SIZE,
                is_reference: true,
                conditions: Vec::new(),
            });
        }
    }
    for ((kind, _), [sources, targets]) in groups {
        if sources.is_empty() || targets.is_empty() {
            continue;
        }
        for sources in sources.chunks(if kind == LinkKind::Request { 1 } else { sources.len() }) {
            assembly.links.push(Link {
                kind,
                span: node.span(),
                id: None,
                sources: sources.to_vec(),
                targets: targets.clone(),
                default_value: None,
                is_uncontrolled: false,
                is_implicit: true,
            });
        }
    }
    assembly.selectors.extend(selectors);
}

fn select(node: Node, assembly: &Assembly) -> Selector {
    let pattern = Word::name(node, "instance");
    let instances = assembly.instances.iter().enumerate();
    let fitting = instances.filter(|(_, instance)| fits(&pattern.text, &instance.name.text));
    let is_extern = pattern.text == "extern" && assembly.component_type.is_some();
    let owners = fitting.map(|(index, _)| Owner::Instance(index));
    let matches = owners.chain(is_extern.then_some(Owner::Extern)).collect();
    Selector { pattern, prefix: Word::name(node, "prefix").text, matches }
}

fn fits(pattern: &str, name: &str) -> bool {
    let Some((head, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, tail) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = name.strip_prefix(head).and_then(|name| name.strip_suffix(tail));
    let after =
        |name| middle.split('*').try_fold(name, |name: &str, part| Some(name.split_once(part)?.1));
    between.and_then(after).is_some()
}
