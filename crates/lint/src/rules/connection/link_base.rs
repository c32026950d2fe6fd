//! Applies a link base to an instance.

use smp_artefacts::instances::InstanceId;
use smp_artefacts::link_base::LinkKind;
use smp_artefacts::template::has_braces;
use smp_artefacts::xml::{Document, Text};

use super::ends::{End, Linker};
use super::unchecked_link_base;
use crate::context::Context;
use crate::finding::Findings;
use crate::fit::{anchors, best_fit};
use crate::rules::assembly::site::Site;
use crate::rules::assembly::{assembly_path, assembly_placeholder};

/// A component's path must lead to an instance, like the owner of an interface link.
const COMPONENT: End = End { kind: LinkKind::Interface, is_owner: true };

pub(super) fn apply<'c, 'a>(
    context: &'c Context<'a>,
    document: &'a Document,
    anchor: InstanceId,
    findings: &mut Findings,
) -> Linker<'c, 'a> {
    let root = Site::new(context, anchor, context.instances()[anchor].scope);
    let mut linker = Linker { anchor: Some(anchor), ..Linker::default() };
    assembly_placeholder::check(
        root,
        &assembly_placeholder::braced_texts(document),
        true,
        findings,
    );
    // In the order of the file, so that the later of two links is the duplicate.
    let mut open = vec![(root, document.root().children())];
    while let Some((site, children)) = open.last_mut() {
        let site = *site;
        match children.next() {
            None => drop(open.pop()),
            Some(node) if node.name() == "Link" => linker.check(site, node, findings),
            Some(node) if node.name() == "Component" => {
                let path = site.arguments.attribute(node, "Path");
                if let Some((port, _)) =
                    path.and_then(|path| linker.resolve(site, COMPONENT, &path, findings))
                {
                    open.push((site.at(port.instance), node.children()));
                }
            }
            Some(_) => {}
        }
    }
    linker
}

/// For a link base that no assembly instance names: the place where it fits best.
pub(super) fn place<'a>(context: &Context<'a>, document: &'a Document) -> Option<InstanceId> {
    let try_at =
        |anchor, findings: &mut Findings| apply(context, document, anchor, findings).resolved;
    // Any name may exist at the simulator, so a link base fits there only on evidence.
    let is_plausible = |anchor: &InstanceId| {
        context.instances()[*anchor].parent.is_some()
            || try_at(*anchor, &mut Findings::default()) > 0
    };
    Some(best_fit(anchors(context, document.id()).into_iter().filter(is_plausible), try_at)?.0)
}

/// All that can be said with no assembly.
pub(super) fn check_alone(document: &Document, findings: &mut Findings) {
    let message = "no assembly is at hand, so the ends of these links are not checked";
    findings.add(&unchecked_link_base::RULE, document.root().span(), message);
    for node in document.root().descendants() {
        let (text, is_owner) = match node.name() {
            "Component" => (node.attribute("Path").map(Text::from), true),
            "OwnerPath" => (Some(node.text()), true),
            "ClientPath" => (Some(node.text()), false),
            _ => continue,
        };
        if let Some(text) = text.filter(|text| !has_braces(&text.value)) {
            assembly_path::parse(&text, End { is_owner, ..COMPONENT }.no_path(), None, findings);
        }
    }
}
