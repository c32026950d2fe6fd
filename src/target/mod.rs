//! The toolkit's side of the C ABI: a safe wrapper around a target.
#![allow(unsafe_code)]

mod enumerations;
mod fields;
mod libraries;
mod load;
mod marshal;
mod operations;
mod probe;
mod simple;
mod simulator;

pub use enumerations::is_literal;
pub use fields::{FieldMemory, FieldRequest, FieldShape};
pub use libraries::{TEST_LIBRARIES, keep_loaded, listen_to_library};
pub use load::{Target, TargetSource};
pub use marshal::Parameter;
pub use operations::{Operation, operations};
pub use probe::{
    MEMBER_KINDS, MemberShape, PROBE_EXCEPTIONS, PROBE_METHODS, PROBE_TRAITS, ProbeCall,
    ProbeReply, ProbeRequest,
};
pub use simple::{primitive_kind, simple_value};
pub use simulator::{CallWatcher, ExceptionDetails, Fault, Simulator};
