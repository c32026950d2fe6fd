//! Breakpoints that are damaged, foreign, or from another simulator.

use std::ffi::CString;
use std::fs;
use std::path::Path;
use std::sync::atomic::{AtomicI64, Ordering::SeqCst};
use std::sync::mpsc::Receiver;

use crate::harness::*;

struct Fixture {
    sim: Sim,
    value: &'static AtomicI64,
    step: *mut SmpcObject,
    times: Receiver<i64>,
}

impl Fixture {
    /// A simulator with a state field inside an array of structures, and an entry point.
    fn new() -> Self {
        let sim = Sim::building();
        let value = &*Box::leak(Box::new(AtomicI64::new(0)));
        let spec = field_spec(c"value", value.as_ptr(), 1);
        let model = sim.receiver(c"Data");
        let array = get!(sim, publication.publish_array(model, &spec)).unwrap();
        let item = get!(sim, publication.publish_structure(array, &spec)).unwrap();
        call!(sim, publication.publish_field(item, &spec)).unwrap();
        let (step, times) = sim.recorder(c"Model");
        call!(sim, simulator.connect()).unwrap();
        Self { sim, value, step, times }
    }

    /// Stored at 15 ns with the value 7 and an event at 20 ns; now at 25 ns with the value 8.
    fn stored_in(file: &Path) -> Self {
        let this = Self::new();
        get!(this.sim, scheduler.add_simulation_time_event(this.step, 10, 10, -1)).unwrap();
        this.sim.run_for(15);
        this.value.store(7, SeqCst);
        store(this.sim, file).unwrap();
        this.sim.run_for(10);
        this.value.store(8, SeqCst);
        this
    }

    #[track_caller]
    fn assert_refuses(&self, file: &Path) {
        let look = || {
            let next = get!(self.sim, scheduler.get_next_scheduled_event_time());
            (self.sim.state(), self.sim.now(), next, self.value.load(SeqCst))
        };
        let before = look();
        assert_throws(restore(self.sim, file), "CannotRestore");
        assert_eq!(look(), before);
    }
}

fn store(sim: Sim, file: &Path) -> Result<(), String> {
    let name = CString::new(file.to_str().unwrap()).unwrap();
    call!(sim, simulator.store(name.as_ptr()))
}

fn restore(sim: Sim, file: &Path) -> Result<(), String> {
    let name = CString::new(file.to_str().unwrap()).unwrap();
    call!(sim, simulator.restore(name.as_ptr()))
}

#[test]
fn another_simulator_continues_from_a_breakpoint_and_keeps_its_zulu_events() {
    let file = tempfile::NamedTempFile::new().unwrap();
    Fixture::stored_in(file.path());
    let Fixture { sim, value, step, times } = Fixture::new();
    let zulu = get!(sim, scheduler.add_zulu_time_event(step, i64::MAX, 0, 0)).unwrap();
    restore(sim, file.path()).unwrap();
    assert_eq!(call!(sim, scheduler.set_event_zulu_time(zulu, 0)), Ok(()));
    sim.run_for(20);
    assert_eq!((value.load(SeqCst), Vec::from_iter(times.try_iter())), (7, vec![20, 30]));
}

#[test]
fn every_truncation_and_every_damaged_byte_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let fixture = Fixture::stored_in(file.path());
    let sound = fs::read(&file).unwrap();
    for position in 0..sound.len() {
        let mut damaged = sound.clone();
        damaged[position] ^= 1;
        for bytes in [&damaged, &sound[..position]] {
            let copy = tempfile::NamedTempFile::new().unwrap();
            fs::write(&copy, bytes).unwrap();
            fixture.assert_refuses(copy.path());
        }
    }
    restore(fixture.sim, file.path()).unwrap();
    assert_eq!((fixture.sim.now(), fixture.value.load(SeqCst)), (15, 7));
}

#[test]
fn a_breakpoint_with_a_right_checksum_and_wrong_contents_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let fixture = Fixture::stored_in(file.path());
    let sound = fs::read_to_string(&file).unwrap();
    let (_, body) = sound.split_once('\n').unwrap();
    let write = |body: &str| {
        let checksum = crc32fast::hash(body.as_bytes());
        fs::write(&file, format!("smp-reference-breakpoint 1 {checksum:08x}\n{body}")).unwrap();
    };
    for (right, wrong) in [
        ("/Model/step", "/Other/step"),
        ("/Model/step", "/Model"),
        ("/Data/value[0]/value", "/Data/value[0]"),
        ("Int64", "Float64"),
        (r#""bytes":""#, r#""bytes":"00"#),
        (r#""simulation":15"#, r#""simulation":-1"#),
        (r#""time":20"#, r#""time":14"#),
        (r#""cycle_time":10"#, r#""cycle_time":0"#),
        (r#""kind":"Simulation""#, r#""kind":"Zulu""#),
        (r#""events_added":2"#, r#""events_added":0"#),
        (r#""events_added":2"#, r#""events_added":9223372036854775807"#),
        ("SMP_EnterStandby", "Other"),
    ] {
        assert!(body.contains(right), "{right}");
        write(&body.replace(right, wrong));
        fixture.assert_refuses(file.path());
    }
    write(body);
    assert_eq!(restore(fixture.sim, file.path()), Ok(()));
}

#[test]
fn the_breakpoint_of_a_smaller_simulation_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let fixture = Fixture::stored_in(file.path());
    store(Sim::standby(), file.path()).unwrap();
    fixture.assert_refuses(file.path());
}

#[test]
fn what_is_no_file_is_refused_both_ways() {
    let folder = tempfile::tempdir().unwrap();
    let fixture = Fixture::new();
    for path in [folder.path(), &folder.path().join("missing/file"), Path::new("")] {
        fixture.assert_refuses(path);
        assert_throws(store(fixture.sim, path), "CannotStore");
        assert_eq!(fixture.sim.state(), SMPC_STATE_STANDBY);
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_store_that_fails_leaves_the_earlier_breakpoint() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let Fixture { sim, .. } = Fixture::stored_in(file.path());
    let earlier = fs::read(&file).unwrap();
    let stray = get!(sim, probe.create(&probe_spec(c"Stray"))).unwrap();
    let step = sim.member(stray, c"step", SMPC_MEMBER_ENTRY_POINT);
    get!(sim, scheduler.add_immediate_event(step)).unwrap();
    assert_throws(store(sim, file.path()), "CannotStore");
    assert_eq!(fs::read(&file).unwrap(), earlier);
}

#[cfg(unix)]
#[test]
fn a_store_writes_through_a_symbolic_link() {
    let folder = tempfile::tempdir().unwrap();
    let (link, file) = (folder.path().join("link"), folder.path().join("file"));
    fs::write(&file, "old").unwrap();
    std::os::unix::fs::symlink(&file, &link).unwrap();
    let fixture = Fixture::stored_in(&link);
    assert!(link.is_symlink());
    assert_eq!(restore(fixture.sim, &file), Ok(()));
}
