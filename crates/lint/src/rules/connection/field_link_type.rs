use smp_artefacts::instances::FieldPart;
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The two ends of a field link have the same type, or equivalent ones.
    ///
    /// Table 5-3 of Level 1 says which types are equivalent. No value is converted.
    ///
    /// Example: a `Float64` output linked to an `Int32` input.
    ///
    /// Fix: link fields of one type, or put a converting model between them.
    "field-link-type", Error,
    ["smp-l2 5.2.7.4.f"],
    ["AEK_LinkIncompatibleField"]
}

pub(super) fn check(
    site: Site,
    output: FieldPart,
    input: FieldPart,
    client: &Text,
    findings: &mut Findings,
) {
    if let (Some(from), Some(to)) = (output.ty, input.ty)
        && site.types.are_equivalent(from, to) == Some(false)
    {
        let (from, to) = (&site.types[from].qualified_name, &site.types[to].qualified_name);
        findings
            .add(
                &RULE,
                client.span,
                format!("the output is a `{from}`, which is not equivalent to this input's `{to}`"),
            )
            .instance_path(site.path_below(&client.value));
    }
}
