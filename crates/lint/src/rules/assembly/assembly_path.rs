use smp_artefacts::path::Path;
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A path in an assembly or a link base is well-formed, and has no `..`.
    ///
    /// With `..` a path could leave the assembly, which would then depend on where it is used.
    ///
    /// Example: `<ClientPath>../Battery</ClientPath>`.
    ///
    /// Fix: move the link up to an instance that holds both of its ends.
    "assembly-path", Error,
    ["smp-l2 5.1.2.e", "smp-l1 5.1.3.a",
        "smp-l1 5.1.3.h", "smp-l2 5.2.7.4.e"],
    ["AEK_CannotResolveInstancePath", "AEK_CannotResolveLinkOwnerPath",
        "AEK_CannotResolveLinkClientPath"]
}

pub(crate) fn parse<'t>(
    text: &'t Text,
    error_kind: &'static str,
    site: Option<Site>,
    findings: &mut Findings,
) -> Option<Path<'t>> {
    let finding = match Path::parse(&text.value) {
        Ok(path) if !path.has_parent_step() => return Some(path),
        Ok(_) => findings.add(
            &RULE,
            text.span,
            format!("the path `{}` must not contain `..`", text.value),
        ),
        Err(error) => findings
            .add(&RULE, text.span, format!("`{}` is not a path: {error}", text.value))
            .clause("smp-l1 5.1.3.a"),
    };
    finding.error_kind(error_kind).instance_path = site.map(Site::path);
    None
}
