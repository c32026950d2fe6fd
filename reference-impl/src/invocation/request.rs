//! Requests (5.2.8.2).

use std::collections::HashMap;

use crate::exception::{Exception, Result, Thrown};
use crate::value::{Primitive, Value};

/// A request of one simulator. Ids are never reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RequestId(pub(crate) u32);

/// Each value keeps the kind that it starts with.
pub(crate) struct Request {
    pub(crate) operation: String,
    /// Names and values, without the return parameter.
    pub(crate) parameters: Vec<(String, Value)>,
    pub(super) returned: Option<Value>,
}

impl Request {
    /// 5.2.8.2.d
    pub(crate) fn index(&self, name: &str) -> Option<usize> {
        self.parameters.iter().position(|(own, _)| own == name)
    }

    /// 5.2.8.2.e
    pub(crate) fn set_parameter(&mut self, index: i32, value: Value) -> Result {
        let index = self.checked(index)?;
        assign(&mut self.parameters[index].1, value, Thrown::InvalidParameterValue)
    }

    /// 5.2.8.2.f
    pub(crate) fn parameter(&self, index: i32) -> Result<Value> {
        Ok(self.parameters[self.checked(index)?].1.clone())
    }

    /// 5.2.8.2.g
    pub(crate) fn set_return_value(&mut self, value: Value) -> Result {
        match &mut self.returned {
            Some(place) => assign(place, value, Thrown::InvalidReturnValue),
            None => Err(self.void()),
        }
    }

    /// 5.2.8.2.h
    pub(crate) fn return_value(&self) -> Result<Value> {
        self.returned.clone().ok_or_else(|| self.void())
    }

    /// 5.2.8.1.d.2.a to c. `expected` is a new request for the operation, if it can be invoked.
    pub(super) fn check_against(&self, expected: Option<Self>) -> Result {
        let name = &self.operation;
        let Some(expected) = expected.filter(|expected| expected.operation == *name) else {
            return Err(
                Thrown::InvalidOperationName.because(format!("{name} cannot be invoked here"))
            );
        };
        let (given, needed) = (self.parameters.len(), expected.parameters.len());
        if given != needed {
            let message = format!("{name} takes {needed} parameters, not {given}");
            return Err(Thrown::InvalidParameterCount.because(message));
        }
        let (given, needed) = (self.kinds(), expected.kinds());
        if given != needed {
            let message = format!("{name} has the types {needed:?}, not {given:?}");
            return Err(Thrown::InvalidParameterType.because(message));
        }
        Ok(())
    }

    fn kinds(&self) -> Vec<Primitive> {
        let parameters = self.parameters.iter().map(|(_, value)| value);
        parameters.chain(&self.returned).map(Value::kind).collect()
    }

    fn checked(&self, index: i32) -> Result<usize> {
        usize::try_from(index).ok().filter(|&index| index < self.parameters.len()).ok_or_else(
            || {
                let message = format!("{} has no parameter {index}", self.operation);
                Thrown::InvalidParameterIndex.because(message)
            },
        )
    }

    fn void(&self) -> Exception {
        Thrown::VoidOperation.because(format!("{} returns nothing", self.operation))
    }
}

fn assign(place: &mut Value, value: Value, refusal: Thrown) -> Result {
    if value.kind() != place.kind() {
        return Err(refusal.because(format!("{value:?} is no {:?}", place.kind())));
    }
    *place = value;
    Ok(())
}

#[derive(Default)]
pub(crate) struct Requests {
    live: HashMap<RequestId, Request>,
    created: u32,
}

impl Requests {
    pub(crate) fn add(&mut self, request: Request) -> Result<RequestId> {
        let next = self.created.checked_add(1);
        self.created =
            next.ok_or_else(|| Thrown::ResourceExhausted.because("too many requests"))?;
        self.live.insert(RequestId(self.created), request);
        Ok(RequestId(self.created))
    }

    pub(crate) fn get(&mut self, id: RequestId) -> Result<&mut Request> {
        self.live.get_mut(&id).ok_or_else(deleted)
    }

    /// 5.3.9.1.p
    pub(crate) fn delete(&mut self, id: RequestId) -> Result<Request> {
        self.live.remove(&id).ok_or_else(deleted)
    }
}

fn deleted() -> Exception {
    Thrown::InvalidArgument.because("the request has been deleted")
}
