//! The root of the ABI.

use core::ffi::{CStr, c_char};

use crate::*;

/// Changes only if the ABI has to break. Growth does not change it.
pub const SMPC_ABI_VERSION: u32 = 1;

/// The one symbol that a target exports.
/// cbindgen:ignore
pub const SMPC_ENTRY_SYMBOL: &CStr = c"smp_conform_target";

/// The type of that symbol.
/// cbindgen:ignore
pub type SmpcEntry = unsafe extern "C" fn() -> *const SmpcTarget;

/// What a target is, and its table for each interface.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcTarget {
    pub size: usize,
    /// SMPC_ABI_VERSION.
    pub abi_version: u32,
    /// The product under test, for reports.
    pub name: *const c_char,
    pub version: *const c_char,
    /// The standards that it claims, separated by spaces, such as "smp-l1".
    pub standards: *const c_char,
    pub simulator: *const SmpcSimulatorTable,
    pub probe: *const SmpcProbeTable,
    pub object: *const SmpcObjectTable,
    pub component: *const SmpcComponentTable,
    pub composite: *const SmpcCompositeTable,
    pub container: *const SmpcContainerTable,
    pub logger: *const SmpcLoggerTable,
    pub time_keeper: *const SmpcTimeKeeperTable,
    pub scheduler: *const SmpcSchedulerTable,
    pub event_manager: *const SmpcEventManagerTable,
    pub resolver: *const SmpcResolverTable,
    pub link_registry: *const SmpcLinkRegistryTable,
    pub publication: *const SmpcPublicationTable,
    pub value: *const SmpcValueTable,
    pub collection: *const SmpcCollectionTable,
    pub reference: *const SmpcReferenceTable,
    pub event: *const SmpcEventTable,
    pub entry_point: *const SmpcEntryPointTable,
    pub failure: *const SmpcFailureTable,
    pub factory: *const SmpcFactoryTable,
    pub field: *const SmpcFieldTable,
    pub invocation: *const SmpcInvocationTable,
    pub request: *const SmpcRequestTable,
    pub operation: *const SmpcOperationTable,
    pub property: *const SmpcPropertyTable,
    pub storage: *const SmpcStorageTable,
    pub type_registry: *const SmpcTypeRegistryTable,
    pub types: *const SmpcTypesTable,
    pub level_2: *const SmpcLevel2Table,
    pub ecoa: *const SmpcEcoaTable,
    pub smp2: *const SmpcSmp2Table,
}
