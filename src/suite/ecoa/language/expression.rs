//! Values, such as `fired.at - set.at` or `[1, 2]`.

use crate::suite::language::{Parse, Reader};
use crate::value::{TIME_UNITS, Value};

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

impl Parse for Expression {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let first_sign = if reader.take("-") { -1 } else { 1 };
        let mut terms = vec![(first_sign, term(reader)?)];
        while let Some((_, sign)) = [("+", 1), ("-", -1)].into_iter().find(|(s, _)| reader.take(s))
        {
            terms.push((sign, term(reader)?));
        }
        Ok(if terms.len() == 1 && first_sign == 1 { terms.remove(0).1 } else { Self::Sum(terms) })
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

fn number(digits: &str, reader: &mut Reader) -> Result<Expression, String> {
    let unreadable = || format!("`{digits}` is not a number that fits 64 bits");
    if digits.contains('.') {
        let number = digits.parse().map_err(|_| unreadable())?;
        return Ok(Expression::Literal(Value::Float(number)));
    }
    let number = i128::from(digits.parse::<u64>().map_err(|_| unreadable())?);
    if reader.take("beats") || reader.take("beat") {
        return Ok(Expression::Beats(number));
    }
    let unit = TIME_UNITS.into_iter().find(|(unit, _)| reader.take(unit));
    Ok(Expression::Literal(
        unit.map_or(Value::Integer(number), |(_, size)| Value::Time(number * size)),
    ))
}
