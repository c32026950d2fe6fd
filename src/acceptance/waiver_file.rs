//! The TOML file of waivers.

use jiff::civil::Date;
use serde::Deserialize;
use toml::{Spanned, Value};

use crate::report::Waiver;
use crate::suite::STANDARDS;

pub const FORMAT: i64 = 1;

/// Read first, since a later format may have keys that this one refuses.
#[derive(Deserialize)]
struct Versioned {
    format: Option<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    waiver: Vec<Spanned<Entry>>,
}

/// A misspelt `expires` must not make a waiver last for ever, so unknown keys are refused.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    test: Option<String>,
    standard: Option<String>,
    clause: Option<String>,
    reason: String,
    reference: Option<String>,
    expires: Option<Value>,
}

pub fn parse(text: &str) -> Result<Vec<Waiver>, String> {
    let malformed = |error: toml::de::Error| error.to_string().trim_end().to_owned();
    match toml::from_str::<Versioned>(text).map_err(malformed)?.format {
        Some(FORMAT) => {}
        Some(other) => {
            return Err(format!("it has format {other}, and this release reads only {FORMAT}"));
        }
        None => return Err(format!("it must start with `format = {FORMAT}`")),
    }
    let entries = toml::from_str::<Contents>(text).map_err(malformed)?.waiver.into_iter();
    let checked = entries.map(|entry| {
        let start = entry.span().start;
        entry.into_inner().checked().map_err(|cause| {
            format!("the waiver at line {} {cause}", text[..start].matches('\n').count() + 1)
        })
    });
    checked.collect()
}

impl Entry {
    fn checked(self) -> Result<Waiver, String> {
        let Self { test, standard, clause, reason, reference, expires } = self;
        if reason.trim().is_empty() {
            return Err("has an empty `reason`".into());
        }
        let standards = STANDARDS.join(", ");
        match (&test, &standard, &clause) {
            (None, _, None) => return Err("names neither a `test` nor a `clause`".into()),
            // The standards' numbers overlap.
            (None, None, _) => return Err(format!("needs its clause's `standard`: {standards}")),
            (_, Some(name), _) if !STANDARDS.contains(&name.as_str()) => {
                return Err(format!("has the standard `{name}`, which is none of {standards}"));
            }
            _ => {}
        }
        let expires = expires.as_ref().map(day).transpose()?;
        Ok(Waiver { test, standard, clause, reason, reference, expires })
    }
}

fn day(value: &Value) -> Result<Date, String> {
    let text = match value {
        Value::String(text) => text.clone(),
        Value::Datetime(date) => date.to_string(),
        other => other.to_string(),
    };
    Date::strptime("%Y-%m-%d", &text)
        .map_err(|_| format!("has `expires = {text}`, which is no day such as 2030-06-30"))
}
