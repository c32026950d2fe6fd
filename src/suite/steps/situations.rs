//! Steps that make a call in any state of the simulator, and watch what it does.

use std::sync::{Arc, OnceLock};

use super::moments::{RUN, SET_UP, Situation, situations};
use super::{Action, Form, Parts, lean_on_steps};
use crate::suite::global_events;
use crate::suite::language::Statement;
use crate::suite::session::{Attempt, Session, Trigger};
use crate::suite::stop::{StepResult, Stop};
use crate::value::Value;

pub static FORMS: [Form; 2] = [
    Form::new(
        " is attempted ",
        "(.+) is attempted (?:while the simulator is|inside) (.+)",
        attempt,
    ),
    Form::new("no effect", "that call has no effect", |_| Ok(Action::assertion(has_no_effect))),
];

fn attempt(parts: &Parts) -> Result<Action, String> {
    let (statement, name): (Statement, _) = (parts.parse(1)?, parts.text(2));
    let situation =
        situations(parts.edition).find(|situation| situation.name == name).ok_or_else(|| {
            let names: Vec<&str> =
                situations(parts.edition).map(|situation| situation.name).collect();
            format!("`{name}` is none of these moments of {}: {}", parts.edition, names.join(", "))
        })?;
    Ok(Action::new(move |session| situation.attempt(session, &statement)))
}

/// An attempt, and the length of the trace when its call returned.
type Watched = (Attempt, usize);

impl Situation {
    fn attempt(&'static self, session: &'static Session, statement: &Statement) -> StepResult {
        self.approach(session, statement)?;
        let (mut attempt, returned_at) = match self.inside {
            None => self.watch(session, statement)?,
            Some((callback, cause)) => self.watch_inside(session, statement, callback, cause)?,
        };
        // A call can also be put off, and show only when the transition goes on.
        let effects = attempt.effects.get_or_insert_default();
        let later = session.trace().split_off(returned_at);
        let is_foreign = |label: &&String| {
            global_events::is_event(label) && !self.remaining.contains(&label.as_str())
        };
        effects.extend(later.iter().filter(is_foreign).map(|event| format!("{event} follows")));
        let is_run = self.inside.is_some_and(|(_, cause)| cause == RUN);
        if is_run && !session.trace().iter().any(|label| label.starts_with("(end of run")) {
            effects.push("the run ends early".to_owned());
        }
        if let Some(state) = self.ends_in
            && !session.is_in(state)?
        {
            effects.push(format!("the simulator ends in {}", session.state()?));
        }
        session.notes().last_attempt = Some(attempt);
        Ok(())
    }

    fn approach(&self, session: &'static Session, statement: &Statement) -> StepResult {
        lean_on_steps(session, &[r#"models "Root", "Other""#])?;
        session.edition.life_cycle_events().try_for_each(|event| session.listen_to(event))?;
        for step in self.before {
            lean_on_steps(session, &[step])?;
            if *step != SET_UP {
                continue;
            }
            if is_seen_only_by_components(statement) {
                lean_on_steps(session, &[r#"a model "Other/Spare""#])?;
            }
            if statement.callee_name() == Some("Run") {
                // Ends a run that starts although it should not.
                session.schedule_stop(Value::Time(1_000))?;
            }
        }
        Ok(())
    }

    fn watch_inside(
        &'static self,
        session: &'static Session,
        statement: &Statement,
        callback: &str,
        cause: &str,
    ) -> StepResult<Watched> {
        let watched = Arc::new(OnceLock::new());
        let (slot, statement) = (Arc::clone(&watched), statement.clone());
        let watch = move |session: &'static Session| {
            if self.state == "Connecting" && is_seen_only_by_components(&statement) {
                lean_on_steps(session, &[r#"a model "Other/Spare""#])?;
            }
            slot.get_or_init(|| self.watch(session, &statement));
            Ok(())
        };
        session.attach(callback, Trigger::Run(1), Arc::new(watch))?;
        let caused = lean_on_steps(session, &[cause]);
        let never_reached = || Stop::blocked(format!("{callback} never ran in {}", self.state));
        match (watched.get().cloned(), caused) {
            (Some(Ok((mut attempt, returned_at))), Err(stop)) if !is_idle(&attempt) => {
                attempt.effects.get_or_insert_default().push(stop.0.message);
                Ok((attempt, returned_at))
            }
            (watched, caused) => caused.and(watched.ok_or_else(never_reached))?,
        }
    }

    fn watch(&self, session: &'static Session, statement: &Statement) -> StepResult<Watched> {
        let moment =
            self.inside.map_or("here".to_owned(), |(callback, _)| format!("inside {callback}"));
        if let Some(excuse) = self.excuse
            && !session.is_in(self.state)?
        {
            return Err(Stop::unsupported(excuse, true));
        }
        session.require_state(self.state, &moment)?;
        let breakpoint = session.scratch.join("attempt");
        let called_at = session.trace().len();
        let answer = session.try_statement(statement)?;
        let trace = session.trace();
        let mut effects: Vec<String> =
            trace[called_at..].iter().take(8).map(|label| format!("{label} runs")).collect();
        if !session.is_in(self.state)? {
            effects.push(format!("the state becomes {}", session.state()?));
        }
        if breakpoint.exists() {
            effects.push("a breakpoint is written".to_owned());
        }
        Ok((Attempt { call: statement.text.clone(), answer, effects: Some(effects) }, trace.len()))
    }
}

/// These calls emit no event of Table 5-5, so it takes a new component to notice them.
fn is_seen_only_by_components(statement: &Statement) -> bool {
    matches!(statement.callee_name(), Some("Publish" | "Configure"))
}

fn is_idle(attempt: &Attempt) -> bool {
    attempt.answer.is_ok() && attempt.effects.as_ref().is_some_and(Vec::is_empty)
}

fn has_no_effect(session: &'static Session) -> StepResult {
    let attempt = session.notes().last_attempt.clone();
    let Some(Attempt { call, answer, effects: Some(mut effects) }) = attempt else {
        return Err(Stop::faulty_scenario("no call was attempted in a given state"));
    };
    if let Err(fault) = answer {
        effects.insert(0, format!("it {fault}"));
    }
    if effects.is_empty() {
        return Ok(());
    }
    Err(Stop::deviation(format!("{call} returns and does nothing"), effects.join(", ")))
}
