use smp_artefacts::catalogue::{Member, MemberKind};
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The `Reference` of an interface link is a reference of the owner, and its `BackReference`
    /// one of the client.
    ///
    /// The other end is added to the reference of that name.
    ///
    /// Example: `<Reference>powr</Reference>`, where the model has `power`.
    ///
    /// Fix: name a reference of the model. If the model creates it at run time, allow this rule for
    /// the path.
    "unknown-reference", Error,
    ["smp-l2 5.2.7.2.b", "smp-l2 5.2.7.2.e",
        "smp-l2 5.2.7.2.c"],
    ["AEK_LinkReferenceDoesNotExist", "AEK_LinkBackReferenceDoesNotExist"]
}

pub(super) fn find<'c, 'a>(
    holder: Site<'c, 'a>,
    name: &Text,
    is_back: bool,
    findings: &mut Findings,
) -> Option<&'c Member<'a>> {
    match holder.member(MemberKind::Reference, name, &RULE, findings) {
        Ok(reference) => return Some(reference),
        Err(finding) if is_back => {
            finding?.clause("smp-l2 5.2.7.2.e").error_kind("AEK_LinkBackReferenceDoesNotExist")
        }
        Err(finding) => finding?.error_kind("AEK_LinkReferenceDoesNotExist"),
    };
    None
}
