//! Calls that a probe is to make, and entries that it is expected to make.

use super::{Check, Expression};
use crate::suite::ecoa::interface::{ENTRY_POINTS, Function};
use crate::suite::language::{Parse, Reader};

/// `Name(subject, field = VALUE)`.
#[derive(Clone)]
pub struct Call {
    pub name: String,
    pub subject: String,
    pub fields: Vec<(String, Expression)>,
    /// As the scenario wrote it.
    pub text: String,
}

/// `variable = CALL giving CHECKS`.
#[derive(Clone)]
pub struct Statement {
    pub variable: Option<String>,
    pub function: &'static Function,
    pub call: Call,
    pub checks: Vec<Check>,
}

/// `variable = Name(subject) with CHECKS`. With no subject it fits any.
#[derive(Clone)]
pub struct Pattern {
    pub variable: Option<String>,
    pub name: String,
    pub subject: Option<String>,
    pub checks: Vec<Check>,
}

struct Argument(String, Option<Expression>);

impl Parse for Argument {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let name = String::read(reader)?;
        Ok(Self(name, reader.take("=").then(|| Expression::read(reader)).transpose()?))
    }
}

impl Parse for Call {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let start = reader.rest();
        let name = reader.word("a call")?.to_owned();
        reader.require("(")?;
        let (mut subject, mut fields) = (String::new(), Vec::new());
        for (index, Argument(name, value)) in reader.enclosed(")")?.into_iter().enumerate() {
            match value {
                Some(value) => fields.push((name, value)),
                None if index == 0 => subject = name,
                None => return Err(format!("write `{name} = VALUE`")),
            }
        }
        Ok(Self { name, subject, fields, text: reader.since(start) })
    }
}

/// Takes `name =` if it comes next.
fn variable(reader: &mut Reader) -> Result<Option<String>, String> {
    if !reader.rest().starts_with(char::is_lowercase) {
        return Ok(None);
    }
    let name = String::read(reader)?;
    reader.require("=").map(|()| Some(name))
}

impl Parse for Statement {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let (variable, call) = (variable(reader)?, Call::read(reader)?);
        let function = Function::named(&call.name)
            .ok_or_else(|| format!("there is no call named `{}`", call.name))?;
        if function.has_subject == call.subject.is_empty() {
            let need = if function.has_subject { "needs a" } else { "takes no" };
            return Err(format!("`{}` {need} subject before its fields", call.name));
        }
        let checks = if reader.take("giving") { Vec::read(reader)? } else { Vec::new() };
        Ok(Self { variable, function, call, checks })
    }
}

impl Parse for Pattern {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let (variable, name) = (variable(reader)?, reader.word("an entry point")?.to_owned());
        if !ENTRY_POINTS.contains(&name.as_str()) {
            return Err(format!("there is no entry point named `{name}`"));
        }
        let mut subject = None;
        if reader.take("(") {
            subject = Some(String::read(reader)?);
            reader.require(")")?;
        }
        let checks = if reader.take("with") { Vec::read(reader)? } else { Vec::new() };
        Ok(Self { variable, name, subject, checks })
    }
}
