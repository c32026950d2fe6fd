//! Functions that a package puts in place of the kit's, for the objects of one component.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::c_void;
use std::mem::offset_of;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::RwLock;
use smp_conform_abi::{SmpcObject, SmpcSimulator, SmpcTarget};

use super::TARGET;
use super::handles::Session;
use crate::tree::{Kind, ObjectId};

/// An `SmpcTarget` of a package, with the tables that it has replacements for.
#[derive(Clone, Copy)]
pub(super) struct Replacements(pub(super) *const SmpcTarget);

// SAFETY: the tables are only read, and last as long as the simulator.
unsafe impl Send for Replacements {}
// SAFETY: as for `Send`.
unsafe impl Sync for Replacements {}

/// By the handle of the simulator, and the component.
static OVERRIDES: RwLock<BTreeMap<(usize, ObjectId), Replacements>> = RwLock::new(BTreeMap::new());
/// Spares every call the search, in a process that has no overrides.
static IN_USE: AtomicBool = AtomicBool::new(false);

thread_local! {
    /// The replacements that this thread is in, each with its object.
    static ENTERED: RefCell<Vec<(*const c_void, *mut SmpcObject)>> = RefCell::default();
}

pub(super) fn install(session: &Session, component: ObjectId, replacements: Replacements) {
    OVERRIDES.write().insert((session.handles.simulator().addr(), component), replacements);
    IN_USE.store(true, Ordering::Release);
}

pub(super) fn forget(session: &Session) {
    OVERRIDES.write().retain(|&(simulator, _), _| simulator != session.handles.simulator().addr());
}

/// A replacement that is being called. Until it is dropped, the same call reaches the kit.
pub(super) struct Entered {
    pub(super) function: *const c_void,
}

impl Drop for Entered {
    fn drop(&mut self) {
        ENTERED.with_borrow_mut(Vec::pop);
    }
}

/// The replacement for the function at `offset` in the reference's `table`, on `subject`.
#[inline]
pub(super) fn enter(
    simulator: *mut SmpcSimulator,
    subject: Option<*mut SmpcObject>,
    table: *const c_void,
    offset: usize,
) -> Option<Entered> {
    let subject = subject.filter(|_| IN_USE.load(Ordering::Acquire))?;
    let function = find(simulator, subject, table, offset)?;
    let is_new = ENTERED.try_with(|entered| {
        let mut entered = entered.borrow_mut();
        let is_new = !entered.contains(&(function, subject));
        entered.extend(is_new.then_some((function, subject)));
        is_new
    });
    is_new.ok()?.then(|| Entered { function })
}

fn find(
    simulator: *mut SmpcSimulator,
    subject: *mut SmpcObject,
    table: *const c_void,
    offset: usize,
) -> Option<*const c_void> {
    let session = Session::find(simulator).ok()?;
    let mut component = session.object_id(subject).ok()?;
    let world = session.lock();
    while !matches!(world.tree[component].kind, Kind::Component(_)) {
        component = world.tree[component].parent?;
    }
    let Replacements(replacements) = *OVERRIDES.read().get(&(simulator.addr(), component))?;
    let mut slots =
        (offset_of!(SmpcTarget, simulator)..size_of::<SmpcTarget>()).step_by(size_of::<usize>());
    // SAFETY: from `simulator` on, an `SmpcTarget` holds only pointers to tables. Each starts with
    // its size and has the layout of ours, and the package keeps them valid.
    unsafe {
        let ours = std::ptr::from_ref(TARGET).cast();
        let slot = slots.find(|&slot| pointer_at(ours, slot) == Some(table))?;
        pointer_at(pointer_at(replacements.cast(), slot)?, offset)
    }
}

/// # Safety
/// `sized` points to a struct that starts with its size, and has a pointer at `offset` if that
/// lies within the size.
unsafe fn pointer_at(sized: *const c_void, offset: usize) -> Option<*const c_void> {
    // SAFETY: passed on from the caller.
    unsafe {
        (offset + size_of::<usize>() <= sized.cast::<usize>().read())
            .then(|| sized.byte_add(offset).cast::<*const c_void>().read())
            .filter(|pointer| !pointer.is_null())
    }
}
