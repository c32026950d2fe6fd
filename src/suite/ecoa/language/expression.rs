//! Values, such as `fired.at - set.at` or `[1, 2]`.

use crate::suite::language::{Arithmetic, Parse, Reader, number, sum_of};
use crate::value::Value;

/// The most that `Repeat` takes as its count.
const REPEAT_LIMIT: usize = 65_536;

#[derive(Clone)]
pub enum Expression {
    Literal(Value),
    Beats(i128),
    Field {
        variable: String,
        field: String,
    },
    List(Vec<Expression>),
    /// Terms, each with its sign.
    Sum(Vec<(i128, Expression)>),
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
    if let Some(text) = reader.quoted()? {
        return Ok(Expression::Literal(Value::text(text)));
    }
    if reader.take("[") {
        return reader.enclosed("]").map(Expression::List);
    }
    if reader.take("Repeat(") {
        return repeat(&reader.enclosed(")")?);
    }
    let word = reader.word("a value")?;
    if word.starts_with(|first: char| first.is_ascii_digit()) {
        return number(word, reader);
    }
    if let Some((variable, field)) = word.split_once('.') {
        return Ok(Expression::Field { variable: variable.to_owned(), field: field.to_owned() });
    }
    if ["null", "untouched"].contains(&word) || !word.contains(char::is_lowercase) {
        return Ok(Expression::Literal(Value::symbol(word)));
    }
    Err(format!("`{word}` is no value: write text in quotes, or a variable with its field"))
}

fn repeat(arguments: &[Expression]) -> Result<Expression, String> {
    use Expression::Literal;
    match arguments {
        [Literal(Value::Text(text)), Literal(Value::Integer(count))]
            if (*count as usize).saturating_mul(text.len()) <= REPEAT_LIMIT =>
        {
            Ok(Literal(Value::Text(text.repeat(*count as usize))))
        }
        _ => Err(format!("write Repeat(\"text\", count), for at most {REPEAT_LIMIT} characters")),
    }
}
