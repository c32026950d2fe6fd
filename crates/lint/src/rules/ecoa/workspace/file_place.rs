use std::collections::HashSet;
use std::path::Path;

use smp_artefacts::ecoa::Kind;
use smp_artefacts::{FileId, Library, Span};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An ECOA file is not where a platform looks for it, or not under the name that it looks for.
    ///
    /// Files find each other by their place. Part 4 gives the layout only by example, so a platform
    /// may have another. A file outside the layout is checked against its schema alone.
    ///
    /// Example: `00-Types/units.xml`, or `01-Components/Radar/Rader.comp.xml`.
    ///
    /// Fix: move or rename it as the message says.
    "ecoa-file-place", Warning, []
}

fn place(kind: Kind) -> &'static str {
    match kind {
        Kind::Types => "`00-Types/NAME.types.xml`",
        Kind::ComponentType => "`01-Components/TYPE/TYPE.comp.xml`",
        Kind::Implementation => "`01-Components/TYPE/NAME/TYPE.NAME.impl.xml`",
        Kind::Assembly => {
            "`02-Assemblies/NAME.assembly.xml`, or beside a composite's implementation"
        }
        Kind::Deployment => "`03-Deployments/NAME.deployment.xml`",
        Kind::Workspace => "`workspace.xml`, at the root",
    }
}

pub(in crate::rules::ecoa) fn report_stray(
    library: &Library,
    file: FileId,
    findings: &mut Findings,
) {
    let Some((kind, _)) = library.document(file).ok().and_then(|document| document.ecoa_kind())
    else {
        return;
    };
    let message =
        format!("this {} is no part of its workspace: its place is {}", kind.noun(), place(kind));
    findings.add(&RULE, library.source(file).span(0..0), message);
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    if scope.root.is_none() {
        return;
    }
    let mut misnamed = |span: Span, kind: Kind, name: &str| {
        let (source, expected) =
            (scope.library.source(span.file), format!("{name}{}", kind.suffix()));
        if !source.path.ends_with(&expected) {
            findings.add(
                &RULE,
                source.span(0..0),
                format!("by its folder, this file should be called `{expected}`"),
            );
        }
    };
    let mut owned = HashSet::new();
    for component in scope.components() {
        misnamed(component.span, Kind::ComponentType, &component.name);
        for implementation in &component.implementations {
            owned.insert(implementation.span.file);
            misnamed(
                implementation.span,
                Kind::Implementation,
                &format!("{}.{}", component.name, implementation.name),
            );
        }
    }
    let is_of = |wanted| {
        scope
            .workspace
            .files
            .iter()
            .filter(move |(kind, _)| *kind == wanted)
            .map(|(_, file)| scope.library.source(*file))
    };
    let typed: HashSet<_> = is_of(Kind::ComponentType)
        .map(|source| source.path.parent().and_then(Path::file_name))
        .collect();
    for source in is_of(Kind::Implementation).filter(|source| !owned.contains(&source.id)) {
        if !typed.contains(&source.path.ancestors().nth(2).and_then(Path::file_name)) {
            let message = format!(
                "this implementation has no component type, whose place is {}",
                place(Kind::ComponentType)
            );
            findings.add(&RULE, source.span(0..0), message);
        }
    }
    for (promised, file) in &scope.workspace.files {
        let found = scope.library.document(*file).ok().and_then(|document| document.ecoa_kind());
        if found.is_some_and(|(kind, _)| kind != *promised) {
            report_stray(scope.library, *file, findings);
        }
    }
}
