//! Runs steps that expect nothing, and words the answers as a scenario would expect them.

use serde::{Deserialize, Serialize};

use super::language::{Column, Statement, Timeline, parse, parse_for};
use super::session::{Answer, Session};
use super::stop::{StepResult, Stop};
use super::{Surroundings, ecoa, steps};
use crate::target::{Fault, Target};
use crate::value::Value;

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Question {
    Step {
        text: String,
        doc_string: Option<String>,
    },
    Call(String),
    Saw {
        label: String,
        name: String,
    },
    Executions {
        columns: Vec<String>,
        only: Vec<String>,
    },
    /// An ECOA call, of whose reply the status and these fields count.
    ProbeCall {
        probe: String,
        variable: Option<String>,
        call: String,
        fields: Vec<String>,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Nothing,
    Returns(String),
    Throws(String),
    /// Each label, with its cells such as ` at 10 ns`.
    Executions(Vec<(String, String)>),
}

/// A reply to each question, or why there is none.
pub type Transcript = Result<Vec<Reply>, String>;

pub fn transcribe(
    questions: &[Question],
    standard: &str,
    target: &'static Target,
    surroundings: Surroundings,
) -> Transcript {
    if standard == ecoa::STANDARD {
        return ecoa::transcribe(questions, target, surroundings);
    }
    let session = Session::start(target, standard, columns(questions)?, surroundings);
    let mut replies = Vec::new();
    for question in questions {
        let reply = ask(session, question);
        let reply = session.take_trouble().and(reply);
        replies.push(reply.map_err(|stop| format!("{question:?}: {}", stop.0.message))?);
    }
    session.require_all_reactions_ran().map_err(|stop| stop.0.message)?;
    Ok(replies)
}

fn columns(questions: &[Question]) -> Result<Vec<Column>, String> {
    let mut all: Vec<Column> = Vec::new();
    for question in questions {
        let Question::Executions { columns, .. } = question else { continue };
        for word in columns {
            if all.iter().all(|known| known.word != *word) {
                all.extend(parse::<Timeline>(&format!("label {word} 0"))?.columns().cloned());
            }
        }
    }
    Ok(all)
}

fn ask(session: &'static Session, question: &Question) -> StepResult<Reply> {
    let call = |text: &str| {
        let statement = parse_for::<Statement>(session.edition, text);
        session.try_statement(&statement.map_err(Stop::faulty_scenario)?)
    };
    match question {
        Question::Step { text, doc_string } => {
            let action = steps::prepare(session.edition, text, &[], doc_string.as_deref());
            action.map_err(Stop::faulty_scenario)?.run(session).map(|()| Reply::Nothing)
        }
        Question::Call(text) => reply(session, &call(text)?),
        Question::ProbeCall { .. } => Err(Stop::faulty_scenario("a simulator has no such call")),
        Question::Saw { label, name } => {
            let answers = session.sightings(label, name);
            let replies = answers.iter().map(|answer| reply(session, answer));
            let mut replies = replies.collect::<StepResult<Vec<_>>>()?;
            replies.dedup();
            Ok(if replies.len() == 1 { replies.remove(0) } else { Reply::Nothing })
        }
        Question::Executions { columns, only } => {
            let mut executions = session.executions();
            executions.retain(|seen| only.is_empty() || only.contains(&seen.label));
            let worded = executions.into_iter().map(|seen| {
                let cells = columns.iter().filter_map(|word| {
                    let (_, answer) = seen.cells.iter().find(|(known, _)| known == word)?;
                    Some(format!(" {word} {}", literal(session, answer.as_ref().ok()?)?))
                });
                let cells = cells.collect();
                (seen.label, cells)
            });
            Ok(Reply::Executions(worded.collect()))
        }
    }
}

fn reply(session: &Session, answer: &Answer) -> StepResult<Reply> {
    Ok(match answer {
        Ok(value) => {
            let vague = if value.is_handle() { "an object" } else { "normally" };
            Reply::Returns(literal(session, value).unwrap_or_else(|| vague.to_owned()))
        }
        Err(Fault::Thrown { kind, error_kind, .. }) => {
            Reply::Throws(error_kind.as_ref().unwrap_or(kind).clone())
        }
        Err(Fault::MissingInterface(_)) => Reply::Throws("MissingInterface".to_owned()),
        Err(fault) => return Err(Stop::from_fault("the call", fault.clone())),
    })
}

/// `None` for a value that a scenario cannot write.
fn literal(session: &Session, value: &Value) -> Option<String> {
    match value {
        Value::Object(object) => session.label_of(*object).map(|label| format!("\"{label}\"")),
        Value::Text(text) if text.contains(|c: char| c == '"' || c.is_control()) => None,
        Value::Text(text) => Some(format!("\"{text}\"")),
        Value::Float(number) if !number.is_finite() => None,
        Value::Float(number) if number.fract() == 0.0 => Some(format!("{number:.1}")),
        Value::Float(number) => Some(number.to_string()),
        Value::Simple(kind, content) if **content != Value::Void => {
            Some(format!("{kind}({})", literal(session, content)?))
        }
        Value::List(items) => {
            let items: Option<Vec<_>> = items.iter().map(|item| literal(session, item)).collect();
            Some(format!("[{}]", items?.join(", ")))
        }
        Value::Void => None,
        _ => (!value.is_handle()).then(|| value.to_string()),
    }
}
