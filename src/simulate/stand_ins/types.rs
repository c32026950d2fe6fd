//! Registers the value types of the catalogues with the target.

use std::collections::HashMap;
use std::sync::Arc;

use smp_artefacts::catalogue::{
    Member, MemberKind, Origin, Primitive, Shape, Type, TypeId, TypeModel, flag,
};
use smp_conform_abi::SmpcUuid;

use super::form::{Form, Parts, kind_of};
use crate::simulate::link::{call, required};
use crate::target::{Fault, Layout, Limits, Simulator, TypeShape, simple_value};
use crate::value::Value;

/// Types that nest deeper, or hold more, get no stand-in. So does one that contains itself.
const DEPTH_LIMIT: usize = 64;
const SIZE_LIMIT: usize = 1 << 20;

pub(super) fn raw_uuid(uuid: u128) -> SmpcUuid {
    SmpcUuid { bytes: uuid.to_be_bytes() }
}

/// A field's flags, as `publish_field` takes them.
pub(super) fn options_of(field: &Member) -> Vec<Value> {
    let is_transient = flag(field.node, "State", true).map(|is_state| !is_state);
    [(is_transient, "transient"), (field.input, "input"), (field.output, "output")]
        .into_iter()
        .filter(|(is_set, _)| *is_set == Some(true))
        .map(|(_, word)| Value::text(word))
        .collect()
}

pub(super) struct Registry<'m, 'a> {
    simulator: Simulator,
    pub types: &'m TypeModel<'a>,
    /// By UUID, since copies of a catalogue define one type.
    forms: HashMap<u128, Option<Arc<Form>>>,
    depth: usize,
}

impl<'m, 'a> Registry<'m, 'a> {
    pub fn new(simulator: Simulator, types: &'m TypeModel<'a>) -> Self {
        Self { simulator, types, forms: HashMap::new(), depth: 0 }
    }

    /// Registers a type on first use. `None` if it is unknown, or no value type.
    pub fn form(&mut self, id: Option<TypeId>) -> Result<Option<Arc<Form>>, Fault> {
        let types = self.types;
        let Some((ty, uuid)) = id.and_then(|id| Some((&types[id], types[id].uuid?))) else {
            return Ok(None);
        };
        if !self.forms.contains_key(&uuid) && self.depth < DEPTH_LIMIT {
            self.forms.insert(uuid, None);
            self.depth += 1;
            let form = match &ty.shape {
                Shape::Array { item, size, simple } => self.array(ty, uuid, *item, *size, *simple),
                Shape::Structure => self.structure(ty, uuid),
                _ => self.simple(ty, uuid),
            };
            self.depth -= 1;
            self.forms.insert(uuid, form?.map(Arc::new));
        }
        Ok(self.forms.get(&uuid).cloned().flatten())
    }

    /// `None` if the simulator has this type of the standard already.
    fn add(&self, ty: &Type, uuid: u128, shape: TypeShape) -> Result<Option<Value>, Fault> {
        let text = Value::Text(uuid::Uuid::from_u128(uuid).to_string());
        let is_standard = ty.origin == Origin::BuiltIn || ty.qualified_name.starts_with("Smp::");
        if is_standard && call(&self.simulator, "FindType", &[text])?.is_handle() {
            return Ok(None);
        }
        self.simulator.add_limited_type(ty.name, raw_uuid(uuid), shape, limits_of(ty)).map(Some)
    }

    fn simple(&self, ty: &Type, mut uuid: u128) -> Result<Option<Form>, Fault> {
        let Some(primitive) = ty.primitive() else { return Ok(None) };
        let kind = kind_of(primitive);
        let mut layout = Layout::Primitive(kind);
        let mut initial = match primitive {
            Primitive::Bool => Value::Bool(false),
            Primitive::String8 => Value::text(""),
            _ => Value::Integer(0),
        };
        match &ty.shape {
            Shape::Integer { .. } => drop(self.add(ty, uuid, TypeShape::Integer(kind))?),
            Shape::Float { .. } => drop(self.add(ty, uuid, TypeShape::Float(kind))?),
            Shape::String { length } => {
                let Some(length) = within_limit(*length) else { return Ok(None) };
                self.add(ty, uuid, TypeShape::Text { length })?;
                layout = Layout::Text { length };
            }
            Shape::Enumeration(literals) => {
                let numbered = || literals.iter().filter_map(|it| Some((it.name, it.value?)));
                if let Some(object) = self.add(ty, uuid, TypeShape::Enumeration { size: 4 })? {
                    for (name, number) in numbered() {
                        let (name, number) = (Value::text(name), Value::Integer(number.into()));
                        let arguments = [object.clone(), name, Value::text(""), number];
                        call(&self.simulator, "AddLiteral", &arguments)?;
                    }
                }
                let first = numbered().min_by_key(|(_, number)| *number != 0);
                initial = Value::Integer(first.map_or(0, |(_, number)| number.into()));
            }
            // The registry's own type, whichever catalogue describes it.
            _ => {
                let object =
                    call(&self.simulator, "GetPrimitiveType", &[Value::Integer(kind.into())])?;
                if object.is_handle() {
                    let text = call(&self.simulator, "GetTypeUuid", &[object])?;
                    uuid = u128::from_be_bytes(crate::target::uuid_of(&text)?.bytes);
                }
            }
        }
        let initial = simple_value(primitive.name(), &initial)?;
        Ok(Some(Form { uuid, primitive: Some(primitive), layout, initial, parts: Parts::None }))
    }

