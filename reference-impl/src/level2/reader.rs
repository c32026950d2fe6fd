//! Turns the links and the settings in a file into elements that own their data.

use std::fmt::Display;
use std::sync::Arc;

use smp_artefacts::assembly::Part;
use smp_artefacts::link_base::{self, LinkKind};
use smp_artefacts::path::Path;
use smp_artefacts::template::{Arguments, has_braces};
use smp_artefacts::xml::{Document, Node, Text};

use super::error::{ErrorKind, Origins};
use super::links::{Link, Reach};
use super::place::{Anchor, Place};
use super::settings::{Change, Setting};
use super::unresolved::{Action, Element, Layer};
use super::values::Literal;
use crate::exception::{Exception, Result};
use crate::value::Value;

/// Where an element stands.
#[derive(Clone, Copy)]
pub(super) struct Site<'s> {
    pub(super) instance: &'s Arc<Place>,
    pub(super) anchor: Option<&'s Arc<Anchor>>,
    /// Absent if braces are to stay as they are.
    pub(super) arguments: Option<&'s Arguments>,
    pub(super) layer: Layer,
}

#[derive(Default)]
pub(super) struct Reader {
    pub(super) origins: Origins,
    pub(super) elements: Vec<Element>,
}

impl Reader {
    /// For a fault that the file shows by itself. The element is named by its XPath (5.5.5.1).
    pub(super) fn fault(
        &mut self,
        node: Node,
        kind: ErrorKind,
        message: impl Display,
    ) -> Exception {
        let mut steps: Vec<String> = std::iter::successors(Some(node), |node| node.parent())
            .map(|node| match (node.attribute("Name"), node.parent()) {
                (_, None) => format!("/{}", node.name()),
                (Some(name), _) => format!("/{}[@Name='{}']", node.name(), name.value),
                (None, Some(parent)) => {
                    let before = parent.children_named(node.name()).take_while(|it| *it != node);
                    format!("/{}[{}]", node.name(), before.count() + 1)
                }
            })
            .collect();
        steps.reverse();
        self.origins.of(node).error(kind, &steps.concat(), message)
    }

    /// 5.2.1.2.e, 5.2.1.2.f
    pub(super) fn fill(
        &mut self,
        node: Node,
        text: &str,
        arguments: Option<&Arguments>,
    ) -> Result<String> {
        match arguments.map(|arguments| arguments.expand(text)) {
            None => Ok(text.into()),
            Some(Ok(filled)) => Ok(filled.into()),
            Some(Err(error)) => Err(self.fault(node, "AEK_TemplateArgumentDoesNotExist", error)),
        }
    }

    /// Empty if it is absent.
    pub(super) fn attribute(
        &mut self,
        node: Node,
        name: &str,
        arguments: Option<&Arguments>,
    ) -> Result<String> {
        self.fill(node, node.attribute(name).map_or("", |text| text.value), arguments)
    }

    /// A path in an assembly or a link base, which has no `..` (5.1.2.e).
    pub(super) fn place(
        &mut self,
        node: Node,
        text: &str,
        site: Site,
        kind: ErrorKind,
    ) -> Result<Place> {
        let text = self.fill(node, text, site.arguments)?;
        let fault = match Path::parse(&text) {
            _ if text.contains("..") => "must not contain `..`".into(),
            Err(error) if site.arguments.is_some() || !has_braces(&text) => {
                format!("is not a path: {error}")
            }
            _ => return Ok(Place::follow(site.instance, site.anchor, text)),
        };
        Err(self.fault(node, kind, format!("`{text}` {fault}")))
    }

    /// 5.2.7
    pub(super) fn link(&mut self, node: Node, site: Site, reach: Reach) -> Result {
        let Some(link_base::Link { kind, .. }) = link_base::Link::read(node, &Arguments::default())
        else {
            return Err(self.fault(node, "AEK_InvalidSyntax", "this is no kind of link"));
        };
        let mut end = |name, kind| {
            let end = node.child(name).unwrap_or(node);
            let Text { value, .. } = end.text();
            self.place(end, if value.is_empty() { "." } else { &value }, site, kind)
        };
        let ends = [
            end("OwnerPath", "AEK_CannotResolveLinkOwnerPath")?,
            end("ClientPath", "AEK_CannotResolveLinkClientPath")?,
        ];
        let mut reference = |name| {
            let child = node.child(name).filter(|_| kind == LinkKind::Interface);
            child.map(|it| self.fill(it, it.text().value.trim(), site.arguments)).transpose()
        };
        let references = [reference("Reference")?, reference("BackReference")?];
        self.add(node, site, Action::Link(Link { kind, ends, references, reach }));
        Ok(())
    }

