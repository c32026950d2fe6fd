use std::collections::HashMap;

use smp_artefacts::Span;
use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::instances::InstanceId;
use smp_artefacts::xml::Node;

use super::{unknown_entry_point, unnamed_global_event};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// An entry point is subscribed to a global event once.
    ///
    /// A second subscription throws `EntryPointAlreadySubscribed`. Those of an instance and of its
    /// component configurations add up.
    ///
    /// Example: two handlers with the same `EntryPointName` and `GlobalEventName` on one instance.
    ///
    /// Fix: remove one of them.
    "duplicate-subscription", Error,
    ["smp-l2 5.2.5.2.a", "smp-l1 5.3.4.e"],
    ["AEK_DuplicatedName"]
}

#[derive(Default)]
pub(super) struct Subscriptions(HashMap<(InstanceId, String, String), Span>);

impl Subscriptions {
    pub fn check(&mut self, site: Site, handler: Node, findings: &mut Findings) {
        let Some(entry_point) = site.arguments.attribute(handler, "EntryPointName") else { return };
        if let Err(Some(_)) =
            site.member(MemberKind::EntryPoint, &entry_point, &unknown_entry_point::RULE, findings)
        {
            return;
        }
        let Some(event) = site.arguments.attribute(handler, "GlobalEventName") else { return };
        unnamed_global_event::check(Some(&event), "AEK_InvalidName", findings);
        let key = (site.instance, entry_point.value.to_string(), event.value.to_string());
        let first = *self.0.entry(key).or_insert(event.span);
        if first != event.span {
            findings
                .add(
                    &RULE,
                    event.span,
                    format!("`{}` is already subscribed to `{}`", entry_point.value, event.value),
                )
                .related(first, "the other subscription is here")
                .instance_path(site.path_below(&entry_point.value));
        }
    }
}
