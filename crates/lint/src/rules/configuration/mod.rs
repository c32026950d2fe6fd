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
use crate::fit::best_fit;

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
    let applied: Vec<_> = instances
        .configurations
        .iter()
        .map(|it| (it.document, it.instance, Some(it.span)))
        .collect();
    let includes =
        given.iter().flat_map(|it| it.root().descendants()).filter(|it| it.name() == "Include");
    let used = includes.filter_map(|include| included(&types.links, include));
    let used: HashSet<FileId> =
        used.chain(applied.iter().map(|it| it.0)).map(Document::id).collect();
    let run = |pending, findings: &mut Findings| {
        let mut walk = Walk {
            types,
            instances,
            findings,
            pending,
            applied_at: None,
            is_placed: HashMap::new(),
        };
        let mut seen = HashSet::new();
        while let Some((document, prefix, applied_at)) = walk.pending.pop() {
            if seen.insert((document.id(), prefix)) {
                walk.applied_at = applied_at;
                walk.content(document.root(), prefix, prefix);
            }
        }
        unchecked::check(&mut walk);
        walk.is_placed.values().filter(|is_placed| **is_placed).count()
    };
    run(applied, findings);
    for document in &given {
        path::check(document, findings);
        if used.contains(&document.id()) {
            continue;
        }
        // The assemblies may be alternatives, and the configuration need suit only one.
        let fit = best_fit(instances.simulators(), |simulator, findings| {
            run(vec![(*document, simulator, None)], findings).min(1)
        });
        match fit {
            Some((_, mut best)) => best.drain().for_each(|finding| {
                findings.push(finding);
            }),
            None => unchecked::report_without_assembly(document, findings),
        }
    }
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
