//! What no scenario may demand of a supplier: limits, messages, and this runtime's own choices.

use std::sync::Arc;

use parking_lot::Mutex;
use tempfile::TempDir;

use crate::component::Component;
use crate::exception::Result;
use crate::services::time_keeper::TimeKind;
use crate::simulator::Simulator;
use crate::tree::{Interface, Member, ObjectId};
use crate::value::Uuid;

const SECOND: i64 = 1_000_000_000;

/// Its `step` notes the second of each execution, and its `hold` holds the simulator.
#[derive(Default)]
struct Model(Mutex<Vec<i64>>);

impl Component for Model {
    fn offers(&self, interface: Interface) -> bool {
        matches!(interface, Interface::Model | Interface::EntryPointPublisher)
    }

    fn uuid(&self) -> Uuid {
        Uuid(1)
    }

    fn execute(&self, simulator: &Simulator, _: ObjectId, entry_point: ObjectId) {
        if simulator.lock().tree[entry_point].name == "hold" {
            return simulator.hold(false);
        }
        self.0.lock().push(simulator.lock().clock.simulation_time() / SECOND);
    }
}

struct Bench {
    simulator: Arc<Simulator>,
    folder: TempDir,
    clock: ObjectId,
}

impl Bench {
    fn new() -> Self {
        let (simulator, folder) =
            (Simulator::new(&crate::edition::ECSS).unwrap(), TempDir::new().unwrap());
        let mut bench = Self { simulator, folder, clock: ObjectId::SIMULATOR };
        bench.clock = bench.add("Clock").0;
        bench
    }

    fn add(&self, name: &str) -> (ObjectId, Arc<Model>) {
        let (model, tree) = (Arc::new(Model::default()), &mut self.simulator.lock().tree);
        let id = tree.create_component(name, "", Some(ObjectId::SIMULATOR), model.clone()).unwrap();
        for name in ["step", "hold"] {
            tree.add_member(id, name, "", Member::EntryPoint).unwrap();
        }
        tree.add_component(ObjectId::MODELS, id).unwrap();
        (id, model)
    }

    /// The body starts on line 2, and its root is `Sat`.
    fn load(&self, body: &str) -> Result {
        let file = self.folder.path().join("plan.smpsed");
        let smdl = "http://www.ecss.nl/smp/2025/Smdl";
        let text = format!(
            "<S:Schedule xmlns:S='{smdl}/Schedule' xmlns:A='{smdl}/Assembly' Id='S' Name='S' \
             xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' \
             xmlns:xlink='http://www.w3.org/1999/xlink'>\
             <Parameter xsi:type='A:StringArgument' Name='root' Value='Sat'/>\n{body}</S:Schedule>"
        );
        std::fs::write(&file, text).unwrap();
        self.simulator.load_schedule(&file)
    }

    fn run_for(&self, seconds: i64) {
        let hold = self.simulator.lock().tree.child(self.clock, "hold").unwrap();
        self.simulator.add_event(TimeKind::Simulation, hold, seconds * SECOND, 0, 0).unwrap();
        self.simulator.run().unwrap();
    }

    fn emit(&self, name: &str) {
        let id = self.simulator.lock().events.query_id(name).unwrap();
        self.simulator.emit(id, true).unwrap();
    }
}

/// Each activity is its type, and what follows that in its start tag and inside it.
fn task(name: &str, activities: &[String]) -> String {
    let activity =
        |(at, rest)| format!("<Activity Id='{name}.{at}' Name='A{at}' {rest}</Activity>");
    let activities: String = activities.iter().enumerate().map(activity).collect();
    format!("<Task Id='{name}' Name='{name}'>{activities}</Task>\n")
}

fn trigger(path: &str) -> String {
    format!("xsi:type='S:Trigger'><EntryPoint>{path}</EntryPoint>")
}

fn call(task: &str, root: &str) -> String {
    format!("xsi:type='S:ExecuteTask' Root='{root}'><Task xlink:href='#{task}'/>")
}

/// It runs `T0`.
fn event(kind: &str, attributes: &str) -> String {
    format!(
        "<Event xsi:type='S:{kind}' Id='E' Name='E' {attributes}><Task xlink:href='#T0'/></Event>"
    )
}

fn each_second() -> String {
    event("SimulationEvent", "SimulationTime='PT1S' CycleTime='PT1S' RepeatCount='-1'")
}

