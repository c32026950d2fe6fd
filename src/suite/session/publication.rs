//! Calls that publish fields, operations and properties, and that reach the memory of a field.
//!
//! An owner is a component that has been told to publish, or an array or a structure of one. What
//! it publishes has the label `owner.name`.

use std::collections::HashMap;

use smp_conform_abi::SMPC_PRIMITIVE_INT64;

use super::builtins::{Builtin, builtin_table};
use super::{Answer, Session, lock};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::{Object, Plain};
use crate::target::{
    Fault, FieldMemory, FieldShape, Layout, PUBLISH_OPERATION, PUBLISH_PARAMETER, PUBLISH_PROPERTY,
    description_of, kind_of,
};
use crate::value::Value::{Bool, Integer, List, Symbol, Text};
use crate::value::{Handle, Value};

/// What the scenario has published, by label.
#[derive(Default)]
pub struct Publications(HashMap<String, Published>);

#[derive(Clone)]
enum Published {
    /// An array or a structure that is published by hand has no memory of its own.
    Field(Option<&'static FieldMemory>),
    Operation(Value),
    Property,
}

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    PublishField(owner as Plain: Text(owner), name as Plain: Text(name), state as Plain: Bool(state))
        |session| {
        let options = if *state { vec![] } else { vec![Value::text("transient")] };
        session.publish_primitive(owner, name, &Integer(SMPC_PRIMITIVE_INT64.into()), &options)?
    };
    PublishField(owner as Plain: Text(owner), name as Plain: Text(name), kind as Plain: kind @ Symbol(_))
        |session| session.publish_primitive(owner, name, kind, &[])?;
    PublishField(owner as Plain: Text(owner), name as Plain: Text(name), kind as Plain: kind,
        options as Plain: List(options))
        |session| session.publish_primitive(owner, name, kind, options)?;

    PublishTypedField(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of)
        |session| session.publish_typed(owner, name, of, &[])?;
    PublishTypedField(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of,
        options as Plain: List(options))
        |session| session.publish_typed(owner, name, of, options)?;
    PublishByType(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of)
        |session| session.publish_by_type(owner, name, of, &[])?;
    PublishByType(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of,
        options as Plain: List(options))
        |session| session.publish_by_type(owner, name, of, options)?;

    PublishSimpleArray(owner as Plain: Text(owner), name as Plain: Text(name), count as Plain: count)
        |session| {
        session.publish_simple_array(owner, name, count, &Integer(SMPC_PRIMITIVE_INT64.into()), &[])?
    };
    PublishSimpleArray(owner as Plain: Text(owner), name as Plain: Text(name), count as Plain: count,
        kind as Plain: kind)
        |session| session.publish_simple_array(owner, name, count, kind, &[])?;
    PublishSimpleArray(owner as Plain: Text(owner), name as Plain: Text(name), count as Plain: count,
        kind as Plain: kind, options as Plain: List(options))
        |session| session.publish_simple_array(owner, name, count, kind, options)?;

    PublishArray(owner as Plain: Text(owner), name as Plain: Text(name))
        |session| session.publish(owner, name, FieldShape::Array, None, &[])?;
    PublishArray(owner as Plain: Text(owner), name as Plain: Text(name), options as Plain: List(options))
        |session| session.publish(owner, name, FieldShape::Array, None, options)?;
    PublishStructure(owner as Plain: Text(owner), name as Plain: Text(name))
        |session| session.publish(owner, name, FieldShape::Structure, None, &[])?;
    PublishStructure(owner as Plain: Text(owner), name as Plain: Text(name),
        options as Plain: List(options))
        |session| session.publish(owner, name, FieldShape::Structure, None, options)?;