    /// 5.3
    pub(super) fn link_base(
        &mut self,
        document: &Document,
        root: Place,
        arguments: Option<&Arguments>,
    ) -> Result {
        let (reach, layer) = match root {
            Place::AnyRoot => (Reach::AnyRoot, Layer::Loaded),
            _ => (Reach::Anywhere, Layer::InstanceFile),
        };
        let anchor = Arc::new(Anchor { place: Arc::new(root), model_name: None });
        let site = Site { instance: &anchor.place, anchor: Some(&anchor), arguments, layer };
        self.component_links(document.root(), site, reach)
    }

    /// Recurses as deep as the XML nests, which its reader limits.
    fn component_links(&mut self, parent: Node, site: Site, reach: Reach) -> Result {
        for node in parent.children() {
            if node.name() == "Link" {
                self.link(node, site, reach)?;
            } else if let Some(path) = node.attribute("Path").filter(|_| node.name() == "Component")
            {
                let place = self.place(node, path.value, site, "AEK_CannotResolveLinkOwnerPath")?;
                self.component_links(node, Site { instance: &Arc::new(place), ..site }, reach)?;
            }
        }
        Ok(())
    }

    /// 5.2.6
    pub(super) fn component_configuration(&mut self, node: Node, site: Site) -> Result {
        let path = node.attribute("InstancePath").map_or("", |path| path.value);
        let instance = Arc::new(self.place(node, path, site, "AEK_CannotResolveInstancePath")?);
        let site = Site { instance: &instance, ..site };
        self.change(node, site, String::new(), Change::None);
        node.children().try_for_each(|child| self.setting(child, site))
    }

    /// 5.2.2 to 5.2.5. Any other element is passed over.
    pub(super) fn setting(&mut self, node: Node, site: Site) -> Result {
        let (name, change) = match Part::of(node) {
            Some(Part::FieldValue) => {
                ("Field", Change::Field(self.literal(node, site, "AEK_FieldTypeMismatch")?))
            }
            Some(Part::PropertyValue) => {
                ("Property", Change::Property(self.simple(node, site, "AEK_PropertyTypeMismatch")?))
            }
            Some(Part::OperationCall) => {
                let given = node.children_named("Parameter").map(|parameter| {
                    let name = self.attribute(parameter, "Parameter", site.arguments)?;
                    Ok((name, self.simple(parameter, site, "AEK_OperationParameterTypeMismatch")?))
                });
                ("Operation", Change::Operation(given.collect::<Result<_>>()?))
            }
            Some(Part::GlobalEventHandler) => {
                let event = self.attribute(node, "GlobalEventName", site.arguments)?;
                ("EntryPointName", Change::Subscription { event })
            }
            Some(Part::Model | Part::Assembly | Part::Link) | None => return Ok(()),
        };
        let member = self.attribute(node, name, site.arguments)?.trim().to_owned();
        if site.anchor.is_none() && name == "Field" && member.contains("..") {
            let message = format!("`{member}` must not contain `..`"); // 5.1.2.e
            return Err(self.fault(node, "AEK_FieldDoesNotExist", message));
        }
        self.change(node, site, member, change);
        Ok(())
    }

    pub(super) fn change(&mut self, node: Node, site: Site, member: String, change: Change) {
        let setting = Setting { instance: Arc::clone(site.instance), member, change };
        self.add(node, site, Action::Setting(setting));
    }

    fn add(&mut self, node: Node, site: Site, action: Action) {
        self.elements.push(Element { origin: self.origins.of(node), layer: site.layer, action });
    }

    /// The `Value` in an element.
    fn simple(&mut self, parent: Node, site: Site, mismatch: ErrorKind) -> Result<Value> {
        match self.literal(parent.child("Value").unwrap_or(parent), site, mismatch)? {
            Literal::Simple(value) => Ok(value),
            _ => Err(self.fault(parent, mismatch, "this takes a simple value")),
        }
    }

    fn literal(&mut self, node: Node, site: Site, mismatch: ErrorKind) -> Result<Literal> {
        Literal::read(node, site.arguments).or_else(|why| {
            let mut kind = mismatch;
            for text in node.descendants().flat_map(Node::attributes) {
                // The schema could not judge a value that had a placeholder.
                if self.fill(node, text.value, site.arguments)? != text.value
                    && text.name == "Value"
                {
                    kind = "AEK_InvalidSyntax";
                }
            }
            Err(self.fault(node, kind, why))
        })
    }
}
