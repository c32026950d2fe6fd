//! Steps that give a Level 2 loader its files and its models.

use std::fs;

use super::{Action, Form, Parts};
use crate::suite::artefact;
use crate::suite::stop::Stop;

pub static FORMS: [Form; 2] = [
    Form::with_doc_string(
        "file \"",
        r#"a (malformed |verbatim )?file "((?:[A-Za-z0-9_]+/)*[A-Za-z][A-Za-z0-9_.]*)":"#,
        file,
    ),
    Form::new("standard models", "the standard models", |parts| {
        parts.edition.require("the standard models")?;
        Ok(Action::new(|session| session.provide_standard_models()))
    }),
];

fn file(parts: &Parts) -> Result<Action, String> {
    let name = parts.text(2);
    let text = match parts.optional(1) {
        Some("verbatim ") => parts.doc_string.trim().to_owned(),
        _ => artefact::document(&name, parts.doc_string)?,
    };
    Ok(Action::new(move |session| {
        let path = session.scratch.join(&name);
        fs::create_dir_all(path.parent().unwrap_or(&session.scratch))
            .and_then(|()| fs::write(&path, &text))
            .map_err(|error| Stop::own_fault(format!("cannot write {name}: {error}")))
    }))
}