/// Each task calls the next once for each root, and the last one steps.
fn chain(depth: usize, roots: &[&str]) -> String {
    let link = |at| {
        let calls = roots.iter().map(|root| call(&format!("T{}", at + 1), root));
        task(&format!("T{at}"), &calls.collect::<Vec<_>>())
    };
    (0..depth).map(link).collect::<String>() + &task(&format!("T{depth}"), &[trigger("step")])
}

#[test]
fn tasks_that_call_each_other_are_refused_at_the_closing_call() {
    let tasks = task("T0", &[call("T1", ".")]) + &task("T1", &[call("T0", ".")]);
    let message = Bench::new().load(&(tasks + &each_second())).unwrap_err().message;
    assert!(message.ends_with("plan.smpsed:3:26: this runs the task `T0` from within itself"));
}

#[test]
fn a_task_that_doubles_at_each_level_runs_every_call() {
    let bench = Bench::new();
    let (_, model) = bench.add("Sat");
    bench.load(&(chain(10, &[".", "."]) + &each_second())).unwrap();
    bench.simulator.connect().unwrap();
    bench.run_for(1);
    assert_eq!(model.0.lock().len(), 1024);
}

#[test]
fn a_task_that_would_take_years_is_refused() {
    let refusal = Bench::new().load(&(chain(80, &[".", "."]) + &each_second())).unwrap_err();
    assert!(refusal.message.contains("`T0` performs more than"), "{}", refusal.message);
}

#[test]
fn roots_that_double_at_each_level_are_refused() {
    let (left, right) = ("L".repeat(1000), "R".repeat(1000));
    let refusal = Bench::new().load(&chain(80, &[&left, &right])).unwrap_err();
    assert!(refusal.message.contains("too many different roots"), "{}", refusal.message);
}

#[test]
fn a_long_chain_of_calls_needs_no_stack() {
    let bench = Bench::new();
    let (_, model) = bench.add("Sat");
    bench.load(&(chain(10_000, &["."]) + &each_second())).unwrap();
    bench.simulator.connect().unwrap();
    bench.run_for(1);
    assert_eq!(*model.0.lock(), [1]);
}

#[test]
fn an_unresolved_path_names_its_element_and_fails_every_connect() {
    let bench = Bench::new();
    bench.load(&(chain(0, &[]) + &each_second())).unwrap();
    let refusal = bench.simulator.connect().unwrap_err();
    assert!(refusal.message.ends_with(": there is no entry point at `/Sat/step`"));
    let fault = refusal.fault.unwrap();
    assert_eq!((fault.kind, &*fault.element), ("SEK_ActivityEntryPointDoesNotExist", "S/T0/A0"));
    assert!(bench.simulator.connect().is_err());
}

#[test]
fn a_deleted_target_does_not_stop_the_task() {
    let bench = Bench::new();
    let ((gone, deleted), (_, model)) = (bench.add("Gone"), bench.add("Sat"));
    bench.load(&(task("T0", &[trigger("/Gone.step"), trigger("step")]) + &each_second())).unwrap();
    bench.simulator.connect().unwrap();
    bench.run_for(1);
    bench.simulator.delete_component(ObjectId::MODELS, gone).unwrap();
    bench.run_for(1);
    assert_eq!((&*deleted.0.lock(), &*model.0.lock()), (&vec![1], &vec![1, 2]));
}

#[test]
fn another_simulator_restores_a_started_event_and_can_stop_and_restart_it() {
    let attributes =
        "StartEvent='On' StopEvent='Off' Delay='PT1S' CycleTime='PT2S' RepeatCount='-1'";
    let [(first, _), (second, model)] = [(); 2].map(|()| {
        let bench = Bench::new();
        bench.load(&(chain(0, &[]) + &event("GlobalEventTriggeredEvent", attributes))).unwrap();
        let (_, model) = bench.add("Sat");
        bench.simulator.connect().unwrap();
        (bench, model)
    });
    let breakpoint = first.folder.path().join("breakpoint");
    first.emit("On");
    first.run_for(2);
    first.simulator.store(&breakpoint).unwrap();

    second.simulator.restore(&breakpoint).unwrap();
    for name in ["On", "Off", "On"] {
        second.emit(name);
        second.run_for(if name == "Off" { 3 } else { 4 });
    }
    assert_eq!(*model.0.lock(), [3, 5, 10, 12]);
}
