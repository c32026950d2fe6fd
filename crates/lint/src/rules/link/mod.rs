//! Rules on the xlinks of every kind of file.

pub(super) mod cycles;
mod document_cycle;
mod link_target_kind;
mod link_title;
mod link_type_prefix;
mod stale_link_title;
mod unreadable_link_target;
mod unresolved_document;
mod unresolved_fragment;

use std::collections::{HashMap, HashSet};

use smp_artefacts::catalogue::Target;
use smp_artefacts::links::{Broken, Href};
use smp_artefacts::xml::{Document, Node};

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[
    &unresolved_document::RULE,
    &unreadable_link_target::RULE,
    &unresolved_fragment::RULE,
    &link_target_kind::RULE,
    &link_title::RULE,
    &stale_link_title::RULE,
    &link_type_prefix::RULE,
    &document_cycle::RULE,
];

/// These keep the cost of suggestions bounded in a huge file.
const IDS_TRIED: usize = 2_000;
const SUGGESTIONS_PER_FILE: usize = 200;

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let mut has_links = false;
    // Searching the text spares a walk through a large assembly, which seldom has a link.
    for document in context.artefacts().filter(|document| document.source().text.contains(":href"))
    {
        has_links = true;
        check_document(context, document, findings);
    }
    if has_links {
        let reached = context.types().reached_documents().iter();
        for document in reached.filter(|document| !context.given.contains(&document.id())) {
            check_document(context, document, findings);
        }
        document_cycle::check(context, findings);
    }
}

/// A documentation resource may lead anywhere, and is not among them.
fn links_in(document: &Document) -> impl Iterator<Item = Node<'_>> {
    document
        .root()
        .descendants()
        .filter(|node| node.href().is_some() && Target::of(*node).is_some())
}

/// Of a file that was not given, only what stops the given ones from loading is reported.
fn check_document<'a>(context: &Context<'a>, document: &'a Document, findings: &mut Findings) {
    let links: Vec<Node> = links_in(document).collect();
    let is_given = context.given.contains(&document.id());
    if is_given {
        link_type_prefix::check(&links, findings);
    }
    let (mut missing, mut unusable, mut ids) =
        (HashMap::<_, Vec<_>>::new(), HashSet::new(), HashMap::new());
    let mut suggestions = 0..SUGGESTIONS_PER_FILE;
    for link in links {
        match context.types().links.follow(link) {
            Ok(found) => {
                if link_target_kind::check(link, found, findings) && is_given {
                    link_title::check(link, found, findings);
                }
            }
            Err(Broken::NoLocator) => unresolved_fragment::report_empty(link, findings),
            Err(Broken::NoFragment(other)) => {
                let ids = ids.entry(other.id()).or_insert_with(|| ids_in(other));
                unresolved_fragment::report(
                    link,
                    suggestions.next().map_or(&[], |_| ids),
                    findings,
                );
            }
            Err(Broken::NoDocument) => {
                missing
                    .entry(link.href().map(|href| Href::parse(href.value).document))
                    .or_default()
                    .push(link);
            }
            Err(Broken::Unreadable(error)) if unusable.insert(error.span.file) => {
                unreadable_link_target::report(
                    context,
                    link,
                    error.span.file,
                    (error.span, &error.message),
                    findings,
                );
            }
            Err(Broken::NotAnArtefact(other)) if unusable.insert(other.id()) => {
                let cause = (other.root().span(), "it is no artefact of the 2020 or 2025 edition");
                unreadable_link_target::report(context, link, other.id(), cause, findings);
            }
            Err(Broken::Unreadable(_) | Broken::NotAnArtefact(_)) => {}
        }
    }
    for links in missing.values() {
        unresolved_document::report(links, findings);
    }
}

fn ids_in(document: &Document) -> Vec<&str> {
    let ids = document.root().descendants().filter_map(|node| node.attribute("Id"));
    ids.map(|id| id.value).take(IDS_TRIED).collect()
}
