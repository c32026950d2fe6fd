//! What assemblies and schedules both do: set a property, and call an operation. Each is checked
//! when it is prepared, and can then be performed any number of times.

use super::values::fit;
use crate::exception::Exception;
use crate::simulator::{Locked, Simulator};
use crate::tree::{Access, Direction, ObjectId, Tree};
use crate::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    ReadOnly,
    PropertyType,
    ParameterCount,
    ParameterType,
    ReturnType,
    ReturnValue,
    /// The object is not published by an `IDynamicInvocation`, or its component threw.
    NotInvoked,
}

pub(crate) struct Refusal {
    pub(crate) cause: Cause,
    pub(crate) message: String,
}

type Outcome<T = ()> = std::result::Result<T, Refusal>;

impl Cause {
    fn because(self, message: String) -> Refusal {
        Refusal { cause: self, message }
    }
}

impl From<Exception> for Refusal {
    fn from(exception: Exception) -> Self {
        Cause::NotInvoked.because(format!("{:?}: {}", exception.kind, exception.message))
    }
}

#[derive(Clone)]
pub(crate) enum Invocation {
    Set { property: ObjectId, value: Value },
    Call { operation: ObjectId, values: Vec<(i32, Value)>, expected: Option<Value> },
}

impl Invocation {
    /// 5.2.3.2.d, 5.2.3.2.e
    pub(crate) fn set(tree: &Tree, property: ObjectId, value: &Value) -> Outcome<Self> {
        let (published, name) = (tree.property(property)?, &tree[property].name);
        if published.access == Access::ReadOnly {
            return Err(Cause::ReadOnly.because(format!("the property `{name}` is read-only")));
        }
        let value = fit(tree, value, published.value_type)
            .map_err(|why| Cause::PropertyType.because(format!("property `{name}`: {why}")))?;
        Ok(Self::Set { property, value })
    }

    /// 5.2.4.2.h. Parameters match by name. Outputs and the return value may be left out.
    pub(crate) fn call(
        tree: &Tree,
        operation: ObjectId,
        given: &[(String, Value)],
    ) -> Outcome<Self> {
        let (published, called) = (tree.operation(operation)?, &tree[operation].name);
        let miscount = |why: String| Err(Cause::ParameterCount.because(why));
        let (mut values, mut expected, mut seen) = (Vec::new(), None, Vec::new());
        for (name, value) in given {
            let returned = published.returned.filter(|_| name == "return");
            let parameter = match tree.parameter_named(operation, name)?.or(returned) {
                Some(parameter) if !seen.contains(&parameter) => parameter,
                Some(_) => return miscount(format!("the parameter `{name}` is given twice")),
                None if name == "return" => {
                    return Err(Cause::ReturnType.because(format!("`{called}` returns nothing")));
                }
                None => return miscount(format!("`{called}` has no parameter named `{name}`")),
            };
            seen.push(parameter);
            let index = published.parameters.iter().position(|&own| own == parameter);
            let cause = if index.is_some() { Cause::ParameterType } else { Cause::ReturnType };
            let value = fit(tree, value, tree.parameter(parameter)?.value_type)
                .map_err(|why| cause.because(format!("`{name}` of `{called}`: {why}")))?;
            match index {
                Some(index) => values.push((index as i32, value)),
                None => expected = Some(value), // 5.2.4.2.e
            }
        }
        for &parameter in published.parameters.iter().filter(|own| !seen.contains(own)) {
            if tree.parameter(parameter)?.direction != Direction::Out {
                return miscount(format!(
                    "the call of `{called}` lacks `{}`",
                    tree[parameter].name
                ));
            }
        }
        Ok(Self::Call { operation, values, expected })
    }

    /// 5.8.2.i, 5.8.2.j. The component is called without the lock.
    pub(crate) fn perform(&self, simulator: &Simulator, world: &mut Locked<'_>) -> Outcome {
        let (operation, values, expected) = match self {
            Self::Set { property, value } => {
                let set = || simulator.set_property_value(*property, value.clone());
                return Ok(Locked::unlocked(world, set)?);
            }
            Self::Call { operation, values, expected } => (*operation, values, expected),
        };
        let name = world.tree[operation].name.clone();
        let id = world.create_operation_request(operation)?.ok_or_else(|| {
            // 5.2.4.2.h note 2
            Cause::ParameterType.because(format!("`{name}` has a parameter that is not simple"))
        })?;
        let request = world.requests.get(id)?;
        let outcome = (values.iter())
            .try_for_each(|(index, value)| request.set_parameter(*index, value.clone()))
            .and_then(|()| Locked::unlocked(world, || simulator.invoke_operation(operation, id)));
        let request = outcome.and(world.requests.delete(id))?;
        match (expected, request.return_value()) {
            // 5.2.4.2.f
            (Some(expected), Ok(actual)) if *expected != actual => {
                let message = format!("`{name}` returned {actual:?}, not {expected:?}");
                Err(Cause::ReturnValue.because(message))
            }
            _ => Ok(()),
        }
    }
}
