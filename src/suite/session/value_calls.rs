//! Calls that make values and take them apart, without the target.

use super::builtins::{Builtin, builtin_table};
use super::{Answer, Session};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::Plain;
use crate::target::{ExceptionDetails, Fault, simple_value};
use crate::value::Value;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    None() |_| simple_value("None", &Value::Void);
    Char8(value as Plain: value) |_| simple_value("Char8", value);
    Bool(value as Plain: value) |_| simple_value("Bool", value);
    Int8(value as Plain: value) |_| simple_value("Int8", value);
    UInt8(value as Plain: value) |_| simple_value("UInt8", value);
    Int16(value as Plain: value) |_| simple_value("Int16", value);
    UInt16(value as Plain: value) |_| simple_value("UInt16", value);
    Int32(value as Plain: value) |_| simple_value("Int32", value);
    UInt32(value as Plain: value) |_| simple_value("UInt32", value);
    Int64(value as Plain: value) |_| simple_value("Int64", value);
    UInt64(value as Plain: value) |_| simple_value("UInt64", value);
    Float32(value as Plain: value) |_| simple_value("Float32", value);
    Float64(value as Plain: value) |_| simple_value("Float64", value);
    Duration(value as Plain: value) |_| simple_value("Duration", value);
    DateTime(value as Plain: value) |_| simple_value("DateTime", value);
    String8(value as Plain: value) |_| simple_value("String8", value);
    KindOf(value as Plain: Value::Simple(name, _)) |_| Ok(Value::Symbol(format!("PTK_{name}")));
    ContentOf(value as Plain: Value::Simple(_, content)) |_| Ok((**content).clone());

    Item(list as Plain: Value::List(items), index as Plain: Value::Integer(index)) |_| {
        let item = usize::try_from(*index).ok().and_then(|index| items.get(index));
        Ok(item.cloned().unwrap_or(Value::Null))
    };
    Repeat(text as Plain: Value::Text(text), count as Plain: Value::Integer(count @ 0..=1_000_000))
        |_| Ok(Value::Text(text.repeat(*count as usize)));
    Contains(text as Plain: Value::Text(text), part as Plain: Value::Text(part))
        |_| Ok(Value::Bool(text.contains(part)));
    IsTypeName(name as Plain: Value::Text(name)) |_| Ok(Value::Bool(is_type_name(name)));
    LowerCase(text as Plain: Value::Text(text)) |_| Ok(Value::Text(text.to_lowercase()));

    ExceptionName() |session| session.last_exception(|details, _| details.name)?;
    ExceptionDescription() |session| session.last_exception(|details, _| details.description)?;
    ExceptionMessage() |session| session.last_exception(|_, message| Value::Text(message))?;
    ExceptionSender() |session| session.last_exception(|details, _| details.sender)?;
};

/// Identifiers joined by `::`. The arguments of a template are not looked at.
fn is_type_name(name: &str) -> bool {
    let name = name.split('<').next().unwrap_or(name);
    name.strip_prefix("::").unwrap_or(name).split("::").all(|part| {
        let is_identifier = part.starts_with(|first: char| !first.is_ascii_digit())
            && part.chars().all(|character| character.is_alphanumeric() || character == '_');
        is_identifier || part == "(anonymous namespace)"
    })
}

impl Session {
    fn last_exception(&self, part: fn(ExceptionDetails, String) -> Value) -> StepResult<Answer> {
        match self.notes().last_exception.clone() {
            Some(Fault::Thrown { details: Some(details), message, .. }) => {
                Ok(Ok(part(*details, message)))
            }
            Some(other) => Err(Stop::deviation(
                "an exception that derives from Smp::Exception",
                format!("the call {other}, which does not"),
            )),
            None => Err(Stop::blocked("no call has thrown an exception")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::is_type_name;

    #[test]
    fn a_type_name_has_the_form_of_cpp() {
        for name in ["Unit", "::demo::Unit", "demo::_Tank<int, 3>"] {
            assert!(is_type_name(name), "{name}");
        }
        for name in ["", "demo.Unit", "demo::", "N4demo4Unit E", "4Unit"] {
            assert!(!is_type_name(name), "{name}");
        }
    }
}
