//! Skips a test that needs something which the target lacks, and need not have.

use super::{Answer, Session};
use crate::suite::edition::OptionalPart;
use crate::suite::stop::{StepResult, Stop};
use crate::target::Fault;
use crate::value::Value;

impl Session {
    /// A part that the simulator says it has is no longer optional.
    pub(super) fn skip_if_optional(&'static self, refusal: &Fault) -> StepResult {
        let (Fault::Unsupported(function)
        | Fault::MissingService(function)
        | Fault::MissingInterface(function)) = refusal
        else {
            return Ok(());
        };
        let Some(part) = self.edition.optional_part(function) else { return Ok(()) };
        let is_absent = match part {
            OptionalPart::Resolver => !self.has_resolver()?,
            OptionalPart::DynamicSimulator => !self.is_dynamic()?,
            OptionalPart::ModelKit | OptionalPart::PlatformMapping => {
                matches!(refusal, Fault::Unsupported(_))
            }
        };
        if is_absent { Err(lacking(part, function)) } else { Ok(()) }
    }

    /// Containers and references share the names of their calls. That a target does without
    /// references must not excuse a container that lacks an interface.
    pub(super) fn drop_irrelevant_gap(
        &'static self,
        arguments: &[Value],
        refusals: &mut Vec<Fault>,
    ) -> StepResult {
        if let [Fault::MissingInterface(_), Fault::Unsupported(function)] = refusals[..]
            && function.starts_with("reference.")
            && self.edition.optional_part(function).is_some()
            && !self.implements(arguments[0].clone(), "IReference")?
        {
            refusals.pop();
        }
        Ok(())
    }

    /// `answer` is that of `GetResolver`.
    pub(super) fn skip_if_no_resolver(&'static self, answer: &Answer) -> StepResult {
        if answer.as_ref().is_ok_and(Value::is_handle) {
            return Ok(());
        }
        self.skip_if_optional(&Fault::MissingService("resolver.resolve_absolute"))
    }

    /// Why a test ends when the target does not make a probe or a member.
    pub(super) fn unmade(&'static self, what: &str, is_from_kit: bool, fault: Fault) -> Stop {
        match fault {
            Fault::Unsupported(function) if is_from_kit => {
                lacking(OptionalPart::ModelKit, function)
            }
            _ => match self.skip_if_optional(&fault) {
                Ok(()) => Stop::from_fault(what, fault).in_passing(),
                Err(skip) => skip,
            },
        }
    }

    fn has_resolver(&'static self) -> StepResult<bool> {
        Ok(self.lean_on("GetService", &[Value::text("Smp_Resolver")])?.is_handle())
    }

    fn is_dynamic(&'static self) -> StepResult<bool> {
        self.implements(self.lean_on("Simulator", &[])?, "IDynamicSimulator")
    }

    fn implements(&'static self, object: Value, interface: &str) -> StepResult<bool> {
        Ok(self.call("Implements", &[object, Value::text(interface)])? == Ok(Value::Bool(true)))
    }
}

fn lacking(part: OptionalPart, function: &str) -> Stop {
    let cause = match part {
        OptionalPart::Resolver => "the simulator has no resolver, and need not".to_owned(),
        OptionalPart::DynamicSimulator => {
            "the simulator is no IDynamicSimulator, and need not be".to_owned()
        }
        OptionalPart::ModelKit => {
            format!("the target has no model kit for this use of {function}, and need not")
        }
        OptionalPart::PlatformMapping => {
            format!("the target lacks {function}, which is left to a platform mapping")
        }
    };
    Stop::unsupported(cause, true)
}
