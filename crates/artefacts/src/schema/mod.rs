//! A validator for the part of XSD 1.0 that `schemas/` uses. `docs/schemas.md` lists that part.

mod attributes;
mod compile;
mod content;
mod definitions;
mod ecoa;
mod lexical;
mod model;
mod pattern;
mod smp;
#[cfg(test)]
mod tests;
mod validate;
mod wording;
mod xsi_type;

pub use definitions::SchemaError;
pub use model::Schema;

use crate::Span;
use crate::xml::Document;

/// Holds an SMP or ECOA artefact against the schema of its kind and edition. Any other document has
/// no schema, and gives `None`.
pub fn validate(document: &Document) -> Option<Vec<Fault>> {
    smp::validate(document).or_else(|| ecoa::validate(document))
}

/// One thing in a document that its schema forbids.
#[derive(Debug, Clone)]
pub struct Fault {
    /// The value, attribute name or element name at fault.
    pub span: Span,
    pub message: String,
    /// What was probably meant.
    pub suggestion: Option<String>,
    pub related: Option<(Span, String)>,
    /// The value, if the fault is that its type does not allow it.
    pub refused_value: Option<String>,
    /// The refused value holds placeholders, all for template parameters of the document. A loader
    /// goes on, and judges the value once they are replaced.
    pub is_placeholder: bool,
}
