//! Dynamic invocation (5.2.8): requests for what a component published, and their checks.

mod request;

use request::Request;
pub(crate) use request::{RequestId, Requests};

use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator, World};
use crate::tree::{Access, Interface, ObjectId, Tree};
use crate::value::{Primitive, Value};

impl Tree {
    /// Where an `IDynamicInvocation` has published its operations and properties.
    pub(crate) fn dynamic_receiver(&self, component: ObjectId) -> Result<ObjectId> {
        self.require(component, Interface::DynamicInvocation)?;
        Ok(self.component(component)?.receiver)
    }

    /// A request with zeros in it. An operation has none if a parameter is no simple value.
    fn operation_request(&self, id: ObjectId) -> Option<Request> {
        let operation = self.operation(id).ok()?;
        let zero = |id: ObjectId| self.zero_of(self.parameter(id).ok()?.value_type);
        let named = |&id: &ObjectId| Some((self[id].name.clone(), zero(id)?));
        Some(Request {
            operation: self[id].name.clone(),
            parameters: operation.parameters.iter().map(named).collect::<Option<_>>()?,
            returned: match operation.returned {
                Some(returned) => Some(zero(returned)?),
                None => None,
            },
        })
    }

    fn getter_request(&self, id: ObjectId) -> Option<Request> {
        let property = self.property(id).ok().filter(|it| it.access != Access::WriteOnly)?;
        let returned = Some(self.zero_of(property.value_type)?);
        Some(Request { operation: format!("get_{}", self[id].name), parameters: vec![], returned })
    }

    fn setter_request(&self, id: ObjectId) -> Option<Request> {
        let property = self.property(id).ok().filter(|it| it.access != Access::ReadOnly)?;
        let parameters = vec![(self[id].name.clone(), self.zero_of(property.value_type)?)];
        Some(Request { operation: format!("set_{}", self[id].name), parameters, returned: None })
    }

    /// For an operation, or else for the `get_NAME` or `set_NAME` of a property.
    fn named_request(&self, receiver: ObjectId, name: &str) -> Option<Request> {
        if let Some(operation) = self.operation_named(receiver, name) {
            return self.operation_request(operation);
        }
        match name.split_once('_')? {
            ("get", name) => self.getter_request(self.property_named(receiver, name)?),
            ("set", name) => self.setter_request(self.property_named(receiver, name)?),
            _ => None,
        }
    }

    fn zero_of(&self, value_type: ObjectId) -> Option<Value> {
        let primitive = self.registered(value_type).ok()?.definition.primitive();
        (primitive != Primitive::None).then(|| Value::zero(primitive))
    }
}

impl World {
    /// 5.2.8.1.c, 5.3.9.1.o
    pub(crate) fn create_request(
        &mut self,
        receiver: ObjectId,
        name: &str,
    ) -> Result<Option<RequestId>> {
        self.tree.named_request(receiver, name).map(|new| self.requests.add(new)).transpose()
    }

    pub(crate) fn create_operation_request(&mut self, id: ObjectId) -> Result<Option<RequestId>> {
        self.tree.operation(id)?;
        self.tree.operation_request(id).map(|new| self.requests.add(new)).transpose()
    }
}

impl Simulator {
    /// 5.2.8.1.d
    pub(crate) fn invoke(&self, component: ObjectId, request: RequestId) -> Result {
        let mut world = self.lock();
        let receiver = world.tree.dynamic_receiver(component)?;
        let World { tree, requests, .. } = &mut *world;
        let given = requests.get(request)?;
        given.check_against(tree.named_request(receiver, &given.operation))?;
        Self::call(&mut world, component, |dynamic| dynamic.invoke(self, component, request))
    }

    /// `IOperation::Invoke`.
    pub(crate) fn invoke_operation(&self, operation: ObjectId, request: RequestId) -> Result {
        let mut world = self.lock();
        world.tree.operation(operation)?;
        let expected = world.tree.operation_request(operation);
        world.requests.get(request)?.check_against(expected)?;
        let component = world.tree.performer(operation)?;
        Self::call(&mut world, component, |dynamic| dynamic.invoke(self, component, request))
    }

    pub(crate) fn property_value(&self, property: ObjectId) -> Result<Value> {
        let mut world = self.lock();
        let request = world.tree.getter_request(property);
        self.access(&mut world, property, request, None)?.return_value()
    }

    pub(crate) fn set_property_value(&self, property: ObjectId, value: Value) -> Result {
        let mut world = self.lock();
        let request = world.tree.setter_request(property);
        self.access(&mut world, property, request, Some(value)).map(drop)
    }

    /// Invokes the getter or, with a value, the setter of a property.
    fn access(
        &self,
        world: &mut Locked<'_>,
        property: ObjectId,
        request: Option<Request>,
        value: Option<Value>,
    ) -> Result<Request> {
        world.tree.property(property)?;
        let mut request = request.ok_or_else(|| {
            let verb = if value.is_some() { "written" } else { "read" };
            let name = &world.tree[property].name;
            Thrown::InvalidAccess.because(format!("{name} cannot be {verb} as a simple value"))
        })?;
        if let Some(value) = value {
            let refusal = request.set_parameter(0, value);
            refusal.map_err(|refusal| Thrown::InvalidAnyType.because(refusal.message))?;
        }
        let component = world.tree.performer(property)?;
        let id = world.requests.add(request)?;
        let outcome = Self::call(world, component, |dynamic| dynamic.invoke(self, component, id));
        outcome.and(world.requests.delete(id))
    }
}
