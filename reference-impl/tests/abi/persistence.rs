//! Components that fail to store or restore, or that misuse their storage.

use std::ffi::CString;
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering::SeqCst};

use crate::harness::*;

/// A model that stores one byte, and reads `reads` bytes back.
#[derive(Default)]
struct Keeper {
    sim: AtomicUsize,
    byte: AtomicU8,
    reads: AtomicU8,
    cannot_store: AtomicU8,
    last_storage: AtomicUsize,
}

unsafe extern "C" fn persist(context: *mut std::ffi::c_void, call: *mut SmpcProbeCall) {
    // SAFETY: `context` is a leaked `Keeper`, and `call` is borrowed for the callback.
    let (keeper, call) = unsafe { (&*context.cast::<Keeper>(), &mut *call) };
    let sim = Sim(std::ptr::without_provenance_mut(keeper.sim.load(SeqCst)));
    let (storage, byte) = (call.storage, keeper.byte.as_ptr().cast());
    keeper.last_storage.store(storage.addr(), SeqCst);
    if call.kind == SMPC_CALL_STORE {
        call!(sim, storage.store(storage, byte, 1)).unwrap();
        if keeper.cannot_store.load(SeqCst) != 0 {
            call.exception_kind = c"CannotStore".as_ptr();
        }
    } else if call.kind == SMPC_CALL_RESTORE {
        let read = |_| call!(sim, storage.restore(storage, byte, 1));
        if (0..keeper.reads.load(SeqCst)).try_for_each(read).is_err() {
            call.exception_kind = c"CannotRestore".as_ptr();
        }
    }
}

/// Two keepers, whose breakpoint holds the bytes 1 and 2. Both now have 9.
fn stored() -> (Sim, [&'static Keeper; 2], tempfile::NamedTempFile, CString) {
    let sim = Sim::building();
    let keepers = [(c"First", 1), (c"Second", 2)].map(|(name, byte)| {
        let keeper = &*Box::leak(Box::new(Keeper {
            sim: sim.0.addr().into(),
            byte: byte.into(),
            reads: 1.into(),
            ..Default::default()
        }));
        let spec = SmpcProbeSpec {
            callback: Some(persist),
            context: std::ptr::from_ref(keeper).cast_mut().cast(),
            flags: SMPC_PROBE_PERSISTENT,
            ..probe_spec(name)
        };
        let model = get!(sim, probe.create(&spec)).unwrap();
        call!(sim, simulator.add_model(model)).unwrap();
        keeper
    });
    let file = tempfile::NamedTempFile::new().unwrap();
    let name = CString::new(file.path().to_str().unwrap()).unwrap();
    call!(sim, simulator.connect()).unwrap();
    call!(sim, simulator.store(name.as_ptr())).unwrap();
    keepers.iter().for_each(|keeper| keeper.byte.store(9, SeqCst));
    (sim, keepers, file, name)
}

#[test]
fn a_component_that_cannot_store_leaves_the_earlier_breakpoint() {
    let (sim, keepers, _file, name) = stored();
    keepers[1].cannot_store.store(1, SeqCst);
    assert_throws(call!(sim, simulator.store(name.as_ptr())), "CannotStore");
    assert_eq!(sim.state(), SMPC_STATE_STANDBY);
    call!(sim, simulator.restore(name.as_ptr())).unwrap();
    assert_eq!(keepers.map(|keeper| keeper.byte.load(SeqCst)), [1, 2]);
}

#[test]
fn a_component_that_reads_too_much_fails_the_restore_but_not_its_neighbour() {
    let (sim, keepers, _file, name) = stored();
    keepers[0].reads.store(2, SeqCst);
    assert_throws(call!(sim, simulator.restore(name.as_ptr())), "CannotRestore");
    assert_eq!(sim.state(), SMPC_STATE_STANDBY);
    assert_eq!(keepers.map(|keeper| keeper.byte.load(SeqCst)), [1, 2]);
}

#[test]
fn a_writer_ends_with_its_call() {
    let (sim, [keeper, _], ..) = stored();
    let writer = std::ptr::without_provenance_mut(keeper.last_storage.load(SeqCst));
    let late = call!(sim, storage.store(writer, keeper.byte.as_ptr().cast(), 1));
    assert_throws(late, "InvalidArgument");
}
