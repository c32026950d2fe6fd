//! Steps that set up a delivered package.

use super::{Action, Form, Parts};

pub static FORMS: [Form; 1] = [Form::new(
    "the component",
    "the component(?: in (Created|Publishing|Configured|Connected|Disconnected))?",
    component,
)];

fn component(parts: &Parts) -> Result<Action, String> {
    parts.edition.require("the component")?;
    let state = parts.optional(1).map(str::to_owned);
    Ok(Action::new(move |session| session.stage_component(state.as_deref())))
}
