//! The component kit, as packages get it (`include/smp_reference_package.h`).

use std::ffi::c_char;

use smp_conform_abi::*;

use super::convert::{Argument, unknown};
use super::handles::Session;
use super::overrides::{self, Replacements};
use super::probe_table::NewProbe;
use crate::exception::{Result, Thrown};
use crate::tree::{Interface, ObjectId};

type Simulator = *mut SmpcSimulator;
type Object = *mut SmpcObject;

#[repr(C)]
pub(super) struct SmpReferenceKit {
    size: usize,
    create_component: Option<
        unsafe extern "C" fn(
            Simulator,
            *const SmpcProbeSpec,
            *const c_char,
            *mut Object,
        ) -> SmpcStatus,
    >,
    add_field: Option<
        unsafe extern "C" fn(
            Simulator,
            Object,
            *const SmpcFieldSpec,
            u32,
            *mut Object,
        ) -> SmpcStatus,
    >,
    override_methods:
        Option<unsafe extern "C" fn(Simulator, Object, *const SmpcTarget) -> SmpcStatus>,
}

table! {
    KIT: SmpReferenceKit {}

    fn create_component(session, spec: NewProbe, interfaces: String) -> ObjectId {
        let named = |name| Interface::from_name(name).ok_or_else(|| unknown("interface", name));
        spec.create(session, interfaces.split_whitespace().map(named).collect::<Result<_>>()?, true)
    }
    fn override_methods(session, component: ObjectId, replacements: Replacements) {
        session.lock().tree.component(component)?;
        overrides::install(session, component, replacements);
        Ok(())
    }
}

impl Argument for Replacements {
    type Raw = *const SmpcTarget;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        if raw.is_null() {
            return Err(Thrown::InvalidArgument.because("the replacements are null"));
        }
        Ok(Self(raw))
    }
}
