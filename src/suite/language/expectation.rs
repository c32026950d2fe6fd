//! What a call should give, such as `returns 10 ns` or `throws InvalidEventId`.

use super::expression::Expression;
use super::reader::{Parse, Reader};

#[derive(Clone)]
pub enum Expectation {
    ReturnsNormally,
    ReturnsAnObject,
    /// Any one of these.
    Returns(Vec<Expression>),
    ReturnsInAnyOrder(Expression),
    ReturnsAnythingBut(Vec<Expression>),
    ReturnsAListWith(Vec<Expression>),
    /// Both bounds are included.
    ReturnsWithin {
        lowest: Option<Expression>,
        highest: Option<Expression>,
    },
    /// Any one of these kinds, or any exception at all if there is none.
    Throws(Vec<String>),
}

impl Parse for Expectation {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        if reader.take("throws") || reader.take("throw") {
            if reader.take("any exception") {
                return Ok(Self::Throws(Vec::new()));
            }
            let names = reader.separated("or")?;
            return reader.edition.exceptions(names).map(Self::Throws);
        }
        if !(reader.take("returns") || reader.take("return")) {
            return Err(reader.wanted("`returns` or `throws`"));
        }
        Ok(if reader.take("normally") {
            Self::ReturnsNormally
        } else if reader.take("an object") {
            Self::ReturnsAnObject
        } else if reader.take("anything but") {
            Self::ReturnsAnythingBut(reader.separated(",")?)
        } else if reader.take("a list with") {
            Self::ReturnsAListWith(reader.separated(",")?)
        } else if reader.take("at least") {
            Self::ReturnsWithin { lowest: Some(Expression::read(reader)?), highest: None }
        } else if reader.take("at most") {
            Self::ReturnsWithin { lowest: None, highest: Some(Expression::read(reader)?) }
        } else if reader.take("between") {
            let lowest = Some(Expression::read(reader)?);
            reader.require("and")?;
            Self::ReturnsWithin { lowest, highest: Some(Expression::read(reader)?) }
        } else {
            let mut values = reader.separated("or")?;
            if values.len() == 1 && reader.take("in any order") {
                Self::ReturnsInAnyOrder(values.remove(0))
            } else {
                Self::Returns(values)
            }
        })
    }
}
