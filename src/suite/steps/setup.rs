//! Steps that make a simulator and its models.

use super::{Action, Form, Parts};
use crate::target::{MEMBER_KINDS, PROBE_TRAITS};

pub static FORMS: [Form; 4] = [
    Form::new("simulator in", "(?:a|another) simulator in (Building|Standby)", simulator),
    Form::new("is set up", "the simulator is set up", |_| {
        Ok(Action::new(|session| session.set_up()))
    }),
    Form::new(
        "\"",
        r#"(?:a )?((?:[a-z]+ )*?(?:model|service))s? ("[^"]+"(?:, "[^"]+")*)"#,
        components,
    ),
    Form::new(" has ", r#""([^"]+)" has an? ([a-z ]+) "([^"]+)""#, member),
];

fn simulator(parts: &Parts) -> Result<Action, String> {
    let to_standby = parts.text(1) == "Standby";
    Ok(Action::new(move |session| {
        session.create_simulator()?;
        if to_standby { session.set_up() } else { Ok(()) }
    }))
}

fn look_up<T: Copy>(table: &[(&str, T)], word: &str) -> Result<T, String> {
    table.iter().find(|(known, _)| *known == word).map(|(_, value)| *value).ok_or_else(|| {
        let known: Vec<&str> = table.iter().map(|(known, _)| *known).collect();
        format!("`{word}` is none of: {}", known.join(", "))
    })
}

fn components(parts: &Parts) -> Result<Action, String> {
    let (words, labels) = (parts.text(1), parts.text(2));
    let detached = words.starts_with("detached ");
    let mut flags = 0;
    for word in words.split(' ').skip(usize::from(detached)) {
        flags |= look_up(PROBE_TRAITS, word)?;
    }
    Ok(Action::new(move |session| {
        labels.split('"').skip(1).step_by(2).try_for_each(|label| {
            if detached {
                session.create_component(label, flags).map(drop)
            } else {
                session.add_component(label, flags)
            }
        })
    }))
}

fn member(parts: &Parts) -> Result<Action, String> {
    let (owner, name) = (parts.text(1), parts.text(3));
    let kind = look_up(MEMBER_KINDS, &parts.text(2))?;
    Ok(Action::new(move |session| session.add_member(&owner, &name, kind).map(drop)))
}