    fn array(
        &mut self,
        ty: &Type,
        uuid: u128,
        item: Option<TypeId>,
        size: Option<u64>,
        is_simple: bool,
    ) -> Result<Option<Form>, Fault> {
        let item = self.form(item)?.filter(|item| item.has_memory());
        let Some((item, count)) = item.zip(within_limit(size)) else { return Ok(None) };
        let layout = Layout::array(item.layout.clone(), count, None);
        if layout.size() > SIZE_LIMIT {
            return Ok(None);
        }
        let (item_size, is_simple) = (item.layout.size(), is_simple && item.primitive.is_some());
        self.add(
            ty,
            uuid,
            TypeShape::Array { item: raw_uuid(item.uuid), item_size, count, is_simple },
        )?;
        let initial = Value::List(vec![item.initial.clone(); count]);
        Ok(Some(Form { uuid, primitive: None, layout, initial, parts: Parts::Items(item) }))
    }

    /// A class is registered as a structure of its own fields and those of its bases.
    fn structure(&mut self, ty: &Type, uuid: u128) -> Result<Option<Form>, Fault> {
        let (mut layout, mut fields) = (Layout::Structure(Vec::new()), Vec::new());
        let types = self.types;
        for field in types.members(ty.id).of_kind(MemberKind::Field) {
            let Some(form) = self.form(field.ty)?.filter(|form| form.has_memory()) else {
                return Ok(None);
            };
            let offset = layout.offset_for(&form.layout);
            if offset + form.layout.size() > SIZE_LIMIT {
                return Ok(None);
            }
            if let Layout::Structure(members) = &mut layout {
                members.push((offset, form.layout.clone()));
            }
            fields.push((field, offset, form));
        }
        if let Some(object) = self.add(ty, uuid, TypeShape::Structure)? {
            for (field, offset, form) in &fields {
                let (object, of) = (required(&object)?, raw_uuid(form.uuid));
                self.simulator.add_field_to_type(
                    object,
                    field.name,
                    of,
                    *offset,
                    &options_of(field),
                )?;
            }
        }
        let initial = fields.iter().map(|(field, _, form)| form.default_of(field)).collect();
        let members = fields.into_iter().map(|(field, _, form)| (field.name.to_owned(), form));
        let parts = Parts::Members(members.collect());
        Ok(Some(Form { uuid, primitive: None, layout, initial: Value::List(initial), parts }))
    }
}

fn within_limit(count: Option<u64>) -> Option<usize> {
    usize::try_from(count?).ok().filter(|count| *count < SIZE_LIMIT)
}

fn limits_of(ty: &Type) -> Limits {
    let mut limits = Limits {
        integer: (i64::MIN, i64::MAX),
        float: (f64::MIN, f64::MAX),
        inclusive: (true, true),
    };
    match ty.shape {
        Shape::Integer { primitive, minimum, maximum } => {
            let (least, greatest) =
                primitive.and_then(Primitive::integer_range).unwrap_or_default();
            let narrow = |limit: i128| limit.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
            limits.integer =
                (narrow(minimum.unwrap_or(least)), narrow(maximum.unwrap_or(greatest)));
        }
        Shape::Float { minimum, maximum, min_inclusive, max_inclusive, .. } => {
            limits.float = (minimum.unwrap_or(f64::MIN), maximum.unwrap_or(f64::MAX));
            limits.inclusive = (min_inclusive, max_inclusive);
        }
        _ => {}
    }
    limits
}
