//! Drafts waivers for a run's deviations. It only ever adds to what the user has written.

use std::collections::HashSet;

use super::waiver_file::{self, FORMAT};
use super::waivers::covers;
use crate::report::{Run, TestResult, Waiver, printable_line};
use crate::suite::TestKind;

/// Keeps a reason to about one line.
const LONGEST_MESSAGE: usize = 160;

/// The waivers that there are so far, as the user wrote them.
pub struct Draft {
    text: String,
    waivers: Vec<Waiver>,
}

impl Default for Draft {
    fn default() -> Self {
        let text = format!(
            "# Waivers for `smp-conform --waivers`. Replace each {} with why the deviation is\n\
             # accepted, or delete its entry. An entry may also have:\n\
             #   reference = \"NCR-12\"\n\
             #   expires = 2030-06-30\n\
             format = {FORMAT}\n",
            Waiver::DRAFT
        );
        Self { text, waivers: Vec::new() }
    }
}

impl Draft {
    pub fn continuing(text: &str) -> Result<Self, String> {
        if text.trim().is_empty() {
            return Ok(Self::default());
        }
        let waivers = waiver_file::parse(text)?;
        waiver_file::parse(&format!("{text}\n[[waiver]]\ntest = \"a/b\"\nreason = \"c\""))
            .map_err(
                |_| "nothing can be added to it, since its waivers are no `[[waiver]]` tables",
            )?;
        let ending = if text.ends_with('\n') { "" } else { "\n" };
        Ok(Self { text: format!("{text}{ending}"), waivers })
    }

    /// With an entry for each deviation that has none, not even an expired one.
    pub fn render(&self, run: &Run) -> String {
        let is_new = |result: &&TestResult| {
            result.deviates()
                && !result.internal_error
                && !self.waivers.iter().any(|waiver| covers(waiver, result))
        };
        let mut drafted = HashSet::new();
        let new = run.results.iter().filter(is_new);
        let new = new.filter(|result| drafted.insert((result.test_id(), result.clause())));
        new.fold(self.text.clone(), |text, result| text + &entry(result))
    }
}

fn entry(result: &TestResult) -> String {
    let quoted = |text: &str| toml::Value::from(text).to_string();
    let title =
        printable_line(&format!("{} {}  {}", result.standard, result.clause(), result.name));
    let mut entry = format!("\n# {title}\n[[waiver]]\ntest = {}\n", quoted(result.test_id()));
    // A machine may find other defects later, and those are not agreed to.
    if result.kind == TestKind::StateMachine {
        entry += &format!("clause = {}\n", quoted(result.clause()));
    }
    let message = printable_line(&result.message);
    let cut = if message.chars().count() > LONGEST_MESSAGE { "..." } else { "" };
    let outcome = result.own_outcome().name();
    let reason = format!("{} ({outcome}: {message:.LONGEST_MESSAGE$}{cut})", Waiver::DRAFT);
    entry + &format!("reason = {}\n", quoted(&reason))
}
