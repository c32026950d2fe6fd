//! The one pass over the instance trees that calls the rules of this group.

use std::collections::HashMap;

use smp_artefacts::assembly::Part;
use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::instances::{Cause, Fault};
use smp_artefacts::xml::Node;

use super::duplicate_subscription::Subscriptions;
use super::unchecked_model::Missing;
use super::{
    assembly_argument, assembly_cycle, assembly_placeholder, container_full, container_type,
    container_underfilled, duplicate_instance_name, expansion_limit, instance_file, instance_name,
    invalid_implementation, unknown_container, unknown_field, unknown_instance, unknown_operation,
    unknown_property,
};
use crate::context::Context;
use crate::finding::Findings;
use crate::rules::assembly::report::Report;
use crate::rules::assembly::site::Site;

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let tree = context.instances();
    let (mut missing, mut subscriptions) = (Missing::default(), Subscriptions::default());
    let mut report = Report::new(context, findings);
    for fault in &tree.faults {
        report
            .within(tree[fault.instance].declared_in, |findings| explain(context, fault, findings));
    }
    for id in tree.ids() {
        let instance = &tree[id];
        let site = Site::new(context, id, instance.scope);
        report.within(instance.declared_in, |findings| instance_name::check(site, findings));
        let Some(model) = instance.model else { continue };
        report.within(instance.scope, |findings| {
            if instance.ty.is_none()
                && let Some(name) = invalid_implementation::check(site, model, findings)
            {
                missing.note(name, id);
            }
            duplicate_instance_name::check_children(site, findings);
            check_containers(site, model, findings);
            check_settings(site, model, &mut subscriptions, findings);
        });
    }
    let mut braced = HashMap::new();
    for id in tree.scope_ids() {
        let scope = &tree[id];
        let (root, document) = (Site::new(context, scope.root, id), scope.document);
        report.within(id, |findings| {
            let texts = braced.entry(document.id()).or_insert_with(|| {
                instance_name::check_parameters(document, findings);
                duplicate_instance_name::check_template(document.root(), "Parameter", findings);
                assembly_placeholder::braced_texts(document)
            });
            assembly_placeholder::check(root, texts, scope.site.is_some(), findings);
            for configuration in document.root().children_named("ComponentConfiguration") {
                check_configuration(root, configuration, &mut subscriptions, findings);
            }
        });
        let Some((instance, outer)) = scope.site else { continue };
        let root = Site::new(context, scope.root, outer);
        report.within(outer, |findings| {
            duplicate_instance_name::check_template(instance, "Argument", findings);
            assembly_argument::check(root, instance, document, findings);
            for configuration in instance.children_named("ModelConfiguration") {
                check_configuration(root, configuration, &mut subscriptions, findings);
            }
        });
    }
    missing.report(context, findings);
}

fn explain(context: &Context, fault: &Fault, findings: &mut Findings) {
    let span = fault.span;
    let finding = match &fault.cause {
        Cause::File { kind, name, why } => {
            instance_file::report(context, span, *kind, name, *why, findings)
        }
        Cause::Cycle => {
            Some(findings.add(&assembly_cycle::RULE, span, "this assembly would contain itself"))
        }
        Cause::TooDeep => {
            Some(findings.add(&expansion_limit::RULE, span, expansion_limit::too_deep()))
        }
        Cause::TooLarge => {
            Some(findings.add(&expansion_limit::RULE, span, expansion_limit::too_large()))
        }
    };
    if let Some(finding) = finding {
        finding.instance_path(context.instances().path(fault.instance));
    }
}

fn check_containers(parent: Site, model: Node, findings: &mut Findings) {
    let instance = &parent.tree[parent.instance];
    if instance.ty.is_none() {
        return;
    }
    let (mut children, mut counts, mut are_all_placed) =
        (instance.children.clone(), HashMap::new(), true);
    children.sort_unstable();
    for child in children {
        let name = parent.arguments.attribute(parent.tree[child].declaration, "Container");
        let placed = name.and_then(|name| {
            Some((
                parent
                    .member(MemberKind::Container, &name, &unknown_container::RULE, findings)
                    .ok()?,
                name.span,
            ))
        });
        let Some((container, span)) = placed else {
            are_all_placed = false;
            continue;
        };
        let count = counts.entry(container.name).or_insert(0);
        *count += 1;
        container_type::check(parent.at(child), container, span, findings);
        container_full::check(parent.at(child), container, *count, span, findings);
    }
    if are_all_placed {
        container_underfilled::check(parent, model, &counts, findings);
    }
}

fn check_configuration<'a>(
    root: Site<'_, 'a>,
    configuration: Node<'a>,
    subscriptions: &mut Subscriptions,
    findings: &mut Findings,
) {
    if let Some(instance) = unknown_instance::resolve(root, configuration, findings) {
        check_settings(root.at(instance), configuration, subscriptions, findings);
    }
}

fn check_settings<'a>(
    site: Site<'_, 'a>,
    parent: Node<'a>,
    subscriptions: &mut Subscriptions,
    findings: &mut Findings,
) {
    for node in parent.children() {
        match Part::of(node) {
            Some(Part::FieldValue) => unknown_field::check(site, node, findings),
            Some(Part::PropertyValue) => unknown_property::check(site, node, findings),
            Some(Part::OperationCall) => unknown_operation::check(site, node, findings),
            Some(Part::GlobalEventHandler) => subscriptions.check(site, node, findings),
            Some(Part::Model | Part::Assembly | Part::Link) | None => {}
        }
    }
}
