//! What a value should be, such as `OK or absent`.

use super::Expression;
use crate::suite::language::{Parse, Reader};

/// It holds if any criterion does or, when negated, if there is a value and none does.
#[derive(Clone)]
pub struct Condition {
    pub is_negated: bool,
    pub criteria: Vec<Criterion>,
}

#[derive(Clone)]
pub enum Criterion {
    Equals(Expression),
    /// `FAILURE` or a dedicated status.
    Failure,
    Absent,
    Anything,
    /// Both bounds are included.
    Within(Option<Expression>, Option<Expression>),
    About(Expression),
    Containing(Expression),
}

/// A condition on one field of a reply or an entry.
#[derive(Clone)]
pub struct Check {
    pub field: String,
    pub condition: Condition,
}

impl Parse for Condition {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        Ok(Self { is_negated: reader.take("not"), criteria: reader.separated("or")? })
    }
}

impl Parse for Criterion {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        Ok(if reader.take("a failure") {
            Self::Failure
        } else if reader.take("absent") {
            Self::Absent
        } else if reader.take("anything") {
            Self::Anything
        } else if reader.take("at least") {
            Self::Within(Some(Expression::read(reader)?), None)
        } else if reader.take("at most") {
            Self::Within(None, Some(Expression::read(reader)?))
        } else if reader.take("between") {
            let lowest = Some(Expression::read(reader)?);
            reader.require("and")?;
            Self::Within(lowest, Some(Expression::read(reader)?))
        } else if reader.take("about") {
            Self::About(Expression::read(reader)?)
        } else if reader.take("containing") {
            Self::Containing(Expression::read(reader)?)
        } else {
            Self::Equals(Expression::read(reader)?)
        })
    }
}

impl Parse for Check {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        Ok(Self { field: reader.word("a field")?.to_owned(), condition: Condition::read(reader)? })
    }
}

impl Parse for Vec<Check> {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        reader.separated("and")
    }
}
