//! Replies and entries as values, and the text that a value is in a message.

use std::fmt;

use crate::target::Message;
use crate::value::Value;

const SECOND: i128 = 1_000_000_000;
/// Of a longer value, a report shows the start.
const SHOWN_LIMIT: usize = 300;

/// What a variable holds.
#[derive(Clone, Default)]
pub struct Fields {
    values: Vec<(String, Value)>,
    pub at: i128,
    /// `None` while the entry point runs.
    pub done: Option<i128>,
}

impl Fields {
    /// `name` is that of the call or entry point.
    pub fn of(name: &str, message: &Message, at: i128) -> Self {
        let read = |(field, text): &(String, String)| {
            let is_characters = name == "PINFO_Read" && field == "data";
            (field.clone(), if is_characters { Value::text(text) } else { from_text(text) })
        };
        Self { values: message.fields.iter().map(read).collect(), at, done: None }
    }

    pub fn get(&self, field: &str) -> Option<Value> {
        let own = |field: &str| self.values.iter().find(|(own, _)| own == field).map(|(_, v)| v);
        own(field).cloned().or_else(|| match field {
            "at" => Some(Value::Time(self.at)),
            "done" => self.done.map(Value::Time),
            "time" => {
                let part = |field| own(field).and_then(Value::whole_number);
                Some(Value::Time(part("seconds")? * SECOND + part("nanoseconds")?))
            }
            _ => None,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }
}

impl fmt::Display for Fields {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let worded = self.values.iter().map(|(field, value)| format!("{field} {}", show(value)));
        out.write_str(&worded.collect::<Vec<_>>().join(" and "))
    }
}

pub fn show(value: &Value) -> String {
    let text = value.to_string();
    match text.char_indices().nth(SHOWN_LIMIT) {
        Some((end, _)) => format!("{}... ({} characters)", &text[..end], text.chars().count()),
        None => text,
    }
}

/// Numbers and their lists are written as in JSON.
fn from_text(text: &str) -> Value {
    fn convert(json: &serde_json::Value) -> Option<Value> {
        if let Some(items) = json.as_array() {
            return items.iter().map(convert).collect::<Option<_>>().map(Value::List);
        }
        let number = json.as_number()?;
        number.as_i128().map(Value::Integer).or(number.as_f64().map(Value::Float))
    }
    let is_label = ["null", "untouched"].contains(&text)
        || (!text.is_empty() && text.chars().all(|c| c.is_ascii_uppercase() || c == '_'));
    let number = serde_json::from_str(text).ok().as_ref().and_then(convert);
    number.unwrap_or_else(|| if is_label { Value::symbol(text) } else { Value::text(text) })
}

pub fn to_text(value: &Value) -> String {
    match value {
        Value::Time(nanoseconds) => nanoseconds.to_string(),
        Value::Text(text) => text.clone(),
        Value::List(items) => {
            format!("[{}]", items.iter().map(to_text).collect::<Vec<_>>().join(","))
        }
        _ => value.to_string(),
    }
}

pub fn real_number(value: &Value) -> Option<f64> {
    match value {
        Value::Float(number) => Some(*number),
        _ => value.whole_number().map(|number| number as f64),
    }
}

/// A probe may write a whole floating point number with no point.
pub fn is_same(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::List(left), Value::List(right)) => {
            left.len() == right.len() && left.iter().zip(right).all(|(l, r)| is_same(l, r))
        }
        (Value::Float(number), other) | (other, Value::Float(number)) => {
            real_number(other) == Some(*number)
        }
        _ => to_text(left) == to_text(right),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_from_a_probe_keeps_its_value() {
        for text in ["18446744073709551615", "-5", "[1,[2.5,-3]]", "007", "OK", "a b", "[", ""] {
            assert_eq!(to_text(&from_text(text)), text);
        }
        assert!(is_same(&from_text("[2,1e+20]"), &from_text("[2.0,100000000000000000000.0]")));
        assert!(!is_same(&from_text("9007199254740993"), &from_text("9007199254740992")));
        assert!(matches!(from_text(&"[".repeat(100_000)), Value::Text(_)));
    }
}
