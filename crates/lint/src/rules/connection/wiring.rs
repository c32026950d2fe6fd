//! The links made so far, against which each further one is held.

use std::collections::HashMap;

use smp_artefacts::Span;
use smp_artefacts::catalogue::Member;
use smp_artefacts::instances::{InstanceId, Instances};
use smp_artefacts::link_base::LinkKind;
use smp_artefacts::path::Step;

use super::{duplicate_link, reference_full, repeated_interface_link, single_cast_source};
use crate::finding::Findings;

/// An instance, or a member of it, however its path was written.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Port {
    pub instance: InstanceId,
    pub member: String,
}

impl Port {
    pub fn new(instance: InstanceId, steps: &[Step]) -> Self {
        let mut member = String::new();
        for step in steps {
            match step {
                Step::Name { name, .. } => {
                    member.extend([if member.is_empty() { "" } else { "/" }, name])
                }
                Step::Index(index) => member += &format!("[{index}]"),
                Step::Parent => {}
            }
        }
        Self { instance, member }
    }
}

pub(super) struct Connection<'c, 'a> {
    pub kind: LinkKind,
    pub from: Port,
    pub to: Port,
    /// The reference or the event source.
    pub member: Option<&'c Member<'a>>,
    pub span: Span,
    /// It fills the back reference of an interface link.
    pub is_back: bool,
}

#[derive(Default)]
pub(super) struct Wiring {
    made: HashMap<(Port, Port), Span>,
    counts: HashMap<Port, u64>,
}

impl Wiring {
    pub fn count(&self, port: &Port) -> u64 {
        self.counts.get(port).copied().unwrap_or(0)
    }

    pub fn add_counts(&mut self, other: Self) {
        for (port, count) in other.counts {
            *self.counts.entry(port).or_default() += count;
        }
    }

    /// `base` holds the links that are there already.
    pub fn add(
        &mut self,
        base: &Self,
        tree: &Instances,
        link: Connection,
        findings: &mut Findings,
    ) {
        let Connection { kind, from, to, member, span, is_back } = link;
        let ends = (from, to);
        let path = |port: &Port| tree.path_below(port.instance, &port.member);
        if let Some(first) = self.made.get(&ends).or_else(|| base.made.get(&ends)) {
            let message = "these two ends are already linked";
            let finding = match kind {
                LinkKind::Field => findings.add(&duplicate_link::RULE, span, message),
                LinkKind::Event => {
                    findings.add(&duplicate_link::RULE, span, message).clause("smp-l2 5.2.7.3.a")
                }
                LinkKind::Interface => findings.add(&repeated_interface_link::RULE, span, message),
            };
            finding.related(*first, "the other link is here").instance_path(path(&ends.0));
            return;
        }
        if let Some(member) = member {
            let own = self.counts.entry(ends.0.clone()).or_default();
            let earlier = *own + base.count(&ends.0);
            *own += 1;
            let fault = if kind == LinkKind::Interface {
                (member.bounds().and_then(|bounds| bounds.upper) == Some(earlier)).then(|| {
                    (
                        &reference_full::RULE,
                        format!(
                            "the reference `{}` is full: its upper bound is {earlier}",
                            member.name
                        ),
                    )
                })
            } else {
                (earlier == 1 && member.is_multicast() == Some(false)).then(|| {
                    (
                        &single_cast_source::RULE,
                        format!("`{}` is not multicast, and already has a sink", member.name),
                    )
                })
            };
            if let Some((rule, message)) = fault {
                let finding = findings.add(rule, span, message);
                finding
                    .related(member.node.span(), "it is defined here")
                    .instance_path(path(&ends.0));
                finding.error_kind = rule.error_kinds.get(usize::from(is_back)).copied();
            }
        }
        self.made.insert(ends, span);
    }
}
