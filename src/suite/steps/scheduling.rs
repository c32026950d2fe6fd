//! Steps that schedule events and let time pass. Most are another way to write a call.

use super::{Action, Form, Parts};
use crate::suite::language::Expression;

pub static FORMS: [Form; 5] = [
    Form::new(
        " scheduled a",
        concat!(
            r#"event ("[^"]+") scheduled "#,
            "(?:after (.+?)(?: of (simulation|epoch|mission|Zulu) time)?",
            "|at (epoch|mission|Zulu) time (.+?))",
            "(?:, repeating every (.+?) (?:(forever)|(once)|([0-9]+) times))?",
        ),
        timed_event,
    ),
    Form::new(" immediately", r#"event ("[^"]+") scheduled immediately"#, |parts| {
        parts.short_for(&format!("AddImmediateEvent({}) is called", parts.text(1)))
    }),
    Form::new(" removes ", r#"("[^"]+") removes event ("[^"]+") (when it .+)"#, |parts| {
        parts.short_for(&format!(
            "{} calls RemoveEvent({}) {}",
            parts.text(1),
            parts.text(2),
            parts.text(3)
        ))
    }),
    Form::new(" runs for ", "the simulator runs for (.+)", |parts| {
        let duration: Expression = parts.parse(1)?;
        Ok(Action::new(move |session| session.run_for(session.value(&duration)?).map(drop)))
    }),
    Form::new(" pass", "([0-9]+ beats) pass", |parts| {
        parts.short_for(&format!("Sleep({}) is called", parts.text(1)))
    }),
];

fn timed_event(parts: &Parts) -> Result<Action, String> {
    let kind = parts.optional(3).or(parts.optional(4)).unwrap_or("simulation");
    let kind = kind[..1].to_uppercase() + &kind[1..];
    let time = match parts.optional(2) {
        Some(delay) if kind == "Simulation" => delay.to_owned(),
        Some(delay) => format!("Get{kind}Time() + {delay}"),
        None => parts.text(5),
    };
    let cycle = parts.optional(6).unwrap_or("0");
    let repeat = parts.optional(7).or(parts.optional(8).map(|_| "1")).or(parts.optional(9));
    let (label, repeat) = (parts.text(1), repeat.unwrap_or("0"));
    parts.short_for(&format!("Add{kind}TimeEvent({label}, {time}, {cycle}, {repeat}) is called"))
}
