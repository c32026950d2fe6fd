//! The toolkit's side of the C ABI: a safe wrapper around a target.
#![allow(unsafe_code)]

mod ecoa;
mod enumerations;
mod fields;
mod layout;
mod libraries;
mod load;
mod marshal;
mod memory;
mod operations;
mod probe;
mod simple;
mod simulator;
mod types;

pub use ecoa::{Message, Platform, PlatformFault, Visit};
pub use enumerations::is_literal;
pub use fields::{
    FieldShape, PUBLISH_OPERATION, PUBLISH_PARAMETER, PUBLISH_PROPERTY, description_of,
};
pub use layout::Layout;
pub use libraries::{TEST_LIBRARIES, keep_loaded, listen_to_library};
pub use load::{Target, TargetSource};
pub use marshal::Parameter;
pub use memory::FieldMemory;
pub use operations::{Operation, operations, smp2_operations};
pub use probe::{
    MEMBER_KINDS, MemberShape, PROBE_EXCEPTIONS, PROBE_METHODS, PROBE_TRAITS, ProbeCall,
    ProbeReply, ProbeRequest,
};
pub use simple::{primitive_kind, simple_value};
pub use simulator::{CallWatcher, ExceptionDetails, Fault, Simulator};
pub use types::{Limits, TypeShape, kind_of, uuid_of};