    PublishOperation(owner as Plain: Text(owner), name as Plain: Text(name))
        |session| session.publish_operation(owner, name, &description_of(name), &Value::symbol("VK_All"))?;
    PublishOperation(owner as Plain: Text(owner), name as Plain: Text(name),
        description as Plain: description, view as Plain: view)
        |session| session.publish_operation(owner, name, description, view)?;
    PublishParameter(operation as Plain: Text(operation), name as Plain: Text(name), type_name as Plain: of)
        |session| session.publish_parameter(operation, name, of, &Value::symbol("PDK_In"))?;
    PublishParameter(operation as Plain: Text(operation), name as Plain: Text(name), type_name as Plain: of,
        direction as Plain: direction)
        |session| session.publish_parameter(operation, name, of, direction)?;
    PublishProperty(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of)
        |session| session.publish_property(owner, name, of, &Value::symbol("AK_ReadWrite"), None)?;
    PublishProperty(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of,
        access as Plain: access)
        |session| session.publish_property(owner, name, of, access, None)?;
    PublishProperty(owner as Plain: Text(owner), name as Plain: Text(name), type_name as Plain: of,
        access as Plain: access, description as Plain: description, view as Plain: view)
        |session| session.publish_property(owner, name, of, access, Some((description, view)))?;

    ValueOf(field as Plain: Text(field)) |session| Ok(session.memory(field)?.read());
    Assign(field as Plain: Text(field), value as Plain: value)
        |session| session.memory(field)?.write(value).map(|()| Value::Void);
    Names(objects as Plain: List(objects)) |session| Ok(List(session.names(objects)?));
    Offers(object as Object: object, interface as Plain: Text(interface)) |session| {
        if session.lean_on("Implements", &[object.clone(), Value::text(interface)])? != Bool(true) {
            return Err(Stop::unsupported(format!("the object is no {interface}, and need not be"), true));
        }
        Ok(Value::Void)
    };
};

/// No scenario needs more items, or bytes in one.
const COUNT_LIMIT: usize = 65_536;

pub(super) fn count_of(value: &Value) -> StepResult<usize> {
    let count = value.whole_number().and_then(|number| usize::try_from(number).ok());
    count.filter(|count| *count <= COUNT_LIMIT).ok_or_else(|| {
        Stop::faulty_scenario(format!("{value} is not a number from 0 to {COUNT_LIMIT}"))
    })
}

/// For what the toolkit finds wrong before the target is called.
pub(super) fn checked<T>(result: Result<T, Fault>) -> StepResult<T> {
    result.map_err(Stop::faulty_scenario)
}

impl Session {
    pub(super) fn receiver(&self, owner: &str) -> StepResult<Handle> {
        let receiver = lock(&self.cast).receivers.get(owner).copied();
        receiver.ok_or_else(|| Stop::blocked(format!("{owner:?} has no publication receiver")))
    }

    fn publication(&self, label: &str) -> Option<Published> {
        lock(&self.cast).publications.0.get(label).cloned()
    }

    fn note_published(&self, owner: &str, name: &str, published: Published) {
        lock(&self.cast).publications.0.insert(format!("{owner}.{name}"), published);
    }

    /// The simulator's object for a label. It is asked for each time, as `Unpublish` ends it.
    pub(super) fn published_object(&'static self, label: &str) -> StepResult<Option<Value>> {
        let (Some(published), Some((owner, name))) =
            (self.publication(label), label.rsplit_once('.'))
        else {
            return Ok(None);
        };
        let (owner, name) = (Value::text(owner), Value::text(name));
        let found = match published {
            Published::Field(_) => Some(self.lean_on("PublishedField", &[owner, name])?),
            Published::Operation(_) => self.find_listed("PublishedOperations", owner, &name)?,
            Published::Property => self.find_listed("PublishedProperties", owner, &name)?,
        };
        let lost = || Stop::blocked(format!("the simulator does not find {label:?} again"));
        found.filter(Value::is_handle).map(Some).ok_or_else(lost)
    }

    fn find_listed(
        &'static self,
        list: &str,
        owner: Value,
        name: &Value,
    ) -> StepResult<Option<Value>> {
        let List(objects) = self.lean_on(list, &[owner])? else { return Ok(None) };
        let position = self.names(&objects)?.iter().position(|known| known == name);
        Ok(position.map(|position| objects[position].clone()))
    }

    fn names(&'static self, objects: &[Value]) -> StepResult<Vec<Value>> {
        objects.iter().map(|object| self.lean_on("GetName", std::slice::from_ref(object))).collect()
    }

