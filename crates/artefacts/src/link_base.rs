//! Links, in an assembly or a link base (Level 2, 5.2.7 and 5.3).

use std::borrow::Cow;

use crate::template::Arguments;
use crate::xml::{Node, Text};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LinkKind {
    Field,
    Event,
    Interface,
}

/// With its placeholders filled.
#[derive(Debug, Clone)]
pub struct Link<'a> {
    pub node: Node<'a>,
    pub kind: LinkKind,
    pub owner: Option<Text<'a>>,
    pub client: Option<Text<'a>>,
    pub reference: Option<Text<'a>>,
    pub back_reference: Option<Text<'a>>,
}

impl<'a> Link<'a> {
    pub fn read(node: Node<'a>, arguments: &Arguments) -> Option<Self> {
        let kind = match node.type_name()? {
            "FieldLink" => LinkKind::Field,
            "EventLink" => LinkKind::Event,
            "InterfaceLink" => LinkKind::Interface,
            _ => return None,
        };
        let mut link =
            Self { node, kind, owner: None, client: None, reference: None, back_reference: None };
        for child in node.children() {
            let (slot, default) = match child.name() {
                "OwnerPath" => (&mut link.owner, "."),
                "ClientPath" => (&mut link.client, "."),
                "Reference" => (&mut link.reference, ""),
                "BackReference" => (&mut link.back_reference, ""),
                _ => continue,
            };
            let mut text = child.text();
            if text.value.is_empty() {
                text.value = Cow::Borrowed(default);
            }
            *slot = arguments.fill(text);
        }
        Some(link)
    }
}
