//! Compares what a target gave with what a scenario expects, and words both for a report.

use super::{Answer, Session};
use crate::suite::language::{Expectation, Expression};
use crate::suite::stop::StepResult;
use crate::target::Fault;
use crate::value::Value;

pub struct Judgement {
    pub is_met: bool,
    /// Such as `returns 10 ns`, with variables replaced by their values.
    pub expected: String,
}

impl Session {
    /// Expected text may be the label of an object or of a scheduled event.
    pub fn is_same(&self, expected: &Value, observed: &Value) -> bool {
        match (expected, observed) {
            (Value::Text(label), Value::Object(object)) => self.find_object(label) == Some(*object),
            (Value::Text(label), Value::Integer(id)) => self.scheduled_id(label) == Some(*id),
            (Value::List(expected), Value::List(observed)) => {
                expected.len() == observed.len()
                    && expected.iter().zip(observed).all(|(e, o)| self.is_same(e, o))
            }
            (Value::Simple(kind, expected), Value::Simple(observed_kind, observed)) => {
                let is_nan = |value: &Value| matches!(value, Value::Float(x) if x.is_nan());
                kind == observed_kind
                    && (expected == observed || (is_nan(expected) && is_nan(observed)))
            }
            (Value::Integer(_), Value::Simple(_, content)) => self.is_same(expected, content),
            _ if expected.whole_number().is_some() => {
                expected.whole_number() == observed.whole_number()
            }
            _ => expected == observed,
        }
    }

    pub fn show(&self, value: &Value) -> String {
        match value {
            Value::Object(object) => self
                .label_of(*object)
                .map_or_else(|| value.to_string(), |label| format!("{label:?}")),
            Value::List(items) => {
                format!("[{}]", self.show_all(&items[..items.len().min(50)], ", "))
            }
            _ => value.to_string(),
        }
    }

    fn show_all(&self, values: &[Value], separator: &str) -> String {
        values.iter().map(|value| self.show(value)).collect::<Vec<_>>().join(separator)
    }

    pub fn show_answer(&self, answer: &Answer) -> String {
        match answer {
            Ok(value) => format!("returns {}", self.show(value)),
            Err(fault) => fault.to_string(),
        }
    }

    pub fn judge(
        &'static self,
        answer: &Answer,
        expectation: &Expectation,
    ) -> StepResult<Judgement> {
        let observed = answer.as_ref().ok();
        let is_among =
            |values: &[Value]| observed.map(|o| values.iter().any(|v| self.is_same(v, o)));
        let items = if let Some(Value::List(items)) = observed { Some(items) } else { None };
        let (is_met, expected) = match expectation {
            Expectation::ReturnsNormally => (observed.is_some(), "normally".to_owned()),
            Expectation::ReturnsAnObject => {
                (observed.is_some_and(Value::is_handle), "an object".to_owned())
            }
            Expectation::Returns(values) => {
                let values = self.values(values)?;
                (is_among(&values) == Some(true), self.show_all(&values, " or "))
            }
            Expectation::ReturnsAnythingBut(values) => {
                let values = self.values(values)?;
                let expected = format!("anything but {}", self.show_all(&values, ", "));
                (is_among(&values) == Some(false), expected)
            }
            Expectation::ReturnsInAnyOrder(list) => {
                let list = self.value(list)?;
                let is_met = matches!((&list, items), (Value::List(wanted), Some(items))
                    if wanted.len() == items.len() && self.holds_all(items, wanted));
                (is_met, format!("{} in any order", self.show(&list)))
            }
            Expectation::ReturnsAListWith(values) => {
                let values = self.values(values)?;
                let is_met = items.is_some_and(|items| self.holds_all(items, &values));
                (is_met, format!("a list with {}", self.show_all(&values, ", ")))
            }
            Expectation::ReturnsWithin { lowest, highest } => {
                self.judge_range(observed, lowest.as_ref(), highest.as_ref())?
            }
            Expectation::Throws(kinds) => return Ok(judge_exception(answer, kinds)),
        };
        Ok(Judgement { is_met, expected: format!("returns {expected}") })
    }

    fn holds_all(&self, items: &[Value], wanted: &[Value]) -> bool {
        pair_off(wanted, items, |wanted, item| self.is_same(wanted, item))
    }

    fn judge_range(
        &'static self,
        observed: Option<&Value>,
        lowest: Option<&Expression>,
        highest: Option<&Expression>,
    ) -> StepResult<(bool, String)> {
        let number = observed.and_then(Value::whole_number);
        let (mut is_met, mut words) = (number.is_some(), Vec::new());
        if let Some(lowest) = lowest.map(|bound| self.value(bound)).transpose()? {
            is_met &= lowest.whole_number().is_some_and(|lowest| number >= Some(lowest));
            words.push(format!("at least {lowest}"));
        }
        if let Some(highest) = highest.map(|bound| self.value(bound)).transpose()? {
            is_met &= number <= highest.whole_number();
            words.push(format!("at most {highest}"));
        }
        Ok((is_met, words.join(" and ")))
    }
}

fn judge_exception(answer: &Answer, kinds: &[String]) -> Judgement {
    let is_met = match answer {
        Err(Fault::Thrown { kind, error_kind: Some(error_kind), .. })
            if kind == "InvalidFile" && kinds.contains(error_kind) =>
        {
            true
        }
        Err(Fault::Thrown { kind, .. }) => kinds.is_empty() || kinds.contains(kind),
        // The target threw nothing, so this is not "any exception".
        Err(Fault::MissingInterface(_)) => kinds.iter().any(|kind| kind == "MissingInterface"),
        _ => false,
    };
    let kinds = if kinds.is_empty() { "an exception".to_owned() } else { kinds.join(" or ") };
    Judgement { is_met, expected: format!("throws {kinds}") }
}

/// Whether each of `wanted` fits an item of its own.
pub fn pair_off<W, I>(wanted: &[W], items: &[I], fits: impl Fn(&W, &I) -> bool) -> bool {
    let mut free: Vec<&I> = items.iter().collect();
    wanted.iter().all(|wanted| {
        free.iter().position(|item| fits(wanted, item)).map(|index| free.remove(index)).is_some()
    })
}
