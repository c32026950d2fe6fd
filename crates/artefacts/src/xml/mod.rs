//! XML as people save it, read into a tree that knows its positions.

mod decode;
mod document;
mod general;
mod limits;
mod node;
mod plain;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use decode::decode;
pub use document::Document;
pub use limits::{DEPTH_LIMIT, FILE_SIZE_LIMIT};
pub use node::{Attribute, Node, NodeId, Text};

pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
pub const XLINK: &str = "http://www.w3.org/1999/xlink";

/// What kept a file from being read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    Unreadable,
    Encoding,
    Malformed,
    Limit,
}

/// A problem, the offset at which it shows, and a message.
pub(crate) type Failure = (Problem, usize, String);
