//! Converts an `AnySimple` to the ABI's form and back.

use std::ffi::CString;
use std::ptr::null;

use smp_conform_abi::*;

use super::enumerations::PRIMITIVE_KINDS;
use super::marshal::{Argument, Parameter, Returned, Text, c_string, mismatch};
use super::simulator::Fault;
use crate::value::Value;

pub(super) struct AnySimple;

/// The name of a primitive type, such as `Int32`.
pub(super) fn type_name(kind: SmpcPrimitiveKind) -> Option<&'static str> {
    PRIMITIVE_KINDS.get(usize::try_from(kind).ok()?)?.strip_prefix("PTK_")
}

pub fn primitive_kind(name: &str) -> Option<SmpcPrimitiveKind> {
    (SMPC_PRIMITIVE_NONE..=SMPC_PRIMITIVE_STRING8).find(|kind| type_name(*kind) == Some(name))
}

/// An `AnySimple` of the type with that name, if the type can hold `content`.
pub fn simple_value(name: &str, content: &Value) -> Result<Value, Fault> {
    let kind = primitive_kind(name).and_then(|kind| Some((kind, type_name(kind)?)));
    let (kind, name) = kind.ok_or_else(|| mismatch(&Value::text(name), "a primitive type"))?;
    let content =
        fit(kind, content).ok_or_else(|| mismatch(content, &format!("a valid {name}")))?;
    Ok(Value::Simple(name, Box::new(content)))
}

/// The one form in which a type holds that content, so that equal values compare equal.
fn fit(kind: SmpcPrimitiveKind, content: &Value) -> Option<Value> {
    fn within<T: TryFrom<i128>>(content: &Value) -> Option<i128> {
        content.whole_number().filter(|number| T::try_from(*number).is_ok())
    }
    let real = || match content {
        Value::Float(number) => Some(*number),
        Value::Text(text) => text.parse().ok(),
        other => other.whole_number().map(|number| number as f64),
    };
    match (kind, content) {
        (SMPC_PRIMITIVE_NONE, Value::Void)
        | (SMPC_PRIMITIVE_BOOL, Value::Bool(_))
        | (SMPC_PRIMITIVE_STRING8, Value::Text(_) | Value::Null) => Some(content.clone()),
        (SMPC_PRIMITIVE_CHAR8, Value::Text(text)) => {
            u8::try_from(text.parse::<char>().ok()?).ok().map(character)
        }
        (SMPC_PRIMITIVE_CHAR8, _) => within::<u8>(content).map(|code| character(code as u8)),
        (SMPC_PRIMITIVE_INT8, _) => within::<i8>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_UINT8, _) => within::<u8>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_INT16, _) => within::<i16>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_UINT16, _) => within::<u16>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_INT32, _) => within::<i32>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_UINT32, _) => within::<u32>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_INT64, _) => within::<i64>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_UINT64, _) => within::<u64>(content).map(Value::Integer),
        (SMPC_PRIMITIVE_FLOAT32, _) => real().map(|number| Value::Float((number as f32).into())),
        (SMPC_PRIMITIVE_FLOAT64, _) => real().map(Value::Float),
        (SMPC_PRIMITIVE_DURATION | SMPC_PRIMITIVE_DATE_TIME, _) => {
            within::<i64>(content).map(Value::Time)
        }
        _ => None,
    }
}

fn character(code: u8) -> Value {
    Value::text(char::from(code))
}

impl Argument for AnySimple {
    const PARAMETER: Parameter = Parameter::Plain;
    type Held = (SmpcValue, Option<CString>);
    type Raw = SmpcValue;

    fn hold(value: &Value) -> Result<Self::Held, Fault> {
        let wrong = || mismatch(value, "a value with a type, such as Int32(5)");
        let Value::Simple(name, content) = value else { return Err(wrong()) };
        let kind = primitive_kind(name).ok_or_else(wrong)?;
        let (mut raw, mut text) = (SmpcValue { kind, ..SmpcValue::default() }, None);
        match &**content {
            Value::Bool(flag) => raw.integer = (*flag).into(),
            // A `UInt64` keeps its bits.
            Value::Integer(number) | Value::Time(number) => raw.integer = *number as i64,
            Value::Float(number) => raw.real = *number,
            Value::Text(content) if kind == SMPC_PRIMITIVE_CHAR8 => {
                raw.integer = content.chars().next().map_or(0, u32::from).into();
            }
            Value::Text(content) => text = Some(c_string(content)?),
            _ => {}
        }
        Ok((raw, text))
    }

    fn raw((raw, text): &Self::Held) -> SmpcValue {
        SmpcValue { text: text.as_ref().map_or(null(), |text| text.as_ptr()), ..*raw }
    }
}

impl Returned for AnySimple {
    type Raw = SmpcValue;

    unsafe fn read(raw: SmpcValue) -> Value {
        let Some(name) = type_name(raw.kind) else {
            return Value::Simple("UnknownKind", Box::new(Value::Integer(raw.kind.into())));
        };
        let content = match raw.kind {
            SMPC_PRIMITIVE_NONE => Value::Void,
            SMPC_PRIMITIVE_CHAR8 => character(raw.integer as u8),
            SMPC_PRIMITIVE_BOOL => Value::Bool(raw.integer != 0),
            SMPC_PRIMITIVE_UINT64 => Value::Integer(raw.integer.cast_unsigned().into()),
            SMPC_PRIMITIVE_FLOAT32 | SMPC_PRIMITIVE_FLOAT64 => Value::Float(raw.real),
            SMPC_PRIMITIVE_DURATION | SMPC_PRIMITIVE_DATE_TIME => Value::Time(raw.integer.into()),
            // SAFETY: the caller's promise.
            SMPC_PRIMITIVE_STRING8 => unsafe { Text::read(raw.text) },
            _ => Value::Integer(raw.integer.into()),
        };
        Value::Simple(name, Box::new(content))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_crosses_the_abi_unchanged() {
        for (name, content) in [
            ("None", Value::Void),
            ("Char8", Value::Integer(255)),
            ("Bool", Value::Bool(true)),
            ("Int8", Value::Integer(-128)),
            ("UInt64", Value::Integer(u64::MAX.into())),
            ("Float32", Value::Float(0.1)),
            ("Duration", Value::Integer(-5)),
            ("String8", Value::text("é")),
        ] {
            let value = simple_value(name, &content).unwrap();
            let held = AnySimple::hold(&value).unwrap();
            // SAFETY: `held` owns the text.
            assert_eq!(unsafe { AnySimple::read(AnySimple::raw(&held)) }, value);
        }
    }

    #[test]
    fn content_that_a_type_cannot_hold_is_refused() {
        for (name, content) in [
            ("Int8", Value::Integer(128)),
            ("UInt64", Value::Integer(-1)),
            ("Char8", Value::text("ab")),
            ("Bool", Value::Integer(1)),
        ] {
            let error = simple_value(name, &content).unwrap_err().to_string();
            assert!(error.ends_with(&format!("is not a valid {name}")), "{error}");
        }
    }
}
