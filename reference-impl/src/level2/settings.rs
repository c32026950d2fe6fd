//! Applies field values, property values, operation calls and subscriptions (5.2.2 to 5.2.6).

use std::sync::Arc;

use super::actions::{Cause, Invocation, Refusal};
use super::error::ErrorKind;
use super::place::Place;
use super::unresolved::{Attempt, Obstacle};
use super::values::{Literal, Read, fit};
use crate::simulator::{Locked, Simulator};
use crate::tree::{Interface, ObjectId, Tree};
use crate::value::Value;

pub(super) struct Setting {
    pub(super) instance: Arc<Place>,
    /// The path of a field, or the name of any other member.
    pub(super) member: String,
    pub(super) change: Change,
}

pub(super) enum Change {
    /// A component configuration needs its instance even if it is empty (5.2.6.2.b).
    None,
    Field(Literal),
    Property(Value),
    Operation(Vec<(String, Value)>),
    Subscription {
        event: String,
    },
}

impl Setting {
    pub(super) fn apply(&self, simulator: &Simulator, world: &mut Locked<'_>) -> Attempt {
        let (tree, name) = (&mut world.tree, &self.member);
        let instance = self.find_instance(tree)?;
        let lacks = |tree: &Tree, kind, what: &str| {
            let obstacle = self.obstacle(tree, kind, format!("there is no {what} `{name}`"));
            obstacle.until(vec![(instance, name.clone())])
        };
        let (invocation, missing) = match &self.change {
            Change::None => return Ok(()),
            Change::Field(literal) => return self.set_field(tree, instance, literal),
            Change::Property(value) => {
                let missing = "AEK_PropertyDoesNotExist"; // 5.2.3.2.e
                let property = tree.property_named(instance, name);
                let property = property.ok_or_else(|| lacks(tree, missing, "property"))?;
                (Invocation::set(tree, property, value), missing)
            }
            Change::Operation(given) => {
                let missing = "AEK_OperationDoesNotExist"; // 5.2.4.2.h
                let operation = tree.operation_named(instance, name);
                let operation = operation.ok_or_else(|| lacks(tree, missing, "operation"))?;
                (Invocation::call(tree, operation, given), missing)
            }
            Change::Subscription { event } => {
                // 5.2.5.2.c
                let entry_point = (tree.child(instance, name))
                    .filter(|&child| tree.offers(child, Interface::EntryPoint))
                    .ok_or_else(|| lacks(tree, "AEK_EntryPointDoesNotExist", "entry point"))?;
                return self.subscribe(simulator, world, event, entry_point);
            }
        };
        let outcome = invocation.and_then(|invocation| invocation.perform(simulator, world));
        outcome.map_err(|Refusal { cause, message }| {
            let kind = match cause {
                Cause::ReadOnly => "AEK_ReadOnlyProperty",
                Cause::PropertyType => "AEK_PropertyTypeMismatch",
                Cause::ParameterCount => "AEK_OperationParameterCountMismatch",
                Cause::ParameterType => "AEK_OperationParameterTypeMismatch",
                Cause::ReturnType => "AEK_OperationReturnTypeMismatch",
                Cause::ReturnValue => "AEK_OperationReturnValueMismatch",
                Cause::NotInvoked => missing,
            };
            self.obstacle(&world.tree, kind, message)
        })
    }

    fn find_instance(&self, tree: &mut Tree) -> Attempt<ObjectId> {
        let awaited = match self.instance.find(tree, None) {
            Ok(found) if tree.offers(found, Interface::Component) => return Ok(found),
            // A configuration may group its components under `/`.
            Ok(ObjectId::SIMULATOR) => return Ok(ObjectId::SIMULATOR),
            Ok(other) => same_name(tree, other),
            Err(miss) => miss.awaited,
        };
        let path = self.instance.describe(tree);
        let message = format!("there is no instance `{path}`");
        Err(Obstacle::new("AEK_CannotResolveInstancePath", path, message).until(awaited))
    }

