//! What the two processes tell each other.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::value::Value;

/// Its paths are absolute, because a worker has a folder of its own.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Plan {
    pub paths: Vec<PathBuf>,
    pub search_paths: Vec<PathBuf>,
    pub until_ns: i64,
}

/// A run gives its instances, activities, fields and properties in this order, then `Finished`.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Record {
    /// What the worker is about to do, so that a crash can be placed.
    Phase(String),
    /// The worker makes progress, and has nothing to show for it yet.
    Alive,
    Warning(String),
    Instance(Instance),
    Activity(Entry),
    Field(String, Json),
    Property(String, Json),
    Finished,
    Failed(Failure),
    /// The command cannot run at all.
    Unusable(String),
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Instance {
    pub path: String,
    #[serde(rename = "type")]
    pub type_name: String,
    /// `None` at the top level.
    pub container: Option<String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub references: BTreeMap<String, Vec<String>>,
    /// The operations that were called while the files were loaded.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub calls: Vec<Call>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Call {
    pub operation: String,
    pub arguments: Json,
}

/// One line of the timeline.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub time_ns: i64,
    pub task: String,
    pub activity: String,
    pub path: String,
    /// The input of a transfer, or the task that is executed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Json>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arguments: Option<Json>,
    /// The entry points that an emitted event reached.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub handlers: Vec<String>,
    /// The target came to the activity, and never called the model.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub skipped: bool,
}

#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub kind: String,
    pub file: Option<String>,
    pub line: Option<usize>,
    pub message: String,
}

impl Failure {
    pub fn new(kind: &str, message: impl Into<String>) -> Self {
        Self { kind: kind.to_owned(), message: message.into(), ..Self::default() }
    }
}

/// Times are nanoseconds. JSON has no number that is not finite, so those are text.
pub(super) fn json_of(value: &Value) -> Json {
    match value {
        Value::Simple("Float32", content) => match **content {
            // The shortest digits that name this `f32`, not those of its widening.
            Value::Float(wide) => {
                json_of(&Value::Float((wide as f32).to_string().parse().unwrap_or(wide)))
            }
            _ => json_of(content),
        },
        Value::Simple(_, content) => json_of(content),
        Value::Bool(flag) => (*flag).into(),
        Value::Integer(number) | Value::Time(number) => {
            serde_json::Number::from_i128(*number).into()
        }
        Value::Float(number) if number.is_finite() => (*number).into(),
        Value::Float(number) if number.is_nan() => "NaN".into(),
        Value::Float(number) => if *number > 0.0 { "INF" } else { "-INF" }.into(),
        Value::Text(text) => text.as_str().into(),
        Value::List(items) => items.iter().map(json_of).collect(),
        _ => Json::Null,
    }
}
