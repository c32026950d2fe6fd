//! Most components leave their fields and requests to the host, which is not on trial. So a test
//! that one of them fails is repeated on a look-alike that surely is the host's.

use super::members::Place;
use super::stage::PEER;
use crate::outcome::{Outcome, Verdict};
use crate::suite::Test;
use crate::suite::session::Session;
use crate::suite::stop::StepResult;
use crate::value::Value;

const LOOK_ALIKE: &str = "lookAlike";
/// What a host provides. `Invoke` and dataflow are always a component's own work.
const HOSTED_CLAUSES: [&str; 9] = [
    "5.2.1.a.",
    "5.2.8.2.",
    "5.2.9.",
    "5.2.11.1.",
    "5.2.11.2.",
    "5.2.11.3.",
    "5.2.11.4.",
    "5.2.11.5.",
    "5.2.11.6.",
];

/// The same test on a look-alike, if `verdict` may be the host's doing.
pub fn control_for(test: &Test, verdict: &Verdict) -> Option<Test> {
    let kind = &test.subject.as_ref()?.member.as_ref()?.kind;
    let is_hosted = matches!(kind.as_str(), "Field" | "Operation")
        && HOSTED_CLAUSES.iter().any(|clause| test.clauses[0].starts_with(clause));
    let is_suspect = is_hosted && matches!(verdict.outcome, Outcome::Failed | Outcome::Blocked);
    let mut control = is_suspect.then(|| test.clone())?;
    control.subject.as_mut()?.is_control = true;
    Some(control)
}

/// Takes a deviation back if the control has it too.
pub fn weigh(verdict: Verdict, control: &Verdict) -> Verdict {
    // "it throws Kind" or "it returns V", without a message, which names the object.
    let gist = |verdict: &Verdict| {
        let words = verdict.observed.as_ref()?.split(' ').take(3).collect::<Vec<_>>().join(" ");
        Some((verdict.outcome, verdict.step.clone(), words))
    };
    if gist(&verdict).is_none() || gist(&verdict) != gist(control) {
        return verdict;
    }
    let message = "the host's own fields or requests deviate in the same way";
    Verdict { outcome: Outcome::Unsupported, optional: true, message: message.into(), ..verdict }
}

impl Session {
    /// Binds the variables to the peer, and to a member of it that is shaped like `member`.
    pub(super) fn stage_look_alike(&'static self, place: &Place, member: &Value) -> StepResult {
        let (peer, name) = (Value::Object(self.object(PEER)?), Value::text(LOOK_ALIKE));
        if place.kind == "Operation" {
            self.mirror_operation(LOOK_ALIKE, member)?;
        } else {
            self.mirror_field(LOOK_ALIKE, member)?;
        }
        let place = Place { name: LOOK_ALIKE.to_owned(), parts: Vec::new(), ..place.clone() };
        self.bind("member", self.find_member(&peer, &place)?);
        self.bind("component", peer);
        self.bind("name", name);
        Ok(())
    }

    fn mirror_field(&'static self, name: &str, field: &Value) -> StepResult {
        let (peer, parts) = (Value::text(PEER), Value::text(format!("{PEER}.{name}")));
        let (name, is_state) = (Value::text(name), Value::Bool(true));
        if self.offers(field, "ISimpleField")? {
            self.lean_on("PublishField", &[peer, name, is_state])?;
        } else if self.offers(field, "ISimpleArrayField")? {
            self.lean_on("PublishSimpleArray", &[peer, name, Value::Integer(2)])?;
        } else {
            let is_array = self.offers(field, "IArrayField")?;
            let (method, part) =
                if is_array { ("PublishArray", "[0]") } else { ("PublishStructure", "part") };
            self.lean_on(method, &[peer, name])?;
            self.lean_on("PublishField", &[parts, Value::text(part), is_state])?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn failure(step: &str, observed: &str) -> Verdict {
        let (step, observed) = (Some(step.to_owned()), Some(observed.to_owned()));
        Verdict { step, observed, ..Verdict::new(Outcome::Failed, "") }
    }

    #[test]
    fn only_the_same_deviation_of_the_host_excuses_a_package() {
        let own = failure("Then set", "it throws InvalidAnyType (\"gain\")");
        for (control, is_excused) in [
            (failure("Then set", "it throws InvalidAnyType (\"lookAlike\")"), true),
            (failure("Then set", "it returns normally"), false),
            (failure("And get", "it throws InvalidAnyType"), false),
            (Verdict::default(), false),
        ] {
            assert_eq!(weigh(own.clone(), &control).conforms(), is_excused, "{control:?}");
        }
    }
}
