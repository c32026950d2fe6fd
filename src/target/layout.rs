//! How C lays out the value of a field, and how its bytes read as a value.
#![forbid(unsafe_code)]

use smp_conform_abi::*;

use super::marshal::{AnySimple, Argument, mismatch};
use super::simple::{simple_value, type_name};
use super::simulator::Fault;
use crate::value::Value;

#[derive(Debug, Clone)]
pub enum Layout {
    Primitive(SmpcPrimitiveKind),
    /// Up to `length` characters and a NUL.
    Text {
        length: usize,
    },
    Array {
        item: Box<Layout>,
        stride: usize,
        count: usize,
    },
    /// Each member with its offset.
    Structure(Vec<(usize, Layout)>),
}

impl Layout {
    /// Items lie side by side, unless `stride` sets them further apart.
    pub fn array(item: Self, count: usize, stride: Option<usize>) -> Self {
        Self::Array { stride: stride.unwrap_or(0).max(item.size()), item: Box::new(item), count }
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Primitive(SMPC_PRIMITIVE_CHAR8..=SMPC_PRIMITIVE_UINT8) => 1,
            Self::Primitive(SMPC_PRIMITIVE_INT16 | SMPC_PRIMITIVE_UINT16) => 2,
            Self::Primitive(
                SMPC_PRIMITIVE_INT32 | SMPC_PRIMITIVE_UINT32 | SMPC_PRIMITIVE_FLOAT32,
            ) => 4,
            Self::Primitive(_) => 8,
            Self::Text { length } => length + 1,
            Self::Array { stride, count, .. } => stride.saturating_mul(*count).max(1),
            Self::Structure(_) => self.offset_for(self).max(1),
        }
    }

    fn alignment(&self) -> usize {
        match self {
            Self::Primitive(_) => self.size(),
            Self::Text { .. } => 1,
            Self::Array { item, .. } => item.alignment(),
            Self::Structure(members) => {
                members.iter().map(|(_, member)| member.alignment()).max().unwrap_or(1)
            }
        }
    }

    /// Where a compiler would put `next` after the members of this structure.
    pub fn offset_for(&self, next: &Self) -> usize {
        let ends =
            self.parts().into_iter().map(|(offset, part)| offset.saturating_add(part.size()));
        ends.max().unwrap_or(0).checked_next_multiple_of(next.alignment()).unwrap_or(usize::MAX)
    }

    fn parts(&self) -> Vec<(usize, &Self)> {
        match self {
            Self::Primitive(_) | Self::Text { .. } => Vec::new(),
            Self::Array { item, stride, count } => {
                (0..*count).map(|index| (index * stride, &**item)).collect()
            }
            Self::Structure(members) => members.iter().map(|(at, member)| (*at, member)).collect(),
        }
    }

    /// An array or a structure is a list. `bytes` holds at least `size()`.
    pub(super) fn read(&self, bytes: &[u8]) -> Value {
        match self {
            Self::Primitive(kind) => read_primitive(*kind, &bytes[..self.size()]),
            Self::Text { length } => {
                let text = bytes[..=*length].split(|byte| *byte == 0).next().unwrap_or_default();
                Value::Simple("String8", Box::new(Value::text(String::from_utf8_lossy(text))))
            }
            _ => Value::List(
                self.parts().iter().map(|(at, part)| part.read(&bytes[*at..])).collect(),
            ),
        }
    }

    /// A single value fills every part of an array or a structure.
    pub(super) fn write(&self, value: &Value, bytes: &mut [u8]) -> Result<(), Fault> {
        match (self, value) {
            (_, Value::Simple(_, content)) => self.write(content, bytes),
            (Self::Primitive(kind), _) => write_primitive(*kind, value, &mut bytes[..self.size()]),
            (Self::Text { length }, Value::Text(text)) if text.len() <= *length => {
                bytes[..=*length].fill(0);
                bytes[..text.len()].copy_from_slice(text.as_bytes());
                Ok(())
            }
            (Self::Text { length }, _) => {
                Err(mismatch(value, &format!("text of at most {length} bytes")))
            }
            (_, Value::List(items)) => {
                let parts = self.parts();
                if parts.len() != items.len() {
                    return Err(mismatch(value, &format!("a list of {}", parts.len())));
                }
                let mut pairs = parts.iter().zip(items);
                pairs.try_for_each(|((at, part), item)| part.write(item, &mut bytes[*at..]))
            }
            _ => {
                self.parts().iter().try_for_each(|(at, part)| part.write(value, &mut bytes[*at..]))
            }
        }
    }
}

/// Turns the host's byte order into little-endian, and back.
fn swap_if_big_endian(bytes: &mut [u8]) {
    if cfg!(target_endian = "big") {
        bytes.reverse();
    }
}

