//! Runs the steps of a state machine, and words the replies as a scenario would expect them.

use super::fields::{Fields, to_text};
use super::language::Step;
use super::stage::Stage;
use crate::suite::Surroundings;
use crate::suite::stop::{StepResult, Stop};
use crate::suite::transcript::{Question, Reply, Transcript};
use crate::target::Target;

pub fn transcribe(
    questions: &[Question],
    target: &'static Target,
    surroundings: Surroundings,
) -> Transcript {
    let stage = Stage::new(target, surroundings);
    let answer =
        |question| ask(stage, question).map_err(|stop| format!("{question:?}: {}", stop.0.message));
    let replies = questions.iter().map(answer).collect::<Transcript>();
    let verdict = stage.finish(Ok(()));
    replies.and_then(|replies| if verdict.conforms() { Ok(replies) } else { Err(verdict.message) })
}

fn ask(stage: &'static Stage, question: &Question) -> StepResult<Reply> {
    let run = |text: &str| stage.run(&Step::prepare(text, &[]).map_err(Stop::faulty_scenario)?);
    match question {
        Question::Step { text, doc_string: None } => run(text).map(|()| Reply::Nothing),
        Question::ProbeCall { probe, variable, call, fields } => {
            let variable = variable.as_deref().unwrap_or("reply");
            run(&format!("\"{probe}\" attempts {variable} = {call}"))?;
            Ok(Reply::Returns(checks(&stage.variable(variable, false)?, fields)))
        }
        _ => Err(Stop::faulty_scenario("this is no question for an ECOA platform")),
    }
}

/// Part 4 lets `FAILURE` stand for any dedicated status, and fixes little else about a failure.
fn checks(reply: &Fields, fields: &[String]) -> String {
    if reply.get("status").is_some_and(|status| to_text(&status) != "OK") {
        return "status a failure".to_owned();
    }
    let check = |field: &String| Some(format!("{field} {}", reply.get(field)?));
    fields.iter().filter_map(check).collect::<Vec<_>>().join(" and ")
}
