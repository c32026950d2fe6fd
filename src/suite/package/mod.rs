//! The tests of a delivered package. A scenario tagged `@each:SCOPE` is a template, which gives a
//! test for each thing of that scope that a survey of the package finds.

mod calls;
mod comparison;
mod control;
mod declared;
mod exports;
mod holders;
mod members;
mod peer;
mod plan;
mod stage;
mod survey;

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

pub(super) use calls::CALLS;
pub use control::{control_for, weigh};
use declared::Declaration;
pub use declared::Declarations;
pub use plan::plan;
pub use survey::{Survey, survey};

/// The states of a component, in the order of its life.
const STATES: [&str; 5] = ["Created", "Publishing", "Configured", "Connected", "Disconnected"];

/// What one test or survey is about.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Subject {
    /// An absolute path.
    package: PathBuf,
    component: Option<Source>,
    /// The place in `STATES` of the last state that the component is known to reach.
    reach: usize,
    member: Option<members::Place>,
    /// A look-alike of the host's stands in for the member.
    is_control: bool,
    /// Of a type that the catalogues declare.
    uuid: Option<String>,
    /// The UUIDs of the package's factories that work.
    partners: Vec<String>,
    declaration: Option<Declaration>,
    /// The catalogues' types, by UUID.
    type_names: BTreeMap<String, String>,
}

/// Where a component comes from.
#[derive(Debug, Clone, Serialize, Deserialize)]
enum Source {
    Factory { uuid: String },
    Service { name: String },
}

/// Whether `@each:` takes this word. `docs/packages.md` describes them.
pub(super) fn is_scope(word: &str) -> bool {
    const OTHERS: &str = "package declared-type declared-model declared-service factory component \
        model service catalogued-model catalogued-service declared-component member \
        open-container elastic-container bounded-container needy-container \
        open-reference elastic-reference bounded-reference needy-reference \
        roomy-container roomy-reference linking-reference void-operation function operation-with-parameter";
    let interfaces = members::COMPONENT_SCOPES.iter().chain(&members::FIELD_SCOPES);
    OTHERS.split(' ').any(|scope| scope == word)
        || interfaces.into_iter().any(|(_, scope)| *scope == word)
        || members::COLLECTIONS.iter().any(|collection| collection.scope == word)
}
