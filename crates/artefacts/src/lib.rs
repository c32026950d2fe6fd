//! Turns the files of a delivery into typed documents, with the position of every part.
//!
//! The linter and the reference's loaders both read through this crate. Typed views are lenient:
//! what is missing or malformed is `None`, because schema validation reports it.
#![forbid(unsafe_code)]

pub mod assembly;
pub mod catalogue;
pub mod configuration;
pub mod ecoa;
pub mod instances;
mod kind;
mod library;
pub mod link_base;
pub mod links;
pub mod manifest;
pub mod package;
pub mod path;
pub mod schedule;
pub mod schema;
mod source;
pub mod template;
pub mod time;
pub mod value;
pub mod xml;

pub use kind::{Edition, Kind};
pub use library::{Library, ReadError};
pub use source::{FileId, Position, Source, Span};
