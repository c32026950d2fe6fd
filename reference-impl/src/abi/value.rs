//! `AnySimple` and `Uuid`.

use smp_conform_abi::*;

use super::call::{keep_text, keep_texts};
use super::convert::{Argument, Returned, require_buffer, text, unknown};
use super::handles::Session;
use crate::exception::{Result, Thrown};
use crate::value::{Primitive, Uuid, Value};

table! {
    VALUE: SmpcValueTable {}

    fn convert(_simulator, value: Value, kind: Primitive) -> Value { value.convert(kind) }
    fn are_equal(_simulator, left: Value, right: Value) -> bool { Ok(left == right) }
    fn parse_uuid(_simulator, text: String) -> Uuid { Uuid::parse(&text) }
    fn format_uuid(_simulator, uuid: Uuid) -> String { Ok(uuid.to_string()) }
    fn are_uuids_equal(_simulator, left: Uuid, right: Uuid) -> bool { Ok(left == right) }
}

pub(super) fn primitive(kind: SmpcPrimitiveKind) -> Result<Primitive> {
    let known = usize::try_from(kind).ok().and_then(|index| Primitive::ALL.get(index));
    known.copied().ok_or_else(|| unknown("primitive kind", kind))
}

pub(super) fn uuid(raw: SmpcUuid) -> Uuid {
    Uuid(u128::from_be_bytes(raw.bytes))
}

/// `keep` gives a string a C form that lasts long enough.
pub(super) fn raw_value(
    value: &Value,
    keep: impl FnOnce(&str) -> *const std::ffi::c_char,
) -> SmpcValue {
    let mut raw = SmpcValue { kind: value.kind() as SmpcPrimitiveKind, ..Default::default() };
    match value {
        Value::Char8(byte) => raw.integer = (*byte).into(),
        Value::Bool(flag) => raw.integer = (*flag).into(),
        Value::Float32(real) => raw.real = (*real).into(),
        Value::Float64(real) => raw.real = *real,
        Value::String8(text) => raw.text = keep(text),
        _ => raw.integer = value.integer().unwrap_or(0) as i64,
    }
    raw
}

impl Argument for Primitive {
    type Raw = SmpcPrimitiveKind;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        primitive(raw)
    }
}

impl Returned for Primitive {
    type Raw = SmpcPrimitiveKind;

    fn hand_out(self, _: &Session) -> Self::Raw {
        self as SmpcPrimitiveKind
    }
}

impl Argument for Uuid {
    type Raw = SmpcUuid;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        Ok(uuid(raw))
    }
}

impl Returned for Uuid {
    type Raw = SmpcUuid;

    fn hand_out(self, _: &Session) -> Self::Raw {
        SmpcUuid { bytes: self.0.to_be_bytes() }
    }
}

impl Argument for Value {
    type Raw = SmpcValue;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        let kind = primitive(raw.kind)?;
        let value = match kind {
            Primitive::None => Some(Self::None),
            Primitive::Char8 => raw.integer.try_into().ok().map(Self::Char8),
            Primitive::Bool => Some(Self::Bool(raw.integer != 0)),
            Primitive::UInt64 => Some(Self::UInt64(raw.integer as u64)),
            Primitive::Float32 => Some(Self::Float32(raw.real as f32)),
            Primitive::Float64 => Some(Self::Float64(raw.real)),
            Primitive::String8 => {
                // SAFETY: passed on from the caller.
                Some(Self::String8(unsafe { text(raw.text) }?.unwrap_or_default()))
            }
            _ => Self::from_integer(kind, raw.integer.into()),
        };
        value.ok_or_else(|| {
            Thrown::InvalidArgument.because(format!("{} is no {kind:?}", raw.integer))
        })
    }
}

impl Returned for Value {
    type Raw = SmpcValue;

    fn hand_out(self, _: &Session) -> Self::Raw {
        raw_value(&self, keep_text)
    }
}

/// # Safety
/// `raw` is null, or points to `length` values that are valid as the ABI describes them.
pub(super) unsafe fn read_values(
    raw: *const SmpcValue,
    length: u64,
    session: &Session,
) -> Result<Vec<Value>> {
    let indices = 0..require_buffer(raw, length)?;
    // SAFETY: passed on from the caller.
    indices.map(|index| unsafe { Value::read(raw.add(index).read(), session) }).collect()
}

/// # Safety
/// `places` has room for all the values.
pub(super) unsafe fn write_values(values: &[Value], places: *mut SmpcValue) {
    keep_texts(|keep| {
        for (index, value) in values.iter().enumerate() {
            // SAFETY: passed on from the caller.
            unsafe { places.add(index).write(raw_value(value, &mut *keep)) };
        }
    });
}
