use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A global event in an assembly or a schedule has a name.
    ///
    /// Any other name makes an event, but the event manager refuses an empty one.
    ///
    /// Example: `<GlobalEventHandler EntryPointName="step" GlobalEventName=""/>`.
    ///
    /// Fix: name the event.
    "unnamed-global-event", Error,
    ["smp-l1 5.3.4.b"],
    ["AEK_InvalidName", "SEK_InvalidName"]
}

pub(crate) fn check(name: Option<&Text>, error_kind: &'static str, findings: &mut Findings) {
    if let Some(name) = name.filter(|name| name.value.is_empty()) {
        findings.add(&RULE, name.span, "this global event has no name").error_kind(error_kind);
    }
}
