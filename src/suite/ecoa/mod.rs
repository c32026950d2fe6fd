//! The steps of ECOA scenarios. `docs/ecoa-scenarios.md` describes them.

mod compound;
#[cfg(test)]
mod coverage;
mod fields;
mod interface;
mod judge;
mod language;
mod models;
mod orders;
mod perform;
mod record;
mod stage;
mod transcript;
mod visits;
mod waiting;

use cucumber::gherkin;

pub use language::Step;
pub use stage::Stage;
pub use transcript::transcribe;

pub const STANDARD: &str = "ecoa";

pub fn prepare_step(step: &gherkin::Step) -> Result<Step, String> {
    if step.docstring.is_some() {
        return Err("no ECOA step has a doc string".to_owned());
    }
    Step::prepare(&step.value, step.table.as_ref().map_or(&[], |table| &table.rows))
}
