//! The probe beside the component, which lends it sinks, input fields and requests.

use smp_conform_abi::SMPC_MEMBER_EVENT_SINK;

use super::stage::{PEER, skip};
use crate::suite::session::Session;
use crate::suite::stop::StepResult;
use crate::target::{MemberShape, primitive_kind};
use crate::value::Value;

impl Session {
    pub(super) fn peer_sink(&'static self, name: &str, kind: &str) -> StepResult<Value> {
        let primitive = primitive_kind(kind).unwrap_or_default();
        let shape = MemberShape { kind: SMPC_MEMBER_EVENT_SINK, primitive, ..Default::default() };
        if let Some(sink) = self.find_object(&format!("{PEER}.{name}")) {
            return Ok(Value::Object(sink));
        }
        self.add_shaped_member(PEER, name, shape).map(Value::Object)
    }

    /// An input field of the type of `output`, or else of a type that is not equivalent to it.
    pub(super) fn peer_input(
        &'static self,
        output: &Value,
        name: &str,
        is_alike: bool,
    ) -> StepResult<Value> {
        let is_simple = self.offers(output, "ISimpleField")?;
        let kind = if is_simple {
            self.ask_literal("GetPrimitiveTypeKind", output)?
        } else {
            String::new()
        };
        let ty = match is_alike {
            true if is_simple => self.ask("GetType", output)?,
            true => return Err(skip("only simple fields are connected")),
            false => self.primitive_type(if kind == "Bool" { "Float64" } else { "Bool" })?,
        };
        let ty = if ty.is_handle() { ty } else { self.primitive_type(&kind)? };
        let uuid = self.ask("GetTypeUuid", &ty)?;
        self.publish_on_peer(
            "PublishTypedField",
            &[Value::text(name), uuid, Value::List(vec![Value::text("input")])],
        )?;
        self.lean_on("GetField", &[Value::text(PEER), Value::text(name)])
    }

    /// A request with that name and parameters of those kinds, which the component did not make.
    pub(super) fn foreign_request(&'static self, name: &str, kinds: &[Value]) -> StepResult<Value> {
        let operation = self.peer_operation(name)?;
        for (index, kind) in kinds.iter().enumerate() {
            let ty = self.ask("GetPrimitiveType", kind)?;
            self.peer_parameter(&operation, &format!("p{index}"), &ty, Value::symbol("PDK_In"))?;
        }
        self.lean_on("CreateRequest", &[Value::Object(self.object(PEER)?), Value::text(name)])
    }

    /// Publishes an operation with the parameters of `original`.
    pub(super) fn mirror_operation(&'static self, name: &str, original: &Value) -> StepResult {
        let operation = self.peer_operation(name)?;
        let mut parameters = self.named_items("GetParameters", original)?;
        let result = self.ask("GetReturnParameter", original)?;
        parameters.extend(result.is_handle().then(|| ("result".to_owned(), result)));
        parameters.iter().try_for_each(|(name, parameter)| {
            let (ty, direction) =
                (self.ask("GetType", parameter)?, self.ask("GetDirection", parameter)?);
            self.peer_parameter(&operation, name, &ty, direction)
        })
    }

    /// Gives its label.
    fn peer_operation(&'static self, name: &str) -> StepResult<Value> {
        self.publish_on_peer("PublishOperation", &[Value::text(name)])?;
        Ok(Value::text(format!("{PEER}.{name}")))
    }

    fn peer_parameter(
        &'static self,
        operation: &Value,
        name: &str,
        ty: &Value,
        direction: Value,
    ) -> StepResult {
        let arguments =
            [operation.clone(), Value::text(name), self.ask("GetTypeUuid", ty)?, direction];
        self.lean_on("PublishParameter", &arguments).map(drop)
    }

    fn primitive_type(&'static self, kind: &str) -> StepResult<Value> {
        self.ask("GetPrimitiveType", &Value::Symbol(format!("PTK_{kind}")))
    }

    /// The standard does not make a host take publications this late.
    fn publish_on_peer(&'static self, method: &str, arguments: &[Value]) -> StepResult<Value> {
        let answer = self.call(method, &[&[Value::text(PEER)], arguments].concat())?;
        answer.map_err(|fault| skip(format!("in the host, {method} {fault}")))
    }
}
