//! Published operations, their parameters, and properties (5.3.9.1.i, 5.3.9.1.j, 5.3.9.2).

use super::{Interface, Kind, ObjectId, Tree, View};
use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::value::Uuid;

pub(crate) struct Operation {
    pub(crate) view: View,
    /// Without the return parameter.
    pub(crate) parameters: Vec<ObjectId>,
    pub(crate) returned: Option<ObjectId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    In,
    Out,
    InOut,
    Return,
}

pub(crate) struct Parameter {
    pub(crate) value_type: ObjectId,
    pub(crate) direction: Direction,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    ReadWrite,
    ReadOnly,
    WriteOnly,
}

pub(crate) struct Property {
    pub(crate) value_type: ObjectId,
    pub(crate) access: Access,
    pub(crate) view: View,
}

impl Tree {
    /// 5.3.9.1.i. Published again, an operation keeps its parameters.
    pub(crate) fn publish_operation(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        view: View,
    ) -> Result<ObjectId> {
        self.require_receiver(receiver)?;
        self.check_name(name)?;
        if let Some(id) = self.operation_named(receiver, name) {
            self[id].description = description.into();
            if let Kind::Operation(operation) = &mut self[id].kind {
                operation.view = view;
                if Choice::OperationStartsAnew.is_taken() {
                    (operation.parameters, operation.returned) = (Vec::new(), None);
                }
            }
            return Ok(id);
        }
        let operation = Operation { view, parameters: Vec::new(), returned: None };
        let id = self.push_owned(receiver, name, description, Kind::Operation(operation))?;
        self[receiver].children.get_or_insert_default().operations.insert(name.into(), id);
        Ok(id)
    }

    /// 5.3.9.2.b
    pub(crate) fn publish_parameter(
        &mut self,
        operation: ObjectId,
        name: &str,
        description: &str,
        type_uuid: Uuid,
        direction: Direction,
    ) -> Result {
        let is_return = direction == Direction::Return;
        // Catalogues, the standard's own too, give the return parameter this keyword as its name.
        if !(is_return && name == "return") {
            self.check_name(name)?;
        }
        if self.parameter_named(operation, name)?.is_some() {
            return Err(self.duplicate(operation, name));
        }
        let parameter = Parameter { value_type: self.type_with(type_uuid)?, direction };
        if is_return && self.operation(operation)?.returned.is_some() {
            let message = format!("{} has a return parameter already", self[operation].name);
            return Err(Thrown::InvalidArgument.because(message));
        }
        let id = self.push_owned(operation, name, description, Kind::Parameter(parameter))?;
        self[operation].children.get_or_insert_default().named.insert(name.into(), id);
        match &mut self[operation].kind {
            Kind::Operation(operation) if is_return => operation.returned = Some(id),
            Kind::Operation(operation) => operation.parameters.push(id),
            _ => {}
        }
        Ok(())
    }

    /// 5.3.9.1.j
    pub(crate) fn publish_property(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        property: Property,
    ) -> Result<ObjectId> {
        self.require_receiver(receiver)?;
        self.check_name(name)?;
        if let Some(id) = self.property_named(receiver, name) {
            self[id].description = description.into();
            self[id].kind = Kind::Property(property);
            return Ok(id);
        }
        let id = self.push_owned(receiver, name, description, Kind::Property(property))?;
        self[receiver].children.get_or_insert_default().properties.insert(name.into(), id);
        Ok(id)
    }

    /// 5.3.9.1.n
    pub(crate) fn operations(&self, receiver: ObjectId) -> Vec<ObjectId> {
        self[receiver].children.iter().flat_map(|all| all.operations.values().copied()).collect()
    }

    /// 5.3.9.1.m
    pub(crate) fn properties(&self, receiver: ObjectId) -> Vec<ObjectId> {
        self[receiver].children.iter().flat_map(|all| all.properties.values().copied()).collect()
    }

    pub(crate) fn operation_named(&self, receiver: ObjectId, name: &str) -> Option<ObjectId> {
        self[receiver].children.as_ref()?.operations.get(name).copied()
    }

    pub(crate) fn property_named(&self, receiver: ObjectId, name: &str) -> Option<ObjectId> {
        self[receiver].children.as_ref()?.properties.get(name).copied()
    }

    /// The return parameter is found too.
    pub(crate) fn parameter_named(
        &self,
        operation: ObjectId,
        name: &str,
    ) -> Result<Option<ObjectId>> {
        self.operation(operation)?;
        Ok(self.child(operation, name))
    }

    /// The component that carries out an operation or has a property, while that is published.
    pub(crate) fn performer(&self, published: ObjectId) -> Result<ObjectId> {
        let owner = self[published].owner;
        owner.filter(|&owner| self.offers(owner, Interface::DynamicInvocation)).ok_or_else(|| {
            let message = format!("no IDynamicInvocation has published {}", self[published].name);
            Thrown::InvalidOperationName.because(message)
        })
    }

    pub(crate) fn operation(&self, object: ObjectId) -> Result<&Operation> {
        match &self[object].kind {
            Kind::Operation(operation) => Ok(operation),
            _ => Err(self.lacks(object, Interface::Operation)),
        }
    }

    pub(crate) fn parameter(&self, object: ObjectId) -> Result<&Parameter> {
        match &self[object].kind {
            Kind::Parameter(parameter) => Ok(parameter),
            _ => Err(self.lacks(object, Interface::Parameter)),
        }
    }

    pub(crate) fn property(&self, object: ObjectId) -> Result<&Property> {
        match &self[object].kind {
            Kind::Property(property) => Ok(property),
            _ => Err(self.lacks(object, Interface::Property)),
        }
    }
}
