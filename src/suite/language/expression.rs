//! Values and calls, such as `AddEpochTimeEvent("tick", GetEpochTime() + 10 ns, 0, 0)`.

use super::arithmetic::{Arithmetic, number, sum_of};
use super::reader::{Parse, Reader};
use crate::suite::edition::Edition;
use crate::suite::session::Builtin;
use crate::target::{Operation, Parameter};
use crate::value::Value;

#[derive(Clone)]
pub enum Expression {
    Literal(Value),
    /// A span of real time that stretches when a test is run again at a slow pace.
    Beats(i128),
    /// A variable, a literal of an enumeration, or a predefined global event.
    Name(String),
    List(Vec<Expression>),
    Call(Call),
    /// Terms, each with its sign.
    Sum(Vec<(i128, Expression)>),
}

#[derive(Clone)]
pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<Expression>,
    /// As the scenario wrote it.
    pub text: String,
}

#[derive(Clone, Copy)]
pub enum Callee {
    Target(&'static Operation),
    Toolkit(&'static Builtin),
}

/// An expression whose value may be kept under a name.
#[derive(Clone)]
pub struct Statement {
    pub variable: Option<String>,
    pub expression: Expression,
    pub text: String,
}

impl Callee {
    pub fn find(edition: Edition, name: &str, argument_count: usize) -> Result<Self, String> {
        let namesakes = |edition: Edition| edition.callees().filter(|callee| callee.name() == name);
        let found = namesakes(edition).find(|callee| callee.parameters().len() == argument_count);
        found.ok_or_else(|| {
            let signatures: Vec<String> = namesakes(edition).map(Self::signature).collect();
            match signatures.as_slice() {
                [] if namesakes(edition.other()).next().is_some() => edition.lacks(name),
                [] => format!("there is no call named `{name}`"),
                _ => format!("wrong number of arguments: write {}", signatures.join(" or ")),
            }
        })
    }

    /// Every call with this one's name and number of parameters, in the order to try them.
    pub fn overloads(self, edition: Edition) -> impl Iterator<Item = Self> {
        edition.callees().filter(move |other| {
            other.name() == self.name() && other.parameters().len() == self.parameters().len()
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Target(operation) => operation.name,
            Self::Toolkit(builtin) => builtin.name,
        }
    }

    pub fn parameters(self) -> &'static [(&'static str, Parameter)] {
        match self {
            Self::Target(operation) => operation.parameters,
            Self::Toolkit(builtin) => builtin.parameters,
        }
    }

    pub fn signature(self) -> String {
        let names: Vec<&str> = self.parameters().iter().map(|(name, _)| *name).collect();
        format!("{}({})", self.name(), names.join(", "))
    }
}

impl Statement {
    /// The name of the outermost call.
    pub fn callee_name(&self) -> Option<&'static str> {
        match &self.expression {
            Expression::Call(call) => Some(call.callee.name()),
            _ => None,
        }
    }
}

impl Parse for Statement {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let (mut variable, mut start) = (None, reader.rest());
        let mut expression = Expression::read(reader)?;
        if let Expression::Name(name) = &expression
            && reader.take("=")
        {
            (variable, start) = (Some(name.clone()), reader.rest());
            expression = Expression::read(reader)?;
        }
        Ok(Self { variable, expression, text: reader.since(start) })
    }
}

impl Parse for Vec<Statement> {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        reader.separated(", then")
    }
}

impl Arithmetic for Expression {
    fn literal(value: Value) -> Self {
        Self::Literal(value)
    }

    fn beats(count: i128) -> Self {
        Self::Beats(count)
    }

    fn sum(terms: Vec<(i128, Self)>) -> Self {
        Self::Sum(terms)
    }
}

impl Parse for Expression {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        sum_of(reader, term)
    }
}

fn term(reader: &mut Reader) -> Result<Expression, String> {
    let start = reader.rest();
    if let Some(text) = reader.quoted()? {
        return Ok(Expression::Literal(Value::text(text)));
    }
    if reader.take("[") {
        return reader.enclosed("]").map(Expression::List);
    }
    let word = reader.word("a value")?;
    if word.starts_with(|first: char| first.is_ascii_digit()) {
        return number(word, reader);
    }
    if reader.take("(") {
        let arguments: Vec<Expression> = reader.enclosed(")")?;
        let callee = Callee::find(reader.edition, word, arguments.len())?;
        for (argument, (_, parameter)) in arguments.iter().zip(callee.parameters()) {
            if let (Expression::Literal(Value::Text(event)), Parameter::GlobalEvent) =
                (argument, parameter)
            {
                reader.edition.require_label(event)?;
            }
        }
        return Ok(Expression::Call(Call { callee, arguments, text: reader.since(start) }));
    }
    reader.edition.require_label(word)?;
    Ok(Expression::Literal(match word {
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        "null" => Value::Null,
        "forever" => Value::Integer(-1),
        "latest" => Value::Time(i64::MAX.into()),
        "earliest" => Value::Time(i64::MIN.into()),
        name => return Ok(Expression::Name(name.to_owned())),
    }))
}

#[cfg(test)]
mod tests {
    use super::super::parse;
    use super::*;

    #[test]
    fn bad_text_gets_an_error_that_names_the_cause() {
        let deep = "[".repeat(10_000);
        for (text, cause) in [
            ("Frobnicate()", "no call named `Frobnicate`"),
            ("Hold()", "write Hold(hard)"),
            ("Store(\"a)", "a closing quote"),
            ("Run() now", "nothing more at `now`"),
            ("99999999999999999999 ns", "fits 64 bits"),
            ("1 +", "a value at the end"),
            ("é", "a value at `é`"),
            (&deep, "nest more than"),
        ] {
            let error = parse::<Statement>(text).err().unwrap_or_default();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }

    #[test]
    fn a_statement_keeps_the_text_of_its_call() {
        let statements: Vec<Statement> = parse("now = GetEpochTime(), then Hold(true)").unwrap();
        let parts: Vec<_> = statements.iter().map(|s| (s.variable.as_deref(), &*s.text)).collect();
        assert_eq!(parts, [(Some("now"), "GetEpochTime()"), (None, "Hold(true)")]);
    }
}
