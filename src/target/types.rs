//! The type registry, and the types in it (5.3.10).

use std::ptr::null_mut;

use smp_conform_abi::*;

use super::fields::{Lasting, Type, description_of, field_spec};
use super::marshal::*;
use super::operations::{Operation, operation_table};
use super::simulator::{Fault, Simulator};
use crate::value::{Handle, Value};

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "GetPrimitiveType": type_registry.get_primitive_type(kind: PrimitiveKind) -> Object;
    "FindType": type_registry.get_type(type_name: Type) -> Object;
    "GetTypeKind": types.get_primitive_type_kind(type_object: Object) -> PrimitiveKind;
    "GetTypeUuid": types.get_uuid(type_object: Object) -> Uuid;
    "GetTypeSize": types.get_size(array_type: Object) -> UInt64;
    "GetItemType": types.get_item_type(array_type: Object) -> Object;
    "AddLiteral": types.add_literal(
        enumeration: Object, name: Lasting, description: Lasting, value: Int32);
};

/// Which of the registry's calls to make.
#[derive(Clone, Copy)]
pub enum TypeShape {
    Float(SmpcPrimitiveKind),
    Integer(SmpcPrimitiveKind),
    Enumeration { size: usize },
    Array { item: SmpcUuid, item_size: usize, count: usize, is_simple: bool },
    Text { length: usize },
    Structure,
    Class { base: SmpcUuid },
}

/// The least and the greatest value of a number type.
#[derive(Clone, Copy)]
pub struct Limits {
    pub integer: (i64, i64),
    pub float: (f64, f64),
    pub inclusive: (bool, bool),
}

/// Every integer kind can hold the range from zero to this.
const NUMBER_MAXIMUM: u8 = 100;

pub fn uuid_of(text: &Value) -> Result<SmpcUuid, Fault> {
    Uuid::hold(text)
}

pub fn kind_of(literal: &Value) -> Result<SmpcPrimitiveKind, Fault> {
    PrimitiveKind::hold(literal)
}

impl Simulator {
    pub fn add_type(&self, name: &str, uuid: SmpcUuid, shape: TypeShape) -> Result<Value, Fault> {
        let (integer, float) = ((0, NUMBER_MAXIMUM.into()), (0.0, NUMBER_MAXIMUM.into()));
        self.add_limited_type(name, uuid, shape, Limits { integer, float, inclusive: (true, true) })
    }

    pub fn add_limited_type(
        &self,
        name: &str,
        uuid: SmpcUuid,
        shape: TypeShape,
        limits: Limits,
    ) -> Result<Value, Fault> {
        let mut spec = SmpcTypeSpec {
            size: size_of::<SmpcTypeSpec>(),
            name: Lasting::hold(&Value::text(name))?,
            description: Lasting::hold(&description_of(name))?,
            unit: c"".as_ptr(),
            uuid,
            float_minimum: limits.float.0,
            float_maximum: limits.float.1,
            integer_minimum: limits.integer.0,
            integer_maximum: limits.integer.1,
            minimum_inclusive: limits.inclusive.0,
            maximum_inclusive: limits.inclusive.1,
            ..Default::default()
        };
        let table = &self.target.type_registry;
        let (call, function) = match shape {
            TypeShape::Float(kind) => {
                spec.primitive = kind;
                ("type_registry.add_float_type", table.add_float_type)
            }
            TypeShape::Integer(kind) => {
                spec.primitive = kind;
                ("type_registry.add_integer_type", table.add_integer_type)
            }
            TypeShape::Enumeration { size } => {
                spec.memory_size = size as i64;
                ("type_registry.add_enumeration_type", table.add_enumeration_type)
            }
            TypeShape::Array { item, item_size, count, is_simple } => {
                (spec.other_uuid, spec.simple_array) = (item, is_simple);
                (spec.memory_size, spec.count) = (item_size as i64, count as i64);
                ("type_registry.add_array_type", table.add_array_type)
            }
            TypeShape::Text { length } => {
                spec.count = length as i64;
                ("type_registry.add_string_type", table.add_string_type)
            }
            TypeShape::Structure => ("type_registry.add_structure_type", table.add_structure_type),
            TypeShape::Class { base } => {
                spec.other_uuid = base;
                ("type_registry.add_class_type", table.add_class_type)
            }
        };
        let mut result = null_mut();
        // SAFETY: the text is never freed, and the result outlives the call.
        self.call(call, function, |add, handle| unsafe { add(handle, &spec, &mut result) })?;
        Ok(object(result))
    }

    pub fn add_field_to_type(
        &self,
        structure: Handle,
        name: &str,
        type_uuid: SmpcUuid,
        offset: usize,
        options: &[Value],
    ) -> Result<(), Fault> {
        let spec = SmpcFieldSpec { type_uuid, ..field_spec(name, options)? };
        // SAFETY: the text is never freed.
        self.call("types.add_field", self.target.types.add_field, |add, handle| unsafe {
            add(handle, structure.pointer(), &spec, offset as i64)
        })
    }
}
