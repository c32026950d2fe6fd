//! Reads configurations (5.5.4.i; Level 1, 5.4.3), with those that they include.

use std::collections::HashSet;
use std::sync::Arc;

use smp_artefacts::configuration::included;
use smp_artefacts::instances::{EXPANDED_SIZE_LIMIT, NESTING_LIMIT};
use smp_artefacts::links::Links;
use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{FileId, Kind};

use super::files;
use super::place::{Anchor, Place};
use super::reader::{Reader, Site};
use super::settings::Change;
use super::unresolved::Layer;
use crate::exception::Result;

pub(super) struct Configurations<'l, 'a> {
    links: &'l Links<'a>,
    layer: Layer,
    /// The files that are being read, outermost first.
    open: Vec<FileId>,
    validated: HashSet<FileId>,
    /// Each file counts once for each use.
    included_bytes: u64,
}

impl<'l, 'a> Configurations<'l, 'a> {
    pub(super) fn new(links: &'l Links<'a>, layer: Layer) -> Self {
        Self { links, layer, open: Vec::new(), validated: HashSet::new(), included_bytes: 0 }
    }

    /// `model_name` is what the assembly of `place` calls its root, if that is known.
    pub(super) fn read(
        &mut self,
        reader: &mut Reader,
        document: &'a Document,
        place: Arc<Place>,
        model_name: String,
    ) -> Result {
        let anchor = Arc::new(Anchor { place, model_name: Some(model_name) });
        let (instance, layer) = (&anchor.place, self.layer);
        let site = Site { instance, anchor: Some(&anchor), arguments: None, layer };
        self.open.push(document.id());
        self.content(reader, document.root(), site)?;
        self.open.pop();
        Ok(())
    }

    /// Includes come first in a file, so its own values override theirs.
    fn content(&mut self, reader: &mut Reader, parent: Node<'a>, site: Site) -> Result {
        for node in parent.children() {
            if !matches!(node.name(), "Component" | "Include") {
                reader.setting(node, site)?;
                continue;
            }
            let path = node.attribute("Path").map_or("", |path| path.value.trim());
            let instance = Arc::new(Place::follow(site.instance, site.anchor, path.into()));
            let site = Site { instance: &instance, ..site };
            reader.change(node, site, String::new(), Change::None);
            if node.name() == "Component" {
                self.content(reader, node, site)?;
            } else {
                let document = self.include(reader, node)?;
                self.read(reader, document, instance, String::new())?;
            }
        }
        Ok(())
    }

    fn include(&mut self, reader: &mut Reader, node: Node<'a>) -> Result<&'a Document> {
        let document = included(self.links, node).ok_or_else(|| {
            let message = "this leads to no configuration that can be read";
            reader.fault(node, "AEK_ConfigurationFileNotFound", message)
        })?;
        self.included_bytes += document.source().text.len() as u64;
        if self.open.contains(&document.id()) {
            return Err(reader.fault(node, "AEK_InvalidSyntax", "this would include itself"));
        }
        if self.open.len() > NESTING_LIMIT || self.included_bytes > EXPANDED_SIZE_LIMIT {
            let message = format!(
                "includes go deeper than {NESTING_LIMIT} files, or add more than {} GiB of text",
                EXPANDED_SIZE_LIMIT >> 30
            );
            return Err(reader.fault(node, "AEK_InvalidSyntax", message));
        }
        if self.validated.insert(document.id()) {
            files::validate(document, Kind::Configuration)?;
        }
        Ok(document)
    }
}
