//! The text of ECOA steps, as `docs/ecoa-scenarios.md` describes it.

mod condition;
mod expression;
mod message;
mod step;

pub use condition::{Check, Condition, Criterion};
pub use expression::Expression;
pub use message::{Call, Pattern, Statement};
pub use step::{Occasion, Order, Script, Step, Thread};
