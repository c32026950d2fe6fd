//! The reference SMP runtime.

/// The entry point of the C ABI.
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
pub extern "C" fn smp_conform_target() -> *const smp_conform_abi::SmpcTarget {
    std::ptr::null()
}
