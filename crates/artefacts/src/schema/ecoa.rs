//! The embedded ECOA schemas, and the AS7 spelling of what AS6 and the examples of Part 4 write.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{Fault, Schema};
use crate::ecoa::{Basic, Edition, Kind};
use crate::xml::{Attribute, Document, Node};

macro_rules! embed {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_str!(concat!("../../schemas/ecoa/", $path)))),*]
    };
}

/// Those of AS7 in the order of `Kind`.
const FILES: &[(&str, &str)] = embed![
    "as7/types.xsd",
    "as7/component-type.xsd",
    "as7/implementation.xsd",
    "as7/assembly.xsd",
    "as7/deployment.xsd",
    "as7/workspace.xsd",
    "as6/types.xsd",
    "as7/shared.xsd",
];

pub(super) fn validate(document: &Document) -> Option<Vec<Fault>> {
    let (kind, edition) = document.ecoa_kind()?;
    let mut faults = schema(kind, edition).validate(document);
    if edition == Edition::As7 && !faults.is_empty() {
        respell(document, &mut faults);
    }
    Some(faults)
}

/// Compiled when it is first needed.
pub(super) fn schema(kind: Kind, edition: Edition) -> &'static Schema {
    static COMPILED: [OnceLock<Schema>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    let index = if edition == Edition::As6 { Kind::ALL.len() } else { kind as usize };
    COMPILED[index].get_or_init(|| {
        Schema::compile(FILES[index].0, FILES).expect("a test compiles every embedded schema")
    })
}

/// A message, and the text to write instead.
type Advice = (String, Option<String>);

fn renamed(old: &str, new: &str) -> Advice {
    (format!("`{old}` is an older spelling; AS7 writes `{new}`"), Some(new.to_owned()))
}

fn dropped(old: &str, instead: &str) -> Advice {
    (format!("`{old}` belongs to AS6; in AS7 {instead}"), None)
}

fn respell(document: &Document, faults: &mut Vec<Fault>) {
    let (mut advice, mut stand_ins) = (FxHashMap::default(), FxHashMap::default());
    for node in document.root().descendants() {
        advice.extend(element_advice(node).map(|found| (node.span(), found)));
        for attribute in node.attributes() {
            if let Some(found) = name_advice(node, &attribute) {
                stand_ins.extend(found.1.clone().map(|name| (node.span(), name)));
                advice.insert(attribute.name_span, found);
            }
            advice.extend(value_advice(node, &attribute).map(|found| (attribute.span, found)));
        }
    }
    // An attribute under its old name is not missing too.
    faults.retain(|fault| {
        let lacks = |name| fault.message.ends_with(&format!("lacks the attribute `{name}`"));
        !stand_ins.get(&fault.span).is_some_and(lacks)
    });
    for fault in faults {
        if let Some(found) = advice.remove(&fault.span) {
            (fault.message, fault.suggestion) = found;
        }
    }
}

fn element_advice(node: Node) -> Option<Advice> {
    Some(match (node.parent()?.name(), node.name()) {
        ("library", old @ "fixedarray") => renamed(old, "fixedArray"),
        ("library", old @ "variantrecord") => renamed(old, "variantRecord"),
        ("library", old @ "types") => dropped(old, "definitions stand directly in `library`"),
        ("library", old @ "use") => dropped(old, "a name such as `library.Type` is enough"),
        _ => return None,
    })
}

fn name_advice(node: Node, attribute: &Attribute) -> Option<Advice> {
    Some(match (node.name(), attribute.name) {
        ("array" | "fixedArray", old @ "itemType") => renamed(old, "type"),
        ("value", old @ "valnum") => renamed(old, "valNum"),
        ("instance", old @ "type") if attribute.namespace.is_none() => {
            renamed(old, "componentType")
        }
        ("simple", old @ "precision") => dropped(old, "a type has no precision"),
        (_, old @ "comment") => dropped(old, "a comment is the child element `doc`"),
        _ => return None,
    })
}

fn value_advice(node: Node, attribute: &Attribute) -> Option<Advice> {
    let old = attribute.value;
    let is_quantity = matches!(
        (node.name(), attribute.name),
        ("constant", "value") | (_, "minRange" | "maxRange" | "maxNumber" | "valNum")
    );
    let is_name = matches!(attribute.name, "type" | "selectType") && attribute.namespace.is_none();
    let new = match old.split_once(':') {
        Some(("ECOA", name)) if is_name && Basic::ALL.iter().any(|basic| basic.name() == name) => {
            name.to_owned()
        }
        Some((library, name)) if is_name || (is_quantity && old.starts_with('%')) => {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || "_%".contains(c);
            let is_name = |part: &str| !part.is_empty() && part.chars().all(is_plain);
            (is_name(library) && is_name(name)).then(|| format!("{library}.{name}"))?
        }
        _ if old.len() == 1 && node.name() == "constant" && is_quantity => format!("'{old}'"),
        _ => return None,
    };
    Some(renamed(old, &new))
}
