use smp_artefacts::assembly::Unusable;
use smp_artefacts::{Kind, Span};

use crate::Finding;
use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The assembly, configuration and link base that an assembly instance names exist, and are of
    /// that kind.
    ///
    /// They are sought beside the file that names them, and then in the search paths.
    ///
    /// Example: `<Assembly>power.smpasb</Assembly>`, with no such file.
    ///
    /// Fix: correct the name, or add the folder with `--search-path`.
    "instance-file", Error,
    ["smp-l2 5.2.9.c", "smp-l2 5.2.9.g",
        "smp-l2 5.2.9.h"],
    ["AEK_AssemblyFileNotFound", "AEK_ConfigurationFileNotFound", "AEK_InvalidSyntax"]
}

pub(super) fn report<'f>(
    context: &Context,
    span: Span,
    kind: Kind,
    name: &str,
    why: Unusable,
    findings: &'f mut Findings,
) -> Option<&'f mut Finding> {
    let noun = kind.noun();
    let finding = match why {
        // A given file has its own finding.
        Unusable::Unreadable(error) if context.given.contains(&error.span.file) => return None,
        Unusable::WrongKind(found)
            if found.kind().is_none() && context.given.contains(&found.id()) =>
        {
            return None;
        }
        Unusable::NotFound => {
            let files =
                context.documents(kind).filter_map(|file| file.source().path.file_name()?.to_str());
            findings
                .add(&RULE, span, format!("cannot find the {noun} `{name}`"))
                .suggest(name, files)
        }
        Unusable::Unreadable(error) => findings
            .add(&RULE, span, format!("cannot read the {noun} `{name}`"))
            .related(error.span, &error.message),
        Unusable::WrongKind(found) => findings.add(
            &RULE,
            span,
            format!("`{name}` is no {noun}: its root is `{}`", found.root().name()),
        ),
    };
    if kind == Kind::Configuration {
        finding.clause("smp-l2 5.2.9.g");
    }
    Some(match (why, kind) {
        (Unusable::NotFound, Kind::Assembly) => finding.error_kind("AEK_AssemblyFileNotFound"),
        (Unusable::NotFound, Kind::Configuration) => {
            finding.error_kind("AEK_ConfigurationFileNotFound")
        }
        _ => finding.error_kind("AEK_InvalidSyntax"),
    })
}
