//! Opens a target and copies its tables.

use std::ffi::{CStr, c_char};
use std::path::PathBuf;

use libloading::os::unix::{Library, RTLD_GLOBAL, RTLD_NOW};
use serde::{Deserialize, Serialize};
use smp_conform_abi::*;

/// Where a target's code is.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum TargetSource {
    Reference,
    /// An absolute path, so that the loader does not search for it.
    Library(PathBuf),
}

#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    #[error("{0}")]
    Open(String),
    #[error("it does not export the symbol `smp_conform_target`")]
    NoEntrySymbol,
    #[error("`smp_conform_target` returned null")]
    NullTarget,
    #[error(
        "it was built for ABI version {0}, and this smp-conform speaks version {SMPC_ABI_VERSION}"
    )]
    AbiVersion(u32),
}

/// A loaded target. A function that it lacks is `None` in its table.
pub struct Target {
    pub name: String,
    pub version: String,
    pub standards: Vec<String>,
    pub ecoa_options: Vec<String>,
    pub(super) simulator: SmpcSimulatorTable,
    pub(super) probe: SmpcProbeTable,
    pub(super) object: SmpcObjectTable,
    pub(super) component: SmpcComponentTable,
    pub(super) composite: SmpcCompositeTable,
    pub(super) container: SmpcContainerTable,
    pub(super) logger: SmpcLoggerTable,
    pub(super) time_keeper: SmpcTimeKeeperTable,
    pub(super) scheduler: SmpcSchedulerTable,
    pub(super) event_manager: SmpcEventManagerTable,
    pub(super) resolver: SmpcResolverTable,
    pub(super) link_registry: SmpcLinkRegistryTable,
    pub(super) publication: SmpcPublicationTable,
    pub(super) value: SmpcValueTable,
    pub(super) collection: SmpcCollectionTable,
    pub(super) reference: SmpcReferenceTable,
    pub(super) event: SmpcEventTable,
    pub(super) entry_point: SmpcEntryPointTable,
    pub(super) failure: SmpcFailureTable,
    pub(super) factory: SmpcFactoryTable,
    pub(super) field: SmpcFieldTable,
    pub(super) invocation: SmpcInvocationTable,
    pub(super) request: SmpcRequestTable,
    pub(super) operation: SmpcOperationTable,
    pub(super) property: SmpcPropertyTable,
    pub(super) storage: SmpcStorageTable,
    pub(super) type_registry: SmpcTypeRegistryTable,
    pub(super) types: SmpcTypesTable,
    pub(super) level_2: SmpcLevel2Table,
    pub(super) ecoa: SmpcEcoaTable,
    pub(super) smp2: SmpcSmp2Table,
}

// SAFETY: its one pointer to data, `ecoa.options`, is never followed after loading.
unsafe impl Sync for Target {}

impl Target {
    /// Runs the target's code, so only a worker process may call it. Nothing is ever unloaded.
    pub fn load(source: &TargetSource) -> Result<&'static Self, LoadError> {
        unbuffer_c_output();
        let entry: SmpcEntry = match source {
            TargetSource::Reference => smp_reference::smp_conform_target,
            TargetSource::Library(path) => {
                // Global, so that C++ type information is shared with what the target loads later.
                // SAFETY: running the target's initialisers is what this process is for.
                let library = unsafe { Library::open(Some(path), RTLD_NOW | RTLD_GLOBAL) }
                    .map_err(|error| LoadError::Open(error.to_string()))?;
                let library = Box::leak(Box::new(library));
                // SAFETY: the ABI fixes the type of this symbol.
                *unsafe { library.get::<SmpcEntry>(SMPC_ENTRY_SYMBOL.to_bytes_with_nul()) }
                    .map_err(|_| LoadError::NoEntrySymbol)?
            }
        };
        // SAFETY: the ABI makes the root and its tables sized structs that outlive the library,
        // and its strings null or NUL-terminated.
        unsafe {
            let root = entry();
            if root.is_null() {
                return Err(LoadError::NullTarget);
            }
            let root = read_sized(root);
            if root.abi_version != SMPC_ABI_VERSION {
                return Err(LoadError::AbiVersion(root.abi_version));
            }
            let words = |text| {
                read_text(text).unwrap_or_default().split_whitespace().map(str::to_owned).collect()
            };
            let ecoa = read_sized(root.ecoa);
            Ok(Box::leak(Box::new(Self {
                name: read_text(root.name).unwrap_or_default(),
                version: read_text(root.version).unwrap_or_default(),
                standards: words(root.standards),
                ecoa_options: words(ecoa.options),
                simulator: read_sized(root.simulator),
                probe: read_sized(root.probe),
                object: read_sized(root.object),
                component: read_sized(root.component),
                composite: read_sized(root.composite),
                container: read_sized(root.container),
                logger: read_sized(root.logger),
                time_keeper: read_sized(root.time_keeper),
                scheduler: read_sized(root.scheduler),
                event_manager: read_sized(root.event_manager),
                resolver: read_sized(root.resolver),
                link_registry: read_sized(root.link_registry),
                publication: read_sized(root.publication),
                value: read_sized(root.value),
                collection: read_sized(root.collection),
                reference: read_sized(root.reference),
                event: read_sized(root.event),
                entry_point: read_sized(root.entry_point),
                failure: read_sized(root.failure),
                factory: read_sized(root.factory),
                field: read_sized(root.field),
                invocation: read_sized(root.invocation),
                request: read_sized(root.request),
                operation: read_sized(root.operation),
                property: read_sized(root.property),
                storage: read_sized(root.storage),
                type_registry: read_sized(root.type_registry),
                types: read_sized(root.types),
                level_2: read_sized(root.level_2),
                ecoa,
                smp2: read_sized(root.smp2),
            })))
        }
    }
}

/// What a target printed just before it crashed would otherwise be lost.
fn unbuffer_c_output() {
    unsafe extern "C" {
        static stdout: *mut libc::FILE;
    }
    // SAFETY: nothing has written to the C library's stream yet.
    unsafe { libc::setvbuf(stdout, std::ptr::null_mut(), libc::_IONBF, 0) };
}

/// Copies an ABI struct of any edition: members that its writer did not know stay zero.
///
/// # Safety
/// `source` is null, or points to a `T` whose first member is the size of what can be read.
pub(super) unsafe fn read_sized<T: Copy + Default>(source: *const T) -> T {
    let mut copy = T::default();
    if !source.is_null() {
        // SAFETY: no more is read than the writer declared, nor written than `T` holds.
        unsafe {
            let size = source.cast::<usize>().read().min(size_of::<T>());
            source.cast::<u8>().copy_to_nonoverlapping((&raw mut copy).cast(), size);
        }
    }
    copy
}

/// Longer text from a target is cut, so that reports stay bounded.
const TEXT_LIMIT: usize = 4096;

/// # Safety
/// `text` is null or NUL-terminated.
pub(super) unsafe fn read_text(text: *const c_char) -> Option<String> {
    // SAFETY: the caller's promise.
    let bytes = (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) }.to_bytes())?;
    Some(String::from_utf8_lossy(&bytes[..bytes.len().min(TEXT_LIMIT)]).into_owned())
}
