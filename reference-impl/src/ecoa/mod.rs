//! The reference ECOA container. A number such as 11.1.2.3 beside a decision names the section of
//! AS7 Part 4 behind it. "Part 3" marks a mechanism that only the schemas describe.
//!
//! [`Application::deploy`] loads a workspace and runs a [`Component`] for each instance, on a
//! virtual clock. A component calls its [`Container`].
//!
//! | Module | What it holds |
//! |---|---|
//! | `model`, `load` | The deployed application, and how a workspace becomes one |
//! | `value`, `predefined` | Types, default values and the predefined enumerations (9, 13) |
//! | `component` | The entry points (10) |
//! | `container` | What every container call starts with (11) |
//! | `application` | Starting, running and ending; the threading rules |
//! | `queues` | What waits for an instance, and what runs next |
//! | `life_cycle` | States and commands (10.2), and the warm start context (11.7) |
//! | `requests` | Request-response (10.1.1, 11.1.1) |
//! | `data` | Versioned data (10.1.2, 11.1.2) |
//! | `events` | Events (11.1.3) and the external interface (14) |
//! | `properties` | Properties (11.2) |
//! | `faults` | Logs, errors and fault handlers (10.4, 11.3) |
//! | `time` | The virtual clock and the three time sources (11.4) |
//! | `triggers` | Triggers (11.5) and trigger managers (16) |
//! | `pinfo` | Persistent information (11.6) |
//! | `supervision` | Executables, components and variables (10.3, 11.8) |
//! | `external` | The threads of external components (15) |
//! | `probe` | The component that the conformance suite drives |

mod application;
mod component;
mod container;
mod data;
mod error;
mod events;
mod external;
mod faults;
mod life_cycle;
mod load;
mod model;
mod pinfo;
mod predefined;
pub(crate) mod probe;
mod properties;
mod queues;
mod requests;
mod state;
mod supervision;
mod time;
mod triggers;
mod value;

pub use application::Application;
pub use component::{Component, Entry, Fault};
pub use container::Container;
pub use data::DataHandle;
pub use error::{Error, Result};
pub use predefined::{
    AssetType, Category, Command, ComponentState, ErrorType, ExecutableCommand, ExecutableState,
    Status, Whence, WriteMode,
};
pub use smp_artefacts::ecoa::Value;
pub use time::TimeSource;
