//! Links, in assemblies and in link bases.

mod duplicate_link;
mod empty_link_base;
mod ends;
mod event_link_type;
mod field_link_type;
mod interface_link_type;
mod link_base;
mod link_end_kind;
mod link_leaves_instance;
mod reference_full;
mod reference_underfilled;
mod repeated_interface_link;
mod single_cast_source;
mod unchecked_link_base;
mod unknown_reference;
mod unresolved_link_end;
mod wiring;

use std::collections::HashSet;

use smp_artefacts::Kind;
use smp_artefacts::instances::InstanceId;

use self::ends::Linker;
use self::wiring::{Port, Wiring};
use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;
use crate::rules::assembly::report::Report;
use crate::rules::assembly::site::Site;

pub(super) static RULES: &[&Rule] = &[
    &unresolved_link_end::RULE,
    &link_leaves_instance::RULE,
    &link_end_kind::RULE,
    &field_link_type::RULE,
    &event_link_type::RULE,
    &unknown_reference::RULE,
    &interface_link_type::RULE,
    &duplicate_link::RULE,
    &repeated_interface_link::RULE,
    &reference_full::RULE,
    &reference_underfilled::RULE,
    &single_cast_source::RULE,
    &empty_link_base::RULE,
    &unchecked_link_base::RULE,
];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    for document in context.documents(Kind::LinkBase) {
        empty_link_base::check(document.root(), findings);
    }
    if context.documents(Kind::Assembly).next().is_none() {
        return context
            .documents(Kind::LinkBase)
            .for_each(|file| link_base::check_alone(file, findings));
    }
    let tree = context.instances();
    let mut report = Report::new(context, findings);
    let (mut wiring, nothing, mut in_doubt) =
        (Wiring::default(), Wiring::default(), HashSet::new());
    let mut join = |linker: Linker, wiring: &mut Wiring, base: &Wiring, findings: &mut Findings| {
        in_doubt.extend(linker.in_doubt);
        for connection in linker.connections {
            wiring.add(base, tree, connection, findings);
        }
    };
    // Inner scopes first: a link that repeats one of a sub-assembly is the outer file's fault.
    let mut ids: Vec<InstanceId> = tree.ids().filter(|id| tree[*id].has_links).collect();
    ids.sort_by_key(|id| std::cmp::Reverse(tree[*id].scope));
    for id in ids {
        let Some(model) = tree[id].model else { continue };
        report.within(tree[id].scope, |findings| {
            let (site, mut linker) = (Site::new(context, id, tree[id].scope), Linker::default());
            for link in model.children_named("Link") {
                linker.check(site, link, findings);
            }
            join(linker, &mut wiring, &nothing, findings);
        });
    }
    let mut used = HashSet::new();
    for applied in &tree.link_bases {
        used.insert(applied.document.id());
        if tree[applied.instance].model.is_some() {
            report.within(tree[applied.instance].scope, |findings| {
                let linker =
                    link_base::apply(context, applied.document, applied.instance, findings);
                join(linker, &mut wiring, &nothing, findings);
            });
        }
    }
    let mut added = Wiring::default();
    for document in context.documents(Kind::LinkBase).filter(|file| !used.contains(&file.id())) {
        let Some(anchor) = link_base::place(context, document) else { continue };
        let assembly = tree[tree[anchor].scope].document.root().span();
        report.within(tree[anchor].scope, |findings| {
            let (mut own, mut found) = (Wiring::default(), Findings::default());
            join(
                link_base::apply(context, document, anchor, &mut found),
                &mut own,
                &wiring,
                &mut found,
            );
            added.add_counts(own);
            for finding in found.drain() {
                findings.push(finding).related(assembly, "checked against this assembly");
            }
        });
    }
    for instance in tree.ids().filter(|id| !in_doubt.contains(id)) {
        let count = |name: &str| {
            let port = Port { instance, member: name.to_owned() };
            wiring.count(&port) + added.count(&port)
        };
        let scope = tree[instance].scope;
        report.within(scope, |findings| {
            reference_underfilled::check(Site::new(context, instance, scope), count, findings)
        });
    }
}
