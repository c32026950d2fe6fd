//! Works out values and conditions, and words them for a report.

use std::cmp::Ordering;

use super::fields::{Fields, is_same, real_number, show, to_text};
use super::language::{Check, Condition, Criterion, Expression};
use super::stage::Stage;
use crate::suite::stop::{StepResult, Stop};
use crate::value::Value;

/// What the steps of a platform's clock may take off a span, in nanoseconds.
const CLOCK_STEP: i128 = 1_000_000;

/// Where an expression is worked out.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub stage: &'a Stage,
    /// The entry that is being visited, if this is inside a visit.
    pub entry: Option<&'a Fields>,
}

pub struct Judgement {
    pub is_met: bool,
    /// With variables replaced by their values.
    pub expected: String,
}

impl Scope<'_> {
    /// `None` for a field that the binding leaves out.
    pub fn value_if_any(self, expression: &Expression) -> StepResult<Option<Value>> {
        let Expression::Field { variable, field } = expression else {
            return self.value(expression).map(Some);
        };
        Ok(match self.entry {
            Some(entry) if variable == "entry" => entry.get(field),
            _ => self.stage.variable(variable, self.entry.is_some())?.get(field),
        })
    }

    pub fn value(self, expression: &Expression) -> StepResult<Value> {
        match expression {
            Expression::Literal(value) => Ok(value.clone()),
            Expression::Beats(count) => Ok(Value::Time(count * self.stage.beat_in_nanoseconds())),
            Expression::Field { variable, field } => {
                self.value_if_any(expression)?.ok_or_else(|| {
                    Stop::blocked(format!("the probe gave no field `{field}` for `{variable}`"))
                })
            }
            Expression::List(items) => {
                items.iter().map(|item| self.value(item)).collect::<Result<_, _>>().map(Value::List)
            }
            Expression::Sum(terms) => {
                let terms = terms.iter().map(|(sign, term)| Ok((*sign, self.value(term)?)));
                sum(&terms.collect::<StepResult<Vec<_>>>()?)
            }
        }
    }

    pub fn check(self, fields: &Fields, checks: &[Check]) -> StepResult<Judgement> {
        let (mut is_met, mut words) = (true, Vec::new());
        for Check { field, condition } in checks {
            let judgement = self.judge(fields.get(field).as_ref(), condition)?;
            is_met &= judgement.is_met;
            words.push(format!("{field} {}", judgement.expected));
        }
        Ok(Judgement { is_met, expected: words.join(" and ") })
    }

    pub fn judge(self, observed: Option<&Value>, condition: &Condition) -> StepResult<Judgement> {
        let (mut fits_any, mut words) = (false, Vec::new());
        for criterion in &condition.criteria {
            let (fits, expected) = self.fits(observed, criterion)?;
            fits_any |= fits;
            words.push(expected);
        }
        let expected = words.join(" or ");
        Ok(match condition.is_negated {
            true => Judgement {
                is_met: observed.is_some() && !fits_any,
                expected: format!("not {expected}"),
            },
            false => Judgement { is_met: fits_any, expected },
        })
    }

    fn fits(self, observed: Option<&Value>, criterion: &Criterion) -> StepResult<(bool, String)> {
        Ok(match criterion {
            Criterion::Anything => (true, "anything".to_owned()),
            Criterion::Absent => (observed.is_none(), "absent".to_owned()),
            Criterion::Failure => (
                observed.is_some_and(|status| to_text(status) != "OK"),
                "FAILURE or a dedicated status".to_owned(),
            ),
            Criterion::Equals(wanted) => {
                let wanted = self.value(wanted)?;
                (observed.is_some_and(|observed| is_same(&wanted, observed)), show(&wanted))
            }
            Criterion::Containing(part) => {
                let part = self.value(part)?;
                let fits = observed.is_some_and(|text| to_text(text).contains(&to_text(&part)));
                (fits, format!("containing {}", show(&part)))
            }
            Criterion::Within(lowest, highest) => {
                let bound = |bound: &Option<_>| bound.as_ref().map(|it| self.value(it)).transpose();
                within(observed, bound(lowest)?, bound(highest)?)
            }
            Criterion::About(span) => {
                let span = self.span(span)?;
                let latest = span + self.stage.allowed_lateness(span) + CLOCK_STEP;
                within(observed, Some(Value::Time(span - CLOCK_STEP)), Some(Value::Time(latest)))
            }
        })
    }

    /// In nanoseconds.
    pub fn span(self, span: &Expression) -> StepResult<i128> {
        let value = self.value(span)?;
        value.whole_number().ok_or_else(|| Stop::blocked(format!("{} is no time", show(&value))))
    }
}

fn within(observed: Option<&Value>, low: Option<Value>, high: Option<Value>) -> (bool, String) {
    let compare = |bound: &Value| match observed?.whole_number().zip(bound.whole_number()) {
        Some((number, bound)) => Some(number.cmp(&bound)),
        None => real_number(observed?)?.partial_cmp(&real_number(bound)?),
    };
    let fits = low.as_ref().is_none_or(|low| compare(low).is_some_and(Ordering::is_ge))
        && high.as_ref().is_none_or(|high| compare(high).is_some_and(Ordering::is_le));
    let words = [("at least", low), ("at most", high)].into_iter();
    let words: Vec<_> = words.filter_map(|(word, it)| Some(format!("{word} {}", it?))).collect();
    (fits, words.join(" and "))
}

fn sum(terms: &[(i128, Value)]) -> StepResult<Value> {
    let whole = terms.iter().map(|(sign, term)| Some(sign * term.whole_number()?));
    if let Some(total) = whole.sum::<Option<i128>>() {
        let is_time = terms.iter().any(|(_, term)| matches!(term, Value::Time(_)));
        return Ok(if is_time { Value::Time(total) } else { Value::Integer(total) });
    }
    let real = terms.iter().map(|(sign, term)| Some(*sign as f64 * real_number(term)?));
    if let Some(total) = real.sum::<Option<f64>>() {
        return Ok(Value::Float(total));
    }
    match terms.iter().find(|(sign, _)| *sign < 0) {
        Some((_, term)) => Err(Stop::blocked(format!("{} cannot be subtracted", show(term)))),
        None => Ok(Value::Text(terms.iter().map(|(_, term)| to_text(term)).collect())),
    }
}
