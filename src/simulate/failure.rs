//! Says why a run stopped, and where in the user's files.

use std::sync::LazyLock;

use regex::Regex;
use smp_artefacts::catalogue::TypeModel;
use smp_artefacts::{Library, Span};

use super::delivery::Delivery;
use super::record::Failure;
use crate::target::Fault;

pub(super) fn at(library: &Library, span: Span, kind: &str, message: &str) -> Failure {
    let source = library.source(span.file);
    Failure {
        file: Some(source.path.display().to_string()),
        line: Some(source.line(span.start).0),
        ..Failure::new(kind, message)
    }
}

/// The standard gives an `InvalidFile` no line, so that is taken from a message that has one.
pub(super) fn of_fault(doing: &str, fault: &Fault) -> Failure {
    static PLACE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"(?s)^(/.*?):(\d+)(?::\d+)?: (.*)$").expect("the pattern is valid")
    });
    let Fault::Thrown { kind, message, error_kind, .. } = fault else {
        return Failure::new("Unsupported", format!("{doing} {fault}"));
    };
    let kind = error_kind.as_ref().unwrap_or(kind);
    match PLACE.captures(message) {
        Some(parts) => Failure {
            file: Some(parts[1].to_owned()),
            line: parts[2].parse().ok(),
            ..Failure::new(kind, &parts[3])
        },
        None => Failure::new(kind, format!("{doing} {fault}")),
    }
}

/// A loader only knows that it has no factory. Here the cause is a catalogue that was not given.
pub(super) fn explain_missing_model(failure: &mut Failure, delivery: &Delivery, types: &TypeModel) {
    let is_cause = |model: smp_artefacts::xml::Node| {
        let name = model.attribute("Implementation")?;
        let source = model.document().source();
        let lines = source.line(model.span().start).0..=source.line(name.span.start).0;
        let is_here = failure.line.is_some_and(|line| lines.contains(&line))
            && failure.message.contains(name.value.trim());
        (is_here && types.find(name.value, source.id).is_none()).then(|| name.value.to_owned())
    };
    if let Some(name) = delivery.models().find_map(is_cause) {
        failure.message = format!(
            "no catalogue defines the model `{name}`, so it has no stand-in; \
             give its catalogue too, or its folder with --search-path"
        );
    }
}
