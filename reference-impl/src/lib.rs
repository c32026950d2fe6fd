//! The reference runtime for ECSS SMP (ECSS-E-ST-40-07C) and SMP2. A number such as 5.3.3.k
//! beside a decision names the clause behind it.
//!
//! | Module | What it holds |
//! |---|---|
//! | `simulator` | The state machine, the run loop and the threading rules (5.3.7) |
//! | `services` | The six mandatory services (5.3.1 to 5.3.6) |
//! | `tree` | Objects, names, containers, fields, publication and types (5.2, 5.3.9, 5.3.10) |
//! | `value` | Primitive types, `AnySimple` and UUIDs (5.1) |
//! | `invocation` | Requests, and invoking operations and properties (5.2.8) |
//! | `storage` | Storage writers and readers (5.3.8) |
//! | `component` | What the simulator asks of a model or service (5.2.3) |
//! | `kit` | What models are built from, factories and libraries (5.2, 5.3.11) |
//! | `breakpoint` | What Store writes and Restore reads |
//! | `edition` | All that SMP2 (2005) does otherwise, and what only it has |
//! | `level2` | Assemblies, link bases, configurations and schedules (ECSS-E-ST-40-08C) |
//! | [`ecoa`] | The reference ECOA container, which shares only the next two with the rest |
//! | `choices` | Other legal readings, which a wrapper can switch on |
//! | `abi` | The C ABI, which is the only way in to SMP, and the only `unsafe` code |

#[allow(unsafe_code)]
mod abi;
#[forbid(unsafe_code)]
mod breakpoint;
#[forbid(unsafe_code)]
mod choices;
#[forbid(unsafe_code)]
mod component;
#[forbid(unsafe_code)]
pub mod ecoa;
#[forbid(unsafe_code)]
mod edition;
#[forbid(unsafe_code)]
mod exception;
#[forbid(unsafe_code)]
mod invocation;
#[forbid(unsafe_code)]
mod kit;
#[forbid(unsafe_code)]
mod level2;
#[forbid(unsafe_code)]
mod services;
#[forbid(unsafe_code)]
mod simulator;
#[forbid(unsafe_code)]
mod storage;
#[forbid(unsafe_code)]
mod tree;
#[forbid(unsafe_code)]
mod value;

pub use abi::smp_conform_target;
