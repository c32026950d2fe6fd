use std::collections::{HashMap, HashSet};

use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{FileId, Kind, Span};

use super::cycles::cycles;
use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Catalogues, packages or configurations link to each other in a circle.
    ///
    /// Neither can be loaded, or have its code built, before the other. Links within a catalogue are
    /// free. Each knot of files gives one finding.
    ///
    /// Example: `a.smpcat` uses a type of `b.smpcat`, which uses a type of `a.smpcat`.
    ///
    /// Fix: move what both need into a third file.
    "document-cycle", Error, ["smp-l1 5.4.1.2.1.d", "smp-l1 5.4.1.3.b"]
}

pub(super) fn check<'a>(context: &Context<'a>, findings: &mut Findings) {
    let model = context.types();
    let documents = &[model.documents(), &configurations(context)].concat();
    let index: HashMap<FileId, usize> =
        documents.iter().map(|document| document.id()).zip(0..).collect();
    let edges_of = |document: &&'a Document| {
        let mut seen = HashSet::new();
        let edge = |link: Node<'a>| {
            let to = model.target(link)?.document().id();
            // Only a catalogue may link to itself.
            let counts = to != document.id() || document.kind() != Some(Kind::Catalogue);
            (counts && seen.insert(to)).then_some((*index.get(&to)?, link.href()?.span))
        };
        super::links_in(document).filter_map(edge).collect()
    };
    let edges: Vec<Vec<(usize, Span)>> = documents.iter().map(edges_of).collect();
    let name =
        |at: usize| documents[at].source().path.file_name().unwrap_or_default().to_string_lossy();
    for cycle in cycles(&edges) {
        let (first, span) = cycle[0];
        let Some(at) = entry_point(context, &edges, documents, first, span) else { continue };
        let names: Vec<_> =
            cycle.iter().map(|(from, _)| name(*from)).chain([name(first)]).collect();
        let finding = findings.add(
            &RULE,
            at,
            format!("these files link in a circle: {}", names.join(" -> ")),
        );
        for (_, span) in cycle.iter().filter(|(_, span)| *span != at) {
            finding.related(*span, "this link is part of the circle");
        }
    }
}

/// The given configurations, and those that they include.
fn configurations<'a>(context: &Context<'a>) -> Vec<&'a Document> {
    let mut found: Vec<&Document> = context.documents(Kind::Configuration).collect();
    let mut seen: HashSet<FileId> = found.iter().map(|document| document.id()).collect();
    let mut next = 0;
    while let Some(&document) = found.get(next) {
        let included = super::links_in(document).filter_map(|link| context.types().target(link));
        found.extend(included.map(Node::document).filter(|included| seen.insert(included.id())));
        next += 1;
    }
    found
}

/// Where to report a circle: at the link of a given file that is in it or leads to it.
fn entry_point(
    context: &Context,
    edges: &[Vec<(usize, Span)>],
    documents: &[&Document],
    first: usize,
    span: Span,
) -> Option<Span> {
    if context.given.contains(&span.file) {
        return Some(span);
    }
    let given = (0..documents.len()).filter(|at| context.given.contains(&documents[*at].id()));
    let mut pending: Vec<(usize, Span)> = given.flat_map(|at| edges[at].iter().copied()).collect();
    let mut seen = HashSet::new();
    while let Some((at, start)) = pending.pop() {
        if at == first {
            return Some(start);
        }
        if seen.insert(at) {
            pending.extend(edges[at].iter().map(|(to, _)| (*to, start)));
        }
    }
    None
}
