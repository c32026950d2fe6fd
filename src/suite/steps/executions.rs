//! Steps that choose what is recorded, and judge the record.

use super::{Action, Form, Parts};
use crate::suite::global_events;
use crate::suite::language::{ExpectedExecution, Timeline};
use crate::suite::session::{Execution, Session, pair_off};
use crate::suite::stop::{StepResult, Stop};
use crate::target::PROBE_METHODS;
use crate::value::Value;

/// A report shows no more executions than this.
const SHOWN: usize = 40;

pub static FORMS: [Form; 3] = [
    Form::new("a record of", "a record of (.+)", record),
    Form::new("starts again", "the record starts again", |_| {
        Ok(Action::new(|session| {
            session.clear_record();
            Ok(())
        }))
    }),
    Form::new(
        "the executions",
        "the executions(?: of (.+?))? (are exactly|are one of|include in order|end with):(?: (.+))?",
        executions,
    ),
];

fn record(parts: &Parts) -> Result<Action, String> {
    let mut names: Vec<String> = Vec::new();
    let edition = parts.edition;
    for name in parts.text(1).split(", ") {
        edition.require(name)?;
        match name {
            "the life-cycle events" => names.extend(edition.life_cycle_events().map(str::to_owned)),
            "every predefined event" => {
                names.extend(edition.predefined_events().map(str::to_owned))
            }
            _ if global_events::is_event(name) => names.push(name.to_owned()),
            _ if PROBE_METHODS.iter().any(|(method, _)| *method == name) => {
                names.push(name.to_owned())
            }
            _ => return Err(format!("`{name}` is neither a global event nor a method of a probe")),
        }
    }
    Ok(Action::new(move |session| names.iter().try_for_each(|name| session.request_record(name))))
}

/// An expected execution whose cells have been evaluated.
struct Wanted {
    label: String,
    cells: Vec<(String, Value)>,
}

type Groups = Vec<Vec<Wanted>>;
type Fit = fn(&Session, &Groups, &[Execution]) -> bool;

fn executions(parts: &Parts) -> Result<Action, String> {
    let only: Option<Vec<String>> =
        parts.optional(1).map(|labels| labels.split(", ").map(str::to_owned).collect());
    let (fits, suffix): (Fit, _) = match parts.text(2).as_str() {
        "include in order" => (occur_in_order, ", in this order among others"),
        "end with" => (come_last, ", and nothing after it"),
        _ => (are_exactly, ""),
    };
    let timelines: Vec<(String, Timeline)> = match (parts.text(2).as_str(), parts.optional(3)) {
        ("are one of", _) => parts.readings("executions")?,
        (_, Some(_)) => vec![(String::new(), parts.parse(3)?)],
        (_, None) => vec![(String::new(), Timeline::from_table(parts.edition, parts.table)?)],
    };
    let expected = timelines.iter().flat_map(|(_, timeline)| timeline.0.iter().flatten());
    for label in expected.map(|execution| &execution.label).chain(only.iter().flatten()) {
        parts.edition.require_label(label)?;
    }
    let columns = timelines.iter().flat_map(|(_, timeline)| timeline.columns()).cloned().collect();
    let check = move |session: &'static Session| {
        let alternatives: Vec<Groups> = timelines
            .iter()
            .map(|(_, timeline)| evaluate(session, timeline))
            .collect::<StepResult<_>>()?;
        let observe = || {
            let mut observed = session.executions();
            observed.retain(|seen| only.as_ref().is_none_or(|only| only.contains(&seen.label)));
            observed
        };
        let find = |observed: &[Execution]| {
            alternatives.iter().position(|groups| fits(session, groups, observed))
        };
        session.await_latecomers(|| find(&observe()).is_some());
        let observed = observe();
        if let Some(index) = find(&observed) {
            session.note_reading(&timelines[index].0);
            return Ok(());
        }
        let expected: Vec<String> = alternatives.iter().map(show_wanted).collect();
        let words: Vec<&str> =
            timelines.iter().flat_map(|(_, t)| t.columns()).map(|column| &*column.word).collect();
        Err(Stop::deviation(
            expected.join("; or ") + suffix,
            show_observed(session, &observed, &words),
        ))
    };
    Ok(Action { columns, ..Action::assertion(check) })
}

fn evaluate(session: &'static Session, timeline: &Timeline) -> StepResult<Groups> {
    let wanted = |expected: &ExpectedExecution| {
        let cells = expected.cells.iter();
        let cells = cells.map(|(column, value)| Ok((column.word.clone(), session.value(value)?)));
        Ok(Wanted { label: expected.label.clone(), cells: cells.collect::<StepResult<_>>()? })
    };
    timeline.0.iter().map(|group| group.iter().map(wanted).collect()).collect()
}

fn is_match(session: &Session, wanted: &Wanted, seen: &Execution) -> bool {
    wanted.label == seen.label
        && wanted.cells.iter().all(|(word, value)| {
            seen.cells.iter().any(|(seen_word, answer)| {
                seen_word == word && answer.as_ref().is_ok_and(|seen| session.is_same(value, seen))
            })
        })
}

fn are_exactly(session: &Session, groups: &Groups, mut observed: &[Execution]) -> bool {
    for group in groups {
        let Some((next, rest)) = observed.split_at_checked(group.len()) else { return false };
        if !pair_off(group, next, |wanted, seen| is_match(session, wanted, seen)) {
            return false;
        }
        observed = rest;
    }
    observed.is_empty()
}

fn come_last(session: &Session, groups: &Groups, observed: &[Execution]) -> bool {
    let start = observed.len().saturating_sub(groups.iter().map(Vec::len).sum());
    are_exactly(session, groups, &observed[start..])
}

fn occur_in_order(session: &Session, groups: &Groups, mut observed: &[Execution]) -> bool {
    groups.iter().all(|group| {
        let holds_group =
            |length: &usize| pair_off(group, &observed[..*length], |w, s| is_match(session, w, s));
        (0..=observed.len())
            .find(holds_group)
            .map(|length| observed = &observed[length..])
            .is_some()
    })
}

fn list(items: Vec<String>) -> String {
    if items.is_empty() { "no execution".to_owned() } else { items.join(", ") }
}

fn show_wanted(groups: &Groups) -> String {
    let show = |wanted: &Wanted| {
        let cells = wanted.cells.iter().map(|(word, value)| format!(" {word} {value}"));
        wanted.label.clone() + &cells.collect::<String>()
    };
    let show_group = |group: &Vec<Wanted>| match group.as_slice() {
        [only] => show(only),
        _ => format!("{{{} in any order}}", list(group.iter().map(show).collect())),
    };
    list(groups.iter().map(show_group).collect())
}

fn show_observed(session: &Session, observed: &[Execution], words: &[&str]) -> String {
    let show = |seen: &Execution| {
        let cells = seen.cells.iter().filter(|(word, _)| words.contains(&word.as_str()));
        let cells = cells.map(|(word, answer)| match answer {
            Ok(value) => format!(" {word} {}", session.show(value)),
            Err(fault) => format!(" {word} ({fault})"),
        });
        seen.label.clone() + &cells.collect::<String>()
    };
    let mut shown: Vec<String> = observed.iter().take(SHOWN).map(show).collect();
    if observed.len() > SHOWN {
        shown.push(format!("and {} more", observed.len() - SHOWN));
    }
    list(shown)
}