    /// 5.2.2.2.a, 5.8.2.g
    fn set_field(&self, tree: &mut Tree, instance: ObjectId, literal: &Literal) -> Attempt {
        let awaited = match below(instance, &self.member).find(tree, None) {
            Ok(field) if tree.offers(field, Interface::Field) => {
                return assign(tree, field, literal).map_err(|why| {
                    let message = format!("field `{}`: {why}", self.member);
                    self.obstacle(tree, "AEK_FieldTypeMismatch", message)
                });
            }
            Ok(other) => same_name(tree, other),
            Err(miss) => miss.awaited,
        };
        let message = format!("there is no field `{}`", self.member);
        Err(self.obstacle(tree, "AEK_FieldDoesNotExist", message).until(awaited))
    }

    /// 5.8.2.k. An unknown event is created (5.2.5.2.c note).
    fn subscribe(
        &self,
        simulator: &Simulator,
        world: &mut Locked<'_>,
        event: &str,
        entry_point: ObjectId,
    ) -> Attempt {
        let id = world.events.query_id(event);
        let id =
            id.map_err(|error| self.obstacle(&world.tree, "AEK_InvalidName", error.message))?;
        Locked::unlocked(world, || simulator.subscribe(id, entry_point)).map_err(|_| {
            let message = format!("`{}` is already subscribed to `{event}`", self.member);
            self.obstacle(&world.tree, "AEK_DuplicatedName", message)
        })
    }

    fn obstacle(&self, tree: &Tree, kind: ErrorKind, message: String) -> Obstacle {
        let member = Place::Along(Arc::clone(&self.instance), self.member.clone());
        Obstacle::new(kind, member.describe(tree), message)
    }
}

fn below(object: ObjectId, path: &str) -> Place {
    Place::Along(Arc::new(Place::At(object)), path.into())
}

/// A component or a field may yet take the name of an operation, a property or a container.
fn same_name(tree: &Tree, other: ObjectId) -> Vec<(ObjectId, String)> {
    tree.owner(other).map(|owner| (owner, tree[other].name.clone())).into_iter().collect()
}

/// 5.8.2.h. Recurses as deep as the literal nests.
fn assign(tree: &mut Tree, field: ObjectId, literal: &Literal) -> Read<()> {
    let is = |interface| tree.offers(field, interface);
    match literal {
        Literal::Simple(value) if is(Interface::SimpleField) => {
            let value = match tree.field(field).ok().and_then(|field| field.value_type) {
                Some(value_type) => fit(tree, value, value_type)?,
                None => value.clone(),
            };
            tree.set_field_value(field, &value).map_err(|error| error.message)
        }
        Literal::Array { start, items }
            if is(Interface::ArrayField) || is(Interface::SimpleArrayField) =>
        {
            for (offset, item) in (0..).zip(items) {
                let index = tree.checked_index(field, start.saturating_add(offset));
                let part = tree.item(field, index.map_err(|error| error.message)?);
                assign(tree, part.ok_or("an item cannot be reached")?, item)?;
            }
            Ok(())
        }
        Literal::Structure(members) if is(Interface::StructureField) => {
            for (position, (name, member)) in members.iter().enumerate() {
                let part = match name {
                    Some(name) => (below(field, name).find(tree, None).ok())
                        .ok_or_else(|| format!("the structure has no field `{name}`"))?,
                    None => *(tree.fields(field).get(position))
                        .ok_or("the structure has fewer fields than the value")?,
                };
                assign(tree, part, member)?;
            }
            Ok(())
        }
        Literal::Simple(_) => Err(format!("`{}` takes no simple value", tree[field].name)),
        Literal::Array { .. } => Err(format!("`{}` is no array", tree[field].name)),
        Literal::Structure(_) => Err(format!("`{}` is no structure", tree[field].name)),
    }
}
