//! Resolves the paths of links, and checks each link by itself.

use smp_artefacts::instances::{InstanceId, Object, Unresolved};
use smp_artefacts::link_base::{Link, LinkKind};
use smp_artefacts::path::{Path, Step};
use smp_artefacts::xml::{Node, Text};

use super::wiring::{Connection, Port};
use super::{
    event_link_type, field_link_type, interface_link_type, link_end_kind, link_leaves_instance,
    unknown_reference, unresolved_link_end,
};
use crate::finding::Findings;
use crate::rules::assembly::site::Site;
use crate::rules::assembly::{assembly_path, dot_between_instances, unchecked_path};

#[derive(Clone, Copy)]
pub(super) struct End {
    pub kind: LinkKind,
    pub is_owner: bool,
}

impl End {
    pub fn no_path(self) -> &'static str {
        if self.is_owner {
            "AEK_CannotResolveLinkOwnerPath"
        } else {
            "AEK_CannotResolveLinkClientPath"
        }
    }

    pub fn no_field(self) -> &'static str {
        if self.is_owner {
            "AEK_LinkOutputFieldDoesNotExist"
        } else {
            "AEK_LinkInputFieldDoesNotExist"
        }
    }
}

/// What checking some links has yielded.
#[derive(Default)]
pub(super) struct Linker<'c, 'a> {
    /// What `/` means in a link base. `None` in an assembly.
    pub anchor: Option<InstanceId>,
    pub connections: Vec<Connection<'c, 'a>>,
    /// How many paths led somewhere, as evidence that a link base fits an assembly.
    pub resolved: usize,
    /// Instances with an interface link that could not be followed.
    pub in_doubt: Vec<InstanceId>,
}

impl<'c, 'a> Linker<'c, 'a> {
    pub fn check(&mut self, site: Site<'c, 'a>, node: Node<'a>, findings: &mut Findings) {
        let Some(link) = Link::read(node, site.arguments) else { return };
        let kind = link.kind;
        let mut end = |text: &Option<Text>, is_owner| {
            self.resolve(site, End { kind, is_owner }, text.as_ref()?, findings)
        };
        let (owner, client) = (end(&link.owner, true), end(&link.client, false));
        if kind == LinkKind::Interface {
            let [owner, client] = [owner, client].map(|end| end.map(|(port, _)| port.instance));
            self.refer(site, (owner, client), link.reference, false, findings);
            return self.refer(site, (client, owner), link.back_reference, true, findings);
        }
        let (Some((from, owner)), Some((to, client)), Some(text)) = (owner, client, &link.client)
        else {
            return;
        };
        let mut member = None;
        match (owner, client) {
            (Some(Object::Field(output)), Some(Object::Field(input))) => {
                field_link_type::check(site, output, input, text, findings)
            }
            (Some(Object::Member(source)), Some(Object::Member(sink))) => {
                event_link_type::check(site, source, sink, text, findings);
                member = Some(source);
            }
            _ => {}
        }
        self.connections.push(Connection {
            kind,
            from,
            to,
            member,
            span: node.span(),
            is_back: false,
        });
    }

    /// One direction of an interface link.
    fn refer(
        &mut self,
        site: Site<'c, 'a>,
        (holder, provider): (Option<InstanceId>, Option<InstanceId>),
        name: Option<Text>,
        is_back: bool,
        findings: &mut Findings,
    ) {
        let (Some(holder), Some(name)) = (holder, name) else { return };
        let member = unknown_reference::find(site.at(holder), &name, is_back, findings);
        let (Some(reference), Some(provider)) = (member, provider) else {
            return self.in_doubt.push(holder);
        };
        interface_link_type::check(
            site.at(holder),
            reference,
            provider,
            name.span,
            is_back,
            findings,
        );
        let from = Port { instance: holder, member: reference.name.to_owned() };
        let to = Port { instance: provider, member: String::new() };
        self.connections.push(Connection {
            kind: LinkKind::Interface,
            from,
            to,
            member,
            span: name.span,
            is_back,
        });
    }

    /// The object is `None` for a member of an instance whose type is not known.
    pub fn resolve(
        &mut self,
        site: Site<'c, 'a>,
        end: End,
        text: &Text,
        findings: &mut Findings,
    ) -> Option<(Port, Option<Object<'c, 'a>>)> {
        let mut path = assembly_path::parse(text, end.no_path(), Some(site), findings)?;
        let start = self.start(site, end, &mut path);
        match site.tree.resolve(site.types, start.instance, &path) {
            Ok(found)
                if self.anchor.is_none()
                    && path.is_absolute
                    && !site.tree.ancestry(found.instance).any(|id| id == site.instance) =>
            {
                findings
                    .add(
                        &link_leaves_instance::RULE,
                        text.span,
                        format!("`{}` is outside the instance that holds this link", text.value),
                    )
                    .clause(if end.is_owner { "smp-l2 5.2.7.f" } else { "smp-l2 5.2.7.e" })
                    .error_kind(end.no_path())
                    .instance_path(site.path_below(&text.value));
            }
            Ok(found) => {
                self.resolved += usize::from(!path.steps.is_empty());
                dot_between_instances::check(site, text, &found, findings);
                let port = Port::new(found.instance, &path.steps[found.steps_to_instance..]);
                return link_end_kind::check(site, end, text, found.object, findings)
                    .then_some((port, Some(found.object)));
            }
            Err(Unresolved::Unknown) => unchecked_path::check(start, text, &path, findings),
            Err(Unresolved::NoChild { instance, .. }) if end.kind != LinkKind::Interface => {
                self.resolved += usize::from(instance != start.instance);
                let from = if path.is_absolute {
                    site.tree[start.instance].simulator
                } else {
                    start.instance
                };
                let passed = site.tree.ancestry(instance).take_while(|id| *id != from).count();
                return Some((Port::new(instance, path.steps.get(passed..)?), None));
            }
            Err(why) => {
                let is_in_instance = !matches!(why, Unresolved::NoMember { is_last: false, .. });
                let error_kind = if end.kind == LinkKind::Field && is_in_instance {
                    end.no_field()
                } else {
                    end.no_path()
                };
                let finding = start.unresolved(&unresolved_link_end::RULE, text, why, findings);
                finding.error_kind(error_kind).clause(if end.is_owner {
                    "smp-l2 5.2.7.b"
                } else {
                    "smp-l2 5.2.7.c"
                });
                if !path.is_absolute {
                    finding.instance_path(start.path_below(text.value.trim_start_matches('/')));
                }
            }
        }
        None
    }

    /// In a link base an absolute path starts at the anchor, unless it names a root or a service.
    fn start(&self, site: Site<'c, 'a>, end: End, path: &mut Path) -> Site<'c, 'a> {
        let Some(anchor) = self.anchor.filter(|_| path.is_absolute) else { return site };
        path.is_absolute = matches!(path.steps.first(), Some(Step::Name { name, .. }) if {
            let may_be_service = end.kind == LinkKind::Interface && !end.is_owner && path.steps.len() == 1;
            site.tree.child(anchor, name).is_none()
                && (may_be_service || unchecked_path::STANDARD_SERVICES.contains(name) || site.tree.child(site.tree[anchor].simulator, name).is_some())
        });
        site.at(anchor)
    }
}