    /// Whoever reads or writes a field also learns whether the target wrote beside it.
    fn memory(&self, label: &str) -> StepResult<&'static FieldMemory> {
        let Some(Published::Field(Some(memory))) = self.publication(label) else {
            return Err(Stop::blocked(format!("no memory was published as {label:?}")));
        };
        match memory.damage() {
            0 => Ok(memory),
            count => Err(Stop::deviation(
                format!("the memory beside {label:?} stays as it was"),
                format!("{count} bytes of it overwritten"),
            )),
        }
    }

    fn publish(
        &self,
        owner: &str,
        name: &str,
        shape: FieldShape,
        layout: Option<Layout>,
        options: &[Value],
    ) -> StepResult<Answer> {
        let memory = checked(layout.map(FieldMemory::new).transpose())?;
        let answer =
            self.simulator()?.publish_field(self.receiver(owner)?, name, shape, memory, options);
        if let Ok(Value::Receiver(parts)) = answer {
            lock(&self.cast).receivers.insert(format!("{owner}.{name}"), parts);
        }
        Ok(answer.inspect(|_| self.note_published(owner, name, Published::Field(memory))))
    }

    fn publish_primitive(
        &self,
        owner: &str,
        name: &str,
        kind: &Value,
        options: &[Value],
    ) -> StepResult<Answer> {
        let kind = checked(kind_of(kind))?;
        self.publish(
            owner,
            name,
            FieldShape::Primitive(kind),
            Some(Layout::Primitive(kind)),
            options,
        )
    }

    fn publish_simple_array(
        &self,
        owner: &str,
        name: &str,
        count: &Value,
        kind: &Value,
        options: &[Value],
    ) -> StepResult<Answer> {
        let (item, count) = (checked(kind_of(kind))?, count_of(count)?);
        let layout = Layout::array(Layout::Primitive(item), count, None);
        self.publish(owner, name, FieldShape::SimpleArray { item, count }, Some(layout), options)
    }

    fn publish_typed(
        &'static self,
        owner: &str,
        name: &str,
        of: &Value,
        options: &[Value],
    ) -> StepResult<Answer> {
        let shape = FieldShape::Typed(self.raw_type_uuid(of)?);
        self.publish(owner, name, shape, Some(self.layout(of)), options)
    }

    fn publish_by_type(
        &'static self,
        owner: &str,
        name: &str,
        of: &Value,
        options: &[Value],
    ) -> StepResult<Answer> {
        let Value::Object(object) = self.lean_on("FindType", std::slice::from_ref(of))? else {
            return Err(Stop::blocked(format!("the registry does not find {of}")));
        };
        self.publish(owner, name, FieldShape::ByType(object), Some(self.layout(of)), options)
    }

    fn publish_operation(
        &self,
        owner: &str,
        name: &str,
        description: &Value,
        view: &Value,
    ) -> StepResult<Answer> {
        let receiver = Value::Receiver(self.receiver(owner)?);
        let arguments = [receiver, Value::text(name), description.clone(), view.clone()];
        Ok(PUBLISH_OPERATION.invoke(&self.simulator()?, &arguments).inspect(|operation| {
            self.note_published(owner, name, Published::Operation(operation.clone()));
        }))
    }

    fn publish_parameter(
        &'static self,
        operation: &str,
        name: &str,
        of: &Value,
        direction: &Value,
    ) -> StepResult<Answer> {
        let Some(Published::Operation(operation)) = self.publication(operation) else {
            return Err(Stop::blocked(format!("the operation {operation:?} was never published")));
        };
        let arguments = [
            operation,
            Value::text(name),
            description_of(name),
            self.type_uuid(of)?,
            direction.clone(),
        ];
        Ok(PUBLISH_PARAMETER.invoke(&self.simulator()?, &arguments))
    }

    fn publish_property(
        &'static self,
        owner: &str,
        name: &str,
        of: &Value,
        access: &Value,
        description_and_view: Option<(&Value, &Value)>,
    ) -> StepResult<Answer> {
        let (description, view) = description_and_view.map_or_else(
            || (description_of(name), Value::symbol("VK_All")),
            |(description, view)| (description.clone(), view.clone()),
        );
        let (receiver, uuid) = (Value::Receiver(self.receiver(owner)?), self.type_uuid(of)?);
        let arguments = [receiver, Value::text(name), description, uuid, access.clone(), view];
        let answer = PUBLISH_PROPERTY.invoke(&self.simulator()?, &arguments);
        Ok(answer.inspect(|_| self.note_published(owner, name, Published::Property)))
    }
}
