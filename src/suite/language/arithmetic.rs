//! Numbers, times and sums, which the steps of SMP and of ECOA write alike.

use super::reader::Reader;
use crate::value::{TIME_UNITS, Value};

pub trait Arithmetic: Sized {
    fn literal(value: Value) -> Self;
    fn beats(count: i128) -> Self;
    /// Terms, each with its sign.
    fn sum(terms: Vec<(i128, Self)>) -> Self;
}

/// A single term with no sign is given as it is.
pub fn sum_of<T: Arithmetic>(
    reader: &mut Reader,
    term: fn(&mut Reader) -> Result<T, String>,
) -> Result<T, String> {
    let first_sign = if reader.take("-") { -1 } else { 1 };
    let mut terms = vec![(first_sign, term(reader)?)];
    while let Some((_, sign)) = [("+", 1), ("-", -1)].into_iter().find(|(s, _)| reader.take(s)) {
        terms.push((sign, term(reader)?));
    }
    Ok(if terms.len() == 1 && first_sign == 1 { terms.remove(0).1 } else { T::sum(terms) })
}

/// The number whose `digits` have been read, with any unit that follows.
pub fn number<T: Arithmetic>(digits: &str, reader: &mut Reader) -> Result<T, String> {
    let unreadable = || format!("`{digits}` is not a number that fits 64 bits");
    if digits.contains('.') {
        let number = digits.parse().map_err(|_| unreadable())?;
        return Ok(T::literal(Value::Float(number)));
    }
    let number = i128::from(digits.parse::<u64>().map_err(|_| unreadable())?);
    if reader.take("beats") || reader.take("beat") {
        return Ok(T::beats(number));
    }
    let unit = TIME_UNITS.into_iter().find(|(unit, _)| reader.take(unit));
    Ok(T::literal(unit.map_or(Value::Integer(number), |(_, size)| Value::Time(number * size))))
}
