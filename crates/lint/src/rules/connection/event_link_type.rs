use smp_artefacts::catalogue::Member;
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The source and the sink of an event link have the same event type.
    ///
    /// The sink would otherwise get an event that it does not expect.
    ///
    /// Example: a source of `Tick` linked to a sink of `Alarm`.
    ///
    /// Fix: link a sink of the source's type.
    "event-link-type", Error,
    ["smp-l2 5.2.7.3.b", "smp-l2 5.2.7.3.a", "smp-l1 5.4.1.2.12.e"],
    ["AEK_LinkEventTypeMismatch"]
}

pub(super) fn check(
    site: Site,
    source: &Member,
    sink: &Member,
    client: &Text,
    findings: &mut Findings,
) {
    if let (Some(from), Some(to)) = (source.ty, sink.ty)
        && !site.types.is_same(from, to)
    {
        let (from, to) = (&site.types[from].qualified_name, &site.types[to].qualified_name);
        findings
            .add(
                &RULE,
                client.span,
                format!("the source emits `{from}`, but this sink takes `{to}`"),
            )
            .instance_path(site.path_below(&client.value));
    }
}
