//! The members of a component: where they are kept, and how one is found again in a new process.

use serde::{Deserialize, Serialize};

use crate::suite::session::Session;
use crate::suite::stop::{StepResult, Stop};
use crate::value::Value;

pub struct Collection {
    /// As a catalogue's element is named.
    pub kind: &'static str,
    pub scope: &'static str,
    pub interface: &'static str,
    pub getter: &'static str,
}

const fn collection(words: [&'static str; 4]) -> Collection {
    let [kind, scope, interface, getter] = words;
    Collection { kind, scope, interface, getter }
}

pub const COLLECTIONS: [Collection; 9] = [
    collection(["Container", "container", "IComposite", "GetContainers"]),
    collection(["Reference", "reference", "IAggregate", "GetReferences"]),
    collection(["EventSource", "event-source", "IEventProvider", "GetEventSources"]),
    collection(["EventSink", "event-sink", "IEventConsumer", "GetEventSinks"]),
    collection(["EntryPoint", "entry-point", "IEntryPointPublisher", "GetEntryPoints"]),
    collection(["Failure", "failure", "IFallibleModel", "GetFailures"]),
    collection(["Field", "field", "IComponent", "GetFields"]),
    collection(["Operation", "operation", "IDynamicInvocation", "GetOperations"]),
    collection(["Property", "property", "IDynamicInvocation", "GetProperties"]),
];

pub const COMPONENT_SCOPES: [(&str, &str); 10] = [
    ("IModel", "model"),
    ("IComposite", "composite"),
    ("IAggregate", "aggregate"),
    ("IEventProvider", "event-provider"),
    ("IEventConsumer", "event-consumer"),
    ("IEntryPointPublisher", "entry-point-publisher"),
    ("IFallibleModel", "fallible-model"),
    ("IDynamicInvocation", "dynamic-component"),
    ("IPersist", "persistent-component"),
    ("ILinkingComponent", "linking-component"),
];

pub const FIELD_SCOPES: [(&str, &str); 6] = [
    ("ISimpleField", "simple-field"),
    ("IStructureField", "structure-field"),
    ("IArrayField", "array-field"),
    ("ISimpleArrayField", "simple-array-field"),
    ("IForcibleField", "forcible-field"),
    ("IDataflowField", "dataflow-field"),
];

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Place {
    pub kind: String,
    pub name: String,
    /// The way into a field: a structure's field by name, or with `None` an array's first item.
    pub parts: Vec<Option<String>>,
}

impl Place {
    pub fn full_name(&self) -> String {
        let part = |part: &Option<String>| part.as_ref().map_or("[0]".into(), |p| format!(".{p}"));
        self.name.clone() + &self.parts.iter().map(part).collect::<String>()
    }
}

impl Collection {
    pub fn of(kind: &str) -> StepResult<&'static Self> {
        let unknown = || Stop::faulty_scenario(format!("`{kind}` is no kind of member"));
        COLLECTIONS.iter().find(|collection| collection.kind == kind).ok_or_else(unknown)
    }
}

impl Session {
    /// Calls a method of `object` that is not the subject of the test.
    pub(super) fn ask(&'static self, method: &str, object: &Value) -> StepResult<Value> {
        self.lean_on(method, std::slice::from_ref(object))
    }

    /// Empty for null.
    pub(super) fn ask_text(&'static self, method: &str, object: &Value) -> StepResult<String> {
        Ok(match self.ask(method, object)? {
            Value::Text(text) | Value::Symbol(text) => text,
            Value::Null => String::new(),
            other => other.to_string(),
        })
    }

    pub(super) fn ask_number(&'static self, method: &str, object: &Value) -> StepResult<i128> {
        Ok(self.ask(method, object)?.whole_number().unwrap_or_default())
    }

    /// A null collection, and null items, are charged by the scenarios of that collection.
    pub(super) fn ask_list(&'static self, method: &str, object: &Value) -> StepResult<Vec<Value>> {
        Ok(match self.ask(method, object)? {
            Value::List(items) => items.into_iter().filter(Value::is_handle).collect(),
            _ => Vec::new(),
        })
    }

    pub(super) fn offers(&'static self, object: &Value, interface: &str) -> StepResult<bool> {
        let answer = self.lean_on("Implements", &[object.clone(), Value::text(interface)])?;
        Ok(answer == Value::Bool(true))
    }

    /// Each with its name.
    pub(super) fn members(
        &'static self,
        owner: &Value,
        collection: &Collection,
    ) -> StepResult<Vec<(String, Value)>> {
        match self.offers(owner, collection.interface)? {
            true => self.named_items(collection.getter, owner),
            false => Ok(Vec::new()),
        }
    }

    pub(super) fn named_items(
        &'static self,
        getter: &str,
        owner: &Value,
    ) -> StepResult<Vec<(String, Value)>> {
        let items = self.ask_list(getter, owner)?.into_iter();
        items.map(|item| Ok((self.ask_text("GetName", &item)?, item))).collect()
    }

    pub(super) fn find_member(
        &'static self,
        component: &Value,
        place: &Place,
    ) -> StepResult<Value> {
        let find = |getter: &str, owner: &Value, name: &str| {
            for item in self.ask_list(getter, owner)? {
                if self.ask_text("GetName", &item)? == name {
                    return Ok(item);
                }
            }
            Err(Stop::blocked(format!("this instance lacks {name:?}, which an earlier one had")))
        };
        let mut member = find(Collection::of(&place.kind)?.getter, component, &place.name)?;
        for part in &place.parts {
            member = match part {
                Some(name) => find("GetFields", &member, name)?,
                None => self.lean_on("GetItem", &[member, Value::Integer(0)])?,
            };
        }
        Ok(member)
    }
}
