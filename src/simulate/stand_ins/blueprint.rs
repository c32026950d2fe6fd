//! What every stand-in of one model has.

use std::collections::HashSet;
use std::sync::Arc;

use smp_artefacts::catalogue::{
    Access, Direction, Member, MemberKind, Origin, Shape, Type, TypeId, TypeModel, name_of,
};
use smp_conform_abi::*;

use super::form::{Form, kind_of};
use super::types::{Registry, options_of, raw_uuid};
use crate::target::{Fault, MemberShape};
use crate::value::Value;

#[derive(Default)]
pub(super) struct Blueprint {
    pub type_name: String,
    pub uuid: u128,
    pub members: Vec<Feature>,
    pub fields: Vec<Field>,
    pub properties: Vec<Property>,
    pub operations: Vec<Operation>,
    /// What the catalogue declares and a stand-in cannot have.
    pub omissions: Vec<String>,
}

/// An entry point, container, reference, event source or event sink.
pub(super) struct Feature {
    pub name: String,
    pub shape: MemberShape,
    /// The implementations that a container or reference takes; `None` is any.
    pub takes: Option<Vec<SmpcUuid>>,
}

pub(super) struct Field {
    pub name: String,
    pub form: Arc<Form>,
    pub initial: Value,
    pub options: Vec<Value>,
}

pub(super) struct Property {
    pub name: String,
    pub form: Arc<Form>,
    pub access: SmpcAccessKind,
    /// Its place in `fields`.
    pub attached: Option<usize>,
}

pub(super) struct Operation {
    pub name: String,
    pub parameters: Vec<(String, Arc<Form>, SmpcDirectionKind)>,
}

impl Blueprint {
    pub fn new(registry: &mut Registry, model: &Type, uuid: u128) -> Result<Self, Fault> {
        let types = registry.types;
        let mut this = Self { type_name: model.qualified_name.clone(), uuid, ..Self::default() };
        let members = types.members(model.id);
        if !members.is_complete() {
            this.omissions.push("what it inherits from a type that no catalogue defines".into());
        }
        // A simulator knows a member by its name alone, so the most derived one stands.
        let mut seen = HashSet::new();
        let mut members: Vec<_> = (members.iter())
            .filter(|member| seen.insert((member.kind, member.name)))
            .filter_map(|member| members.get(member.kind, member.name))
            .filter(|member| types[member.owner].origin != Origin::BuiltIn)
            .collect();
        members.sort_by_key(|member| member.kind != MemberKind::Field);
        for member in members {
            match member.kind {
                MemberKind::Field => this.add_field(registry, member)?,
                MemberKind::Property => this.add_property(registry, member)?,
                MemberKind::Operation => this.add_operation(registry, member)?,
                _ => this.members.extend(feature(types, member)),
            }
        }
        Ok(this)
    }

    fn add_field(&mut self, registry: &mut Registry, field: &Member) -> Result<(), Fault> {
        match registry.form(field.ty)?.filter(|form| form.has_memory()) {
            Some(form) => self.fields.push(Field {
                name: field.name.to_owned(),
                initial: form.default_of(field),
                options: options_of(field),
                form,
            }),
            None => self.omissions.push(format!(
                "the field `{}`, whose type is unknown, holds a String8, or is larger than 1 MiB",
                field.name
            )),
        }
        Ok(())
    }

    /// A request carries only simple values, so a property of another type is left out.
    fn add_property<'a>(
        &mut self,
        registry: &mut Registry<'_, 'a>,
        property: &Member<'a>,
    ) -> Result<(), Fault> {
        let Some(form) = registry.form(property.ty)?.filter(|form| form.primitive.is_some()) else {
            return Ok(());
        };
        let link = property.node.child("AttachedField");
        let name = link.and_then(|link| registry.types.target(link)).map(name_of);
        let attached = (self.fields.iter())
            .position(|field| Some(&*field.name) == name && field.form.primitive == form.primitive);
        let access = match property.access() {
            Some(Access::ReadOnly) => SMPC_ACCESS_READ_ONLY,
            Some(Access::WriteOnly) => SMPC_ACCESS_WRITE_ONLY,
            _ => SMPC_ACCESS_READ_WRITE,
        };
        self.properties.push(Property { name: property.name.to_owned(), form, access, attached });
        Ok(())
    }

    fn add_operation(&mut self, registry: &mut Registry, operation: &Member) -> Result<(), Fault> {
        let mut parameters = Vec::new();
        for parameter in &operation.parameters {
            let Some(form) = registry.form(parameter.ty)? else { return Ok(()) };
            let direction = match parameter.direction {
                Some(Direction::Out) => SMPC_DIRECTION_OUT,
                Some(Direction::InOut) => SMPC_DIRECTION_IN_OUT,
                Some(Direction::Return) => SMPC_DIRECTION_RETURN,
                _ => SMPC_DIRECTION_IN,
            };
            parameters.push((parameter.name.to_owned(), form, direction));
        }
        self.operations.push(Operation { name: operation.name.to_owned(), parameters });
        Ok(())
    }
}

fn feature(types: &TypeModel, member: &Member) -> Option<Feature> {
    let kind = match member.kind {
        MemberKind::EntryPoint => SMPC_MEMBER_ENTRY_POINT,
        MemberKind::Container => SMPC_MEMBER_CONTAINER,
        MemberKind::Reference => SMPC_MEMBER_REFERENCE,
        MemberKind::EventSource => SMPC_MEMBER_EVENT_SOURCE,
        MemberKind::EventSink => SMPC_MEMBER_EVENT_SINK,
        _ => return None,
    };
    let (mut shape, mut takes) = (MemberShape { kind, ..MemberShape::default() }, None);
    if matches!(member.kind, MemberKind::Container | MemberKind::Reference) {
        let limit = |bound: u64| i64::try_from(bound).unwrap_or(i64::MAX);
        shape.bounds = member.bounds().map(|it| (limit(it.lower), it.upper.map_or(-1, limit)));
        takes = member.ty.and_then(|wanted| implementations(types, wanted));
    } else if let Some(Shape::Event { argument }) = member.ty.map(|id| &types[id].shape) {
        let primitive = argument.flatten().and_then(|argument| types[argument].primitive());
        shape.primitive = primitive.map_or(SMPC_PRIMITIVE_NONE, kind_of);
    }
    Some(Feature { name: member.name.to_owned(), shape, takes })
}

/// `None` where one of the simulator's own services, whose UUIDs are unknown, could be meant.
fn implementations(types: &TypeModel, wanted: TypeId) -> Option<Vec<SmpcUuid>> {
    let name = types[wanted].qualified_name.as_str();
    if name.starts_with("Smp::Services::")
        || matches!(name, "Smp::IObject" | "Smp::IComponent" | "Smp::IService")
    {
        return None;
    }
    let components = types.types().iter().filter(|ty| ty.kind.is_component());
    let fitting = components.filter(|ty| types.derives_from(ty.id, wanted) != Some(false));
    Some(fitting.filter_map(|ty| ty.uuid.map(raw_uuid)).collect())
}
