//! Configurations, against the assemblies that use them or that they are given with.

mod component;
mod field;
mod path;
mod unchecked;

use std::collections::{HashMap, HashSet};

use smp_artefacts::catalogue::TypeModel;
use smp_artefacts::configuration::included;
use smp_artefacts::instances::{InstanceId, Instances};
use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{FileId, Kind, Span};

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) const RULES: &[&Rule] = &[&path::RULE, &component::RULE, &field::RULE, &unchecked::RULE];

struct Walk<'m, 'a> {
    types: &'m TypeModel<'a>,
    instances: &'m Instances<'a>,
    findings: &'m mut Findings,
    /// Files still to check, each with the instance that it is applied to, and where.
    pending: Vec<(&'a Document, InstanceId, Option<Span>)>,
    applied_at: Option<Span>,
    /// For each path that was tried, whether any assembly had an answer.
    is_placed: HashMap<Node<'a>, bool>,
}

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let given: Vec<_> = context.documents(Kind::Configuration).collect();
    if given.is_empty() && context.documents(Kind::Assembly).next().is_none() {
        return;
    }
    let (types, instances) = (context.types(), context.instances());
    let mut pending: Vec<_> = instances
        .configurations
        .iter()
        .map(|it| (it.document, it.instance, Some(it.span)))
        .collect();
    let includes =
        given.iter().flat_map(|it| it.root().descendants()).filter(|it| it.name() == "Include");
    let used = includes.filter_map(|include| included(&types.links, include));
    let used: HashSet<FileId> =
        used.chain(pending.iter().map(|it| it.0)).map(Document::id).collect();
    let mut is_placed = HashMap::new();
    for document in &given {
        path::check(document, findings);
        if !used.contains(&document.id()) {
            pending.extend(instances.simulators().map(|simulator| (*document, simulator, None)));
            if instances.tops().is_empty() {
                is_placed.extend(document.root().children().map(|node| (node, false)));
            }
        }
    }
    let mut walk = Walk { types, instances, findings, pending, applied_at: None, is_placed };
    let mut seen = HashSet::new();
    while let Some((document, prefix, applied_at)) = walk.pending.pop() {
        if seen.insert((document.id(), prefix)) {
            walk.applied_at = applied_at;
            walk.content(document.root(), prefix, prefix);
        }
    }
    given.iter().for_each(|document| unchecked::check(&mut walk, document));
}

impl<'a> Walk<'_, 'a> {
    /// Recurses as deep as the XML nests, which the reader limits.
    fn content(&mut self, parent: Node<'a>, prefix: InstanceId, instance: InstanceId) {
        for node in parent.children() {
            match node.name() {
                "FieldValue" => field::check(self, node, instance),
                "Component" => {
                    if let Some(component) = component::check(self, node, prefix, instance) {
                        self.content(node, prefix, component);
                    }
                }
                "Include" => {
                    let target = component::check(self, node, prefix, instance);
                    if let Some((document, target)) = included(&self.types.links, node).zip(target)
                    {
                        self.pending.push((document, target, Some(node.span())));
                    }
                }
                _ => {}
            }
        }
    }
}

fn application_note(span: Span) -> (Span, String) {
    (span, "the configuration is applied here".to_owned())
}
