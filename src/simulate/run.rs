//! One run, in the worker process.

use std::fs::File;
use std::path::Path;

use smp_artefacts::catalogue::TypeModel;
use smp_artefacts::{Kind, Library};

use super::delivery::Delivery;
use super::failure;
use super::link::{Sender, call};
use super::record::{Failure, Plan, Record};
use super::stand_ins::StandIns;
use super::timeline::{Copies, Timeline};
use crate::target::{Fault, Simulator, Target};
use crate::value::Value;

const STANDARD: &str = "smp-l2";

/// Sends the records of the run down `pipe`, and ends the process.
pub fn run(plan: &Plan, target: &'static Target, scratch: &Path, pipe: File) -> ! {
    let sender: &Sender = Box::leak(Box::new(Sender::new(pipe)));
    if !target.standards.iter().any(|claimed| claimed == STANDARD) {
        let cause = format!("the target does not claim {STANDARD}, so it cannot load these files");
        sender.conclude(&Record::Unusable(cause));
    }
    sender.send(&Record::Phase("reading the files".into()));
    let library = Library::new(plan.search_paths.clone());
    let given = crate::lint::files::load(&library, &plan.paths)
        .unwrap_or_else(|error| sender.conclude(&Record::Unusable(error.to_string())));
    let types = TypeModel::new(&library, &given);
    let delivery = Delivery::sort(&types.links, &given)
        .unwrap_or_else(|failure| sender.conclude(&Record::Failed(failure)));
    if delivery.loads.is_empty() {
        let cause = "there is nothing to simulate: give an assembly, with its catalogues";
        sender.conclude(&Record::Unusable(cause.into()));
    }
    let copies = Copies::write(&types.links, delivery.of_kind(Kind::Schedule), scratch)
        .unwrap_or_else(|error| {
            sender.conclude(&Record::Unusable(format!("cannot copy a schedule: {error}")))
        });
    for warning in delivery.warnings.iter().chain(&copies.warnings) {
        sender.send(&Record::Warning(warning.clone()));
    }
    let run = Run { sender, types: &types, delivery: &delivery, copies: &copies };
    let Err(mut failure) = run.carry_out(target, plan.until_ns);
    copies.restore_names(&mut failure);
    failure::explain_missing_model(&mut failure, &delivery, &types);
    sender.conclude(&Record::Failed(failure))
}

struct Run<'r, 'a> {
    sender: &'static Sender,
    types: &'r TypeModel<'a>,
    delivery: &'r Delivery<'a>,
    copies: &'r Copies,
}

impl Run<'_, '_> {
    fn carry_out(
        &self,
        target: &'static Target,
        until_ns: i64,
    ) -> Result<std::convert::Infallible, Failure> {
        let simulator = self
            .phase("creating the simulator", || Simulator::create(target, STANDARD, self.sender))?;
        let timeline = Timeline::new(simulator, self.sender, self.copies, until_ns);
        let stand_ins = self.phase("registering the stand-ins", || {
            timeline.add_markers()?;
            StandIns::register(simulator, self.sender, timeline, self.types, self.delivery)
        })?;
        self.load(&simulator)?;
        for step in ["Publish", "Configure", "Connect"] {
            self.phase(step, || call(&simulator, step, &[]))?;
        }
        if let Some(failure) = &self.copies.recursion {
            return Err(failure.clone());
        }
        let paths = self.phase("reading the instance tree", || stand_ins.send_instances())?;
        timeline.start(paths, move || stand_ins.send_values());
        self.phase("Run", || timeline.schedule_end().and_then(|()| call(&simulator, "Run", &[])))?;
        // The target runs on a thread of its own, which the timeline ends.
        loop {
            std::thread::park();
        }
    }

    fn load(&self, simulator: &Simulator) -> Result<(), Failure> {
        for &(kind, file) in &self.delivery.loads {
            let own = self.types.links.library().source(file).path.as_path();
            let path = self.copies.path_of(file).unwrap_or(own);
            let mut arguments = vec![Value::text(path.to_string_lossy())];
            if kind == Kind::Assembly {
                arguments.resize(4, Value::text(""));
            }
            let method = format!("Load{}", kind.root_name());
            let doing = format!("{method} of {}", own.display());
            self.phase(&doing, || call(simulator, &method, &arguments)).map_err(|failure| {
                let file = failure.file.or_else(|| Some(own.display().to_string()));
                Failure { file, ..failure }
            })?;
        }
        Ok(())
    }

    fn phase<T>(&self, doing: &str, work: impl FnOnce() -> Result<T, Fault>) -> Result<T, Failure> {
        self.sender.send(&Record::Phase(doing.to_owned()));
        work().map_err(|fault| failure::of_fault(doing, &fault))
    }
}
