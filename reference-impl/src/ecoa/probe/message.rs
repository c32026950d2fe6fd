//! Messages, and values as their text.

use std::fmt::Display;
use std::str::FromStr;
use std::time::Duration;

use smp_artefacts::ecoa::Basic;

use crate::ecoa::error::{Result, misuse};
use crate::ecoa::model::Parameter;
use crate::ecoa::value::Type;
use crate::ecoa::{Status, Value};

/// An entry point, a container call or its reply.
#[derive(Default)]
pub(crate) struct Message {
    pub(crate) name: String,
    pub(crate) subject: String,
    pub(crate) fields: Vec<(String, String)>,
}

impl From<Status> for Message {
    fn from(status: Status) -> Self {
        Self::default().with("status", status)
    }
}

impl Message {
    pub(super) fn new(name: &str, subject: &str) -> Self {
        Self { name: name.into(), subject: subject.into(), fields: Vec::new() }
    }

    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.fields.push((name.into(), value.to_string()));
        self
    }

    pub(super) fn with_values(self, parameters: &[Parameter], values: &[Value]) -> Self {
        parameters.iter().zip(values).fold(self, |all, (it, value)| all.with(&it.name, value))
    }

    pub(super) fn with_time(self, time: Duration) -> Self {
        self.with("seconds", time.as_secs()).with("nanoseconds", time.subsec_nanos())
    }

    fn field(&self, name: &str) -> Option<&str> {
        self.fields.iter().find(|(known, _)| known == name).map(|(_, text)| text.as_str())
    }

    /// A field that is left out is empty.
    pub(super) fn text(&self, name: &str) -> &str {
        self.field(name).unwrap_or_default()
    }

    /// A field that is left out is zero.
    pub(super) fn number<T: FromStr<Err: Display> + Default>(&self, name: &str) -> Result<T> {
        self.field(name).map_or_else(|| Ok(T::default()), |_| self.parsed(name))
    }

    /// `None` for a number, which stands for a value that has no label.
    pub(super) fn label<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        if self.text(name).parse::<i64>().is_ok() { Ok(None) } else { self.parsed(name).map(Some) }
    }

    fn parsed<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        let text = self.text(name);
        text.parse().or_else(|error| misuse(format!("`{name}` cannot be `{text}`: {error}")))
    }

    pub(super) fn value(&self, name: &str, kind: &Type) -> Result<Value> {
        let Some(text) = self.field(name) else { return Ok(kind.zero()) };
        let mut rest = text;
        match read(&mut rest, kind) {
            Some(value) if rest.trim().is_empty() && kind.holds(&value) => Ok(value),
            _ => misuse(format!("the type of `{name}` cannot hold `{text}`")),
        }
    }

    /// The values of an operation's parameters, which must be all that the message has.
    pub(super) fn values(&self, parameters: &[Parameter]) -> Result<Vec<Value>> {
        self.values_beside(&[], parameters)
    }

    pub(super) fn values_beside(
        &self,
        others: &[&str],
        parameters: &[Parameter],
    ) -> Result<Vec<Value>> {
        let is_known = |name| others.contains(&name) || parameters.iter().any(|it| it.name == name);
        if let Some((name, _)) = self.fields.iter().find(|(name, _)| !is_known(name.as_str())) {
            return misuse(format!("`{}` has no parameter `{name}`", self.subject));
        }
        parameters.iter().map(|parameter| self.value(&parameter.name, &parameter.kind)).collect()
    }
}

/// Takes one value off the front of `text`. The type bounds the depth.
fn read(text: &mut &str, kind: &Type) -> Option<Value> {
    let Some(basic) = kind.basic() else { return read_list(text, kind).map(Value::List) };
    let (number, rest) = text.split_at(text.find([',', ']']).unwrap_or(text.len()));
    let value = match basic {
        Basic::Float32 => Value::Real(number.trim().parse::<f32>().ok()?.into()),
        Basic::Double64 => Value::Real(number.trim().parse().ok()?),
        _ => Value::Integer(number.trim().parse().ok()?),
    };
    *text = rest;
    Some(value)
}

fn read_list(text: &mut &str, kind: &Type) -> Option<Vec<Value>> {
    skip(text, '[')?;
    let mut items = Vec::new();
    while skip(text, ']').is_none() {
        if !items.is_empty() {
            skip(text, ',')?;
        }
        items.push(read(text, &kind.type_after(&items)?)?);
    }
    Some(items)
}

fn skip(text: &mut &str, mark: char) -> Option<()> {
    text.trim_start().strip_prefix(mark).map(|rest| *text = rest)
}
