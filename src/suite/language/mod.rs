//! The small language inside steps: calls, what they should give, and lists of executions.
//! `docs/scenarios.md` describes it.

mod arithmetic;
mod executions;
mod expectation;
mod expression;
mod reader;

pub use arithmetic::{Arithmetic, number, sum_of};
pub use executions::{Column, ExpectedExecution, Timeline};
pub use expectation::Expectation;
pub use expression::{Callee, Expression, Statement};
pub use reader::{Parse, Reader, parse, parse_for};