fn read_primitive(kind: SmpcPrimitiveKind, bytes: &[u8]) -> Value {
    let mut wide = [0; 8];
    wide[..bytes.len()].copy_from_slice(bytes);
    swap_if_big_endian(&mut wide[..bytes.len()]);
    let (bits, unused) = (u64::from_le_bytes(wide), 64 - 8 * bytes.len());
    let content = match kind {
        SMPC_PRIMITIVE_BOOL if bits <= 1 => Value::Bool(bits == 1),
        SMPC_PRIMITIVE_FLOAT32 => Value::Float(f32::from_bits(bits as u32).into()),
        SMPC_PRIMITIVE_FLOAT64 => Value::Float(f64::from_bits(bits)),
        SMPC_PRIMITIVE_CHAR8
        | SMPC_PRIMITIVE_UINT8
        | SMPC_PRIMITIVE_UINT16
        | SMPC_PRIMITIVE_UINT32
        | SMPC_PRIMITIVE_UINT64 => Value::Integer(bits.into()),
        _ => Value::Integer(((bits << unused).cast_signed() >> unused).into()),
    };
    // Bytes that are no value of the type stay a number, so that a report can show them.
    simple_value(type_name(kind).unwrap_or_default(), &content).unwrap_or(content)
}

fn write_primitive(kind: SmpcPrimitiveKind, value: &Value, bytes: &mut [u8]) -> Result<(), Fault> {
    if kind == SMPC_PRIMITIVE_STRING8 {
        return Err(Fault::Misuse("a String8 has no memory of its own".to_owned()));
    }
    let (raw, _) = AnySimple::hold(&simple_value(type_name(kind).unwrap_or_default(), value)?)?;
    let bits = match kind {
        SMPC_PRIMITIVE_FLOAT32 => (raw.real as f32).to_bits().into(),
        SMPC_PRIMITIVE_FLOAT64 => raw.real.to_bits(),
        _ => raw.integer.cast_unsigned(),
    };
    bytes.copy_from_slice(&bits.to_le_bytes()[..bytes.len()]);
    swap_if_big_endian(bytes);
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::mem::offset_of;

    use super::*;

    #[repr(C)]
    struct Sample {
        flag: bool,
        real: f32,
        name: [u8; 3],
        bins: [i16; 2],
        count: u64,
        last: i8,
    }

    fn sample() -> Layout {
        let members = [
            Layout::Primitive(SMPC_PRIMITIVE_BOOL),
            Layout::Primitive(SMPC_PRIMITIVE_FLOAT32),
            Layout::Text { length: 2 },
            Layout::array(Layout::Primitive(SMPC_PRIMITIVE_INT16), 2, None),
            Layout::Primitive(SMPC_PRIMITIVE_UINT64),
            Layout::Primitive(SMPC_PRIMITIVE_INT8),
        ];
        Layout::Structure(members.into_iter().fold(Vec::new(), |mut placed, member| {
            placed.push((Layout::Structure(placed.clone()).offset_for(&member), member));
            placed
        }))
    }

    #[test]
    fn values_lie_where_a_compiler_puts_them() {
        let (layout, mut bytes) = (sample(), [0; size_of::<Sample>()]);
        assert_eq!(layout.size(), bytes.len());
        let value = Value::List(vec![
            Value::Bool(true),
            Value::Float(1.5),
            Value::text("ab"),
            Value::Integer(-2),
            Value::Integer(u64::MAX.into()),
            Value::Integer(-128),
        ]);
        layout.write(&value, &mut bytes).unwrap();
        assert_eq!(bytes[offset_of!(Sample, flag)], 1);
        assert_eq!(bytes[offset_of!(Sample, real)..][..4], 1.5_f32.to_ne_bytes());
        assert_eq!(bytes[offset_of!(Sample, name)..][..3], *b"ab\0");
        assert_eq!(bytes[offset_of!(Sample, bins) + 2..][..2], (-2_i16).to_ne_bytes());
        assert_eq!(bytes[offset_of!(Sample, count)..][..8], [255; 8]);
        assert_eq!(bytes[offset_of!(Sample, last)], 128);
        assert_eq!(
            layout.read(&bytes).to_string(),
            "[Bool(true), Float32(1.5), String8(\"ab\"), [Int16(-2), Int16(-2)], \
             UInt64(18446744073709551615), Int8(-128)]"
        );
    }

    #[test]
    fn a_value_that_does_not_fit_is_refused() {
        for (layout, value, cause) in [
            (sample(), Value::List(Vec::new()), "a list of 6"),
            (Layout::Text { length: 2 }, Value::text("abc"), "at most 2 bytes"),
            (Layout::Primitive(SMPC_PRIMITIVE_INT8), Value::Integer(128), "a valid Int8"),
        ] {
            let error = layout.write(&value, &mut [0; 64]).unwrap_err().to_string();
            assert!(error.ends_with(cause), "{error}");
        }
    }
}
