//! Steps that make calls, directly or from inside a callback, and judge what they give.

use std::sync::Arc;

use super::{Action, Form, Parts};
use crate::suite::language::{Expectation, Statement};
use crate::suite::session::{Answer, Attempt, Session, Trigger};
use crate::suite::stop::{StepResult, Stop};

pub static FORMS: [Form; 6] = [
    Form::new(
        " runs",
        concat!(
            r#""([^"]+)" (calls|attempts) (.+) "#,
            "(?:when it (?:runs|(first) runs|runs for the ([2-9])(?:nd|rd|th) time)|(if it ever runs))",
        ),
        reaction,
    ),
    Form::new(" saw ", r#""([^"]+)" saw ([A-Za-z0-9_.]+) (.+)"#, sighting),
    Form::new("that call ", "that call (.+)", last_attempt),
    Form::new(" is ", "(.+) is (called|attempted)", call),
    Form::new("s ", "(.+?) ((?:returns|throws) .+|gives one of:)", checked_call),
    Form::new(" = ", "([a-z][A-Za-z0-9_]* = .+)", call),
];

/// What a step allows, each with the reading of the standard that it stands for.
struct Allowed(Vec<(String, Expectation)>);

impl Allowed {
    fn read(parts: &Parts, group: usize) -> Result<Self, String> {
        match parts.optional(group) {
            Some("gives one of:" | "give one of:") => parts.readings("outcome").map(Self),
            _ => Ok(Self(vec![(String::new(), parts.parse(group)?)])),
        }
    }

    fn check(&self, session: &'static Session, call: &str, answer: &Answer) -> StepResult {
        let mut unmet = Vec::new();
        for (reading, expectation) in &self.0 {
            let judgement = session.judge(answer, expectation)?;
            if judgement.is_met {
                session.note_reading(reading);
                return Ok(());
            }
            unmet.push(judgement.expected);
        }
        let observed = format!("it {}", session.show_answer(answer));
        Err(Stop::deviation(format!("{call} {}", unmet.join(", or ")), observed))
    }
}

fn call(parts: &Parts) -> Result<Action, String> {
    let statement: Statement = parts.parse(1)?;
    let may_throw = parts.optional(2) == Some("attempted");
    Ok(Action::new(move |session| {
        if !may_throw {
            return session.execute(&statement).map(drop);
        }
        let answer = session.try_statement(&statement)?;
        session.notes().last_attempt =
            Some(Attempt { call: statement.text.clone(), answer, effects: None });
        Ok(())
    }))
}

fn checked_call(parts: &Parts) -> Result<Action, String> {
    let (statement, allowed): (Statement, _) = (parts.parse(1)?, Allowed::read(parts, 2)?);
    Ok(Action::assertion(move |session| {
        allowed.check(session, &statement.text, &session.try_statement(&statement)?)
    }))
}

fn last_attempt(parts: &Parts) -> Result<Action, String> {
    let allowed = Allowed::read(parts, 1)?;
    Ok(Action::assertion(move |session| {
        let attempt = session.notes().last_attempt.clone();
        let attempt = attempt.ok_or_else(|| Stop::faulty_scenario("no call was attempted"))?;
        allowed.check(session, &attempt.call, &attempt.answer)
    }))
}

fn reaction(parts: &Parts) -> Result<Action, String> {
    let (label, may_throw) = (parts.text(1), parts.text(2) == "attempts");
    parts.edition.require_label(&label)?;
    let statements: Vec<Statement> = parts.parse(3)?;
    let trigger = match (parts.optional(4), parts.text(5).parse(), parts.optional(6)) {
        (Some(_), ..) => Trigger::Run(1),
        (_, Ok(run), _) => Trigger::Run(run),
        (.., Some(_)) => Trigger::FirstRunIfAny,
        _ => Trigger::EveryRun,
    };
    let own_label = label.clone();
    let react = Arc::new(move |session: &'static Session| {
        for statement in &statements {
            let answer = session.try_statement(statement)?;
            if let (Err(fault), false) = (&answer, may_throw) {
                let call = format!("{}, inside {own_label},", statement.text);
                return Err(Stop::from_fault(&call, fault.clone()));
            }
            if let Some(name) = statement.variable.as_deref().or(statement.callee_name()) {
                session.note_sighting(&own_label, name, answer);
            }
        }
        Ok(())
    });
    Ok(Action::new(move |session| session.attach(&label, trigger, react.clone())))
}

fn sighting(parts: &Parts) -> Result<Action, String> {
    let (label, name, allowed) = (parts.text(1), parts.text(2), Allowed::read(parts, 3)?);
    parts.edition.require_label(&label)?;
    Ok(Action::assertion(move |session| {
        if session.pace.latecomers_possible() {
            session.wait_until(|| !session.sightings(&label, &name).is_empty());
        }
        let answers = session.sightings(&label, &name);
        if answers.is_empty() {
            return Err(Stop::blocked(format!("{label:?} never got to call {name}")));
        }
        let call = format!("{name}, inside {label},");
        answers.iter().try_for_each(|answer| allowed.check(session, &call, answer))
    }))
}
