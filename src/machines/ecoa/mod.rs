//! The machines for ECOA. They compare only what Part 4 fixes: ids and stamps by their relations,
//! and any failure as equal to any other.

mod life_cycle;
mod pinfo;
mod requests;
mod versioned_data;

pub use life_cycle::LifeCycle;
pub use pinfo::Pinfo;
pub use requests::Requests;
pub use versioned_data::VersionedData;

use super::Step;

const STANDARD: &str = "ecoa";

type Probe = &'static str;

fn running(model: &str) -> Step {
    Step::given(format!(r#"the model "{model}" is running"#))
}

fn enters(probe: Probe, entry: impl std::fmt::Display) -> Step {
    Step::then(format!(r#""{probe}" enters {entry}"#))
}

/// Of the entry points in `kinds`, the probe has entered `entries` and no more.
fn has_entered(probe: Probe, kinds: &str, entries: &[String]) -> Step {
    Step::then(match entries {
        [] => format!(r#""{probe}" has not entered {kinds}"#),
        _ => format!(r#""{probe}" has entered {kinds} exactly: {}"#, entries.join(", ")),
    })
}
