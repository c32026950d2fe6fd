//! Opens an artefact, and holds it against its schema (5.7.2.2.a, 5.7.3.2.a, 5.7.4.2.a).

use std::path::Path;

use smp_artefacts::xml::Document;
use smp_artefacts::{Kind, Library, schema};

use super::error::{ErrorKind, Origins};
use crate::exception::Result;

/// The file that a load call names.
pub(crate) fn open<'a>(library: &'a Library, path: &Path, kind: Kind) -> Result<&'a Document> {
    let document = library.open(path).map_err(|error| {
        let error_kind = match kind {
            Kind::Assembly if !path.exists() => "AEK_AssemblyFileNotFound",
            Kind::Configuration if !path.exists() => "AEK_ConfigurationFileNotFound",
            _ => syntax(kind), // The tables have no kind for the other files.
        };
        Origins::default().at(library, error.span).file_error(error_kind, &error.message)
    })?;
    validate(document, kind)?;
    Ok(document)
}

/// A value with a placeholder is judged once that is filled.
pub(crate) fn validate(document: &Document, kind: Kind) -> Result {
    let root = document.root();
    if document.kind() != Some(kind) {
        let (namespace, name) = (root.namespace().unwrap_or_default(), root.name());
        let message = format!("this is no {}: its root is `{name}` of `{namespace}`", kind.noun());
        return Err(Origins::default().of(root).file_error(syntax(kind), message));
    }
    let faults = schema::validate(document).unwrap_or_default();
    let Some(fault) = faults.iter().find(|fault| !fault.is_placeholder) else { return Ok(()) };
    let origin = Origins::default().within(document.source(), fault.span);
    Err(origin.file_error(fault.error_kind(document).unwrap_or(syntax(kind)), &fault.message))
}

fn syntax(kind: Kind) -> ErrorKind {
    if kind == Kind::Schedule { "SEK_InvalidSyntax" } else { "AEK_InvalidSyntax" }
}
