//! The component kit, as packages get it (`include/smp_reference_package.h`).

use std::ffi::c_char;

use smp_conform_abi::*;

use super::convert::{Argument, Label, unknown};
use super::handles::Session;
use super::overrides::{self, Replacements};
use super::probe_table::NewProbe;
use super::publication::NewField;
use super::value::uuid;
use crate::exception::{Result, Thrown};
use crate::tree::{Abilities, Interface, ObjectId, OwnField, Place};

const FORCIBLE: u32 = 1;
const DATAFLOW: u32 = 2;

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
    fn add_field(session, component: ObjectId, new: NewField, flags: u32) -> ObjectId {
        if flags & !(FORCIBLE | DATAFLOW) != 0 {
            return Err(unknown("field flags", flags));
        }
        let can = Abilities { forcible: flags & FORCIBLE != 0, dataflow: flags & DATAFLOW != 0 };
        let (tree, Label { name, description }) = (&mut session.lock().tree, &new.label);
        let value_type = tree.type_with(uuid(new.spec.type_uuid))?;
        let own = OwnField { value_type, flags: new.flags, abilities: can, place: Place::own() };
        tree.create_own_field(component, name, description, own)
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
