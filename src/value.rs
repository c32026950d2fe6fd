//! What goes into an ABI call, and what comes out.
#![forbid(unsafe_code)]

use std::fmt;

/// A pointer that the target handed out. It is compared and passed back, never followed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle(pub(crate) usize);

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    /// The result of a method that has none.
    Void,
    Null,
    Bool(bool),
    Integer(i128),
    /// Nanoseconds. Wider than a `Duration`, so that a scenario's own sums cannot overflow.
    Time(i128),
    Float(f64),
    Text(String),
    /// A literal of an enumeration, such as `Standby`.
    Symbol(String),
    Object(Handle),
    /// An `IPublication`.
    Receiver(Handle),
    /// An `IPublishOperation`.
    PublishOperation(Handle),
    /// An `IRequest`.
    Request(Handle),
    /// An `IStorageWriter` or an `IStorageReader`.
    Storage(Handle),
    /// An `AnySimple`: the name of its type, such as `Int32`, and what it holds. An empty one is
    /// `None` and holds `Void`.
    Simple(&'static str, Box<Value>),
    List(Vec<Value>),
}

impl Value {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn symbol(name: impl Into<String>) -> Self {
        Self::Symbol(name.into())
    }

    /// It is a pointer other than null.
    pub fn is_handle(&self) -> bool {
        matches!(
            self,
            Self::Object(_)
                | Self::Receiver(_)
                | Self::PublishOperation(_)
                | Self::Request(_)
                | Self::Storage(_)
        )
    }

    pub fn whole_number(&self) -> Option<i128> {
        match self {
            Self::Integer(number) | Self::Time(number) => Some(*number),
            _ => None,
        }
    }
}

/// The units of time, largest first, in nanoseconds.
pub const TIME_UNITS: [(&str, i128); 5] =
    [("h", 3_600_000_000_000), ("s", 1_000_000_000), ("ms", 1_000_000), ("us", 1_000), ("ns", 1)];

/// Of longer text, a report shows the start and the length.
const SHOWN_TEXT_LIMIT: usize = 4096;

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => out.write_str("normally"),
            Self::Null => out.write_str("null"),
            Self::Bool(flag) => write!(out, "{flag}"),
            Self::Integer(number) => write!(out, "{number}"),
            Self::Time(time) => {
                // Short times stay in nanoseconds, as the scenarios write them.
                let fits = |size: i128| time.abs() >= 1_000_000 && time % size == 0;
                let (unit, size) =
                    TIME_UNITS.into_iter().find(|(_, size)| fits(*size)).unwrap_or(("ns", 1));
                write!(out, "{} {unit}", time / size)
            }
            Self::Float(number) => write!(out, "{number:?}"),
            Self::Text(text) if text.len() > SHOWN_TEXT_LIMIT => {
                let start: String = text.chars().take(40).collect();
                write!(out, "{start:?}... ({} characters)", text.chars().count())
            }
            Self::Text(text) => write!(out, "{text:?}"),
            Self::Symbol(name) => out.write_str(name),
            Self::Object(_) => out.write_str("an object"),
            Self::Receiver(_) => out.write_str("a publication receiver"),
            Self::PublishOperation(_) => out.write_str("an operation being published"),
            Self::Request(_) => out.write_str("a request"),
            Self::Storage(_) => out.write_str("a storage writer or reader"),
            Self::Simple(kind, content) if **content == Self::Void => write!(out, "{kind}()"),
            Self::Simple(kind, content) => write!(out, "{kind}({content})"),
            Self::List(items) => {
                let items: Vec<String> = items.iter().map(Self::to_string).collect();
                write!(out, "[{}]", items.join(", "))
            }
        }
    }
}
