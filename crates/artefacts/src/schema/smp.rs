//! The embedded SMP schemas, and which of them a document answers to.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::{Fault, Schema};
use crate::xml::Document;
use crate::{Edition, Kind};

macro_rules! embed {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_str!(concat!("../../schemas/smp/", $path)))),*]
    };
}

const FILES: &[(&str, &str)] = embed![
    "2020/catalogue.xsd",
    "2020/configuration.xsd",
    "2020/elements.xsd",
    "2020/package.xsd",
    "2020/types.xsd",
    "2025/catalogue.xsd",
    "2025/configuration.xsd",
    "2025/elements.xsd",
    "2025/package.xsd",
    "2025/types.xsd",
    "level2/assembly.xsd",
    "level2/link-base.xsd",
    "level2/schedule.xsd",
    "shared/components.xsd",
    "shared/elements.xsd",
    "shared/link.xsd",
    "shared/types.xsd",
    "shared/values.xsd",
    "shared/xlink.xsd",
];

pub(super) fn validate(document: &Document) -> Option<Vec<Fault>> {
    let (kind, edition) = document.kind_and_edition()?;
    let mut faults = schema(kind, edition).validate(document);
    if matches!(kind, Kind::Assembly | Kind::Schedule) && !faults.is_empty() {
        let parameters = document.root().children_named("Parameter");
        let declared = parameters.filter_map(|p| Some(p.attribute("Name")?.value)).collect();
        for fault in &mut faults {
            fault.is_placeholder =
                fault.refused_value.as_ref().is_some_and(|value| is_template(value, &declared));
        }
    }
    Some(faults)
}

/// Compiled when it is first needed.
pub(super) fn schema(kind: Kind, edition: Edition) -> &'static Schema {
    static COMPILED: [[OnceLock<Schema>; 2]; Kind::ALL.len()] =
        [const { [const { OnceLock::new() }; 2] }; Kind::ALL.len()];
    COMPILED[kind as usize][edition as usize].get_or_init(|| {
        let folder = match edition {
            _ if kind.is_level_2() => "level2",
            Edition::Of2020 => "2020",
            Edition::Of2025 => "2025",
        };
        let entry = format!("{folder}/{}.xsd", kind.noun().replace(' ', "-"));
        Schema::compile(&entry, FILES).expect("a test compiles every embedded schema")
    })
}

/// It has placeholders, and each is for a declared parameter. `{{` is a plain brace.
fn is_template(mut text: &str, declared: &FxHashSet<&str>) -> bool {
    let mut has_placeholder = false;
    while let Some((_, rest)) = text.split_once('{') {
        text = match (rest.strip_prefix('{'), rest.split_once('}')) {
            (Some(after), _) => after,
            (None, Some((name, after))) if declared.contains(name) => {
                has_placeholder = true;
                after
            }
            _ => return false,
        };
    }
    has_placeholder
}

impl Fault {
    /// What a Level 2 loader throws for this fault of `document` (Tables 5-1 and 5-2).
    pub fn error_kind(&self, document: &Document) -> Option<&'static str> {
        let before = &document.source().text[..self.span.start as usize];
        let attribute =
            before.strip_suffix(['"', '\'']).map(|rest| rest.trim_end_matches(['=', ' ']));
        let attribute = attribute.and_then(|rest| rest.rsplit([' ', '\t', '\r', '\n']).next());
        let element = before.rsplit('<').next().and_then(|tag| tag.split_whitespace().next());
        let is_type = attribute.is_some_and(|name| name.ends_with(":type"));
        Some(match (document.kind()?, attribute, element) {
            (Kind::Schedule, Some("Name"), _) => "SEK_InvalidName",
            (Kind::Schedule, _, Some("Parameter")) if is_type => "SEK_UnknownTemplateArgumentType",
            (Kind::Schedule, _, Some("Argument")) if is_type => {
                "SEK_ActivityUnknownTemplateArgType"
            }
            (Kind::Schedule, ..) => "SEK_InvalidSyntax",
            (Kind::Catalogue | Kind::Package | Kind::Configuration, ..) => return None,
            (_, Some("Name"), _) => "AEK_InvalidName",
            (_, _, Some("Parameter" | "Argument")) if is_type => "AEK_UnknownTemplateArgumentType",
            _ => "AEK_InvalidSyntax",
        })
    }
}
