//! The worker's lines to the supervising process and to the target.

use std::collections::HashMap;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex};

use signal_hook::low_level::exit;

use super::lock;
use super::record::Record;
use crate::target::{CallWatcher, Fault, Operation, Simulator, operations};
use crate::value::{Handle, Value};

/// After this many ABI calls, the supervising process is told that the run goes on.
const CALLS_PER_SIGN_OF_LIFE: usize = 4096;

pub(super) struct Sender {
    pipe: Mutex<BufWriter<File>>,
    calls: AtomicUsize,
}

impl Sender {
    pub fn new(pipe: File) -> Self {
        Self { pipe: Mutex::new(BufWriter::new(pipe)), calls: AtomicUsize::new(0) }
    }

    /// Blocks while the reader is behind, which keeps the memory of a run constant.
    pub fn send(&self, record: &Record) {
        let pipe = &mut *lock(&self.pipe);
        // The others are sent at once, so that a crash of the target loses none.
        let can_wait =
            matches!(record, Record::Instance(_) | Record::Field(..) | Record::Property(..));
        let sent = serde_json::to_writer(&mut *pipe, record).is_ok()
            && pipe.write_all(b"\n").is_ok()
            && (can_wait || pipe.flush().is_ok());
        if !sent {
            exit(1);
        }
    }

    /// Ends the process without destructors, where a target could crash or hang.
    pub fn conclude(&self, record: &Record) -> ! {
        self.send(record);
        exit(0)
    }
}

impl CallWatcher for Sender {
    fn entering(&self, _: &'static str) {
        if self.calls.fetch_add(1, Ordering::Relaxed).is_multiple_of(CALLS_PER_SIGN_OF_LIFE) {
            self.send(&Record::Alive);
        }
    }

    fn left(&self) {}
}

/// Calls a method by the name that the standard gives it.
pub(super) fn call(simulator: &Simulator, name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    static BY_NAME: LazyLock<HashMap<&str, Vec<&Operation>>> = LazyLock::new(|| {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        operations()
            .for_each(|operation| by_name.entry(operation.name).or_default().push(operation));
        by_name
    });
    let namesakes = BY_NAME.get(name).into_iter().flatten();
    let mut result = None;
    for operation in namesakes.filter(|operation| operation.parameters.len() == arguments.len()) {
        match operation.invoke(simulator, arguments) {
            Err(fault @ Fault::MissingInterface(_)) => result = Some(fault),
            other => return other,
        }
    }
    Err(result.unwrap_or_else(|| Fault::Misuse(format!("there is no method {name}"))))
}

pub(super) fn handle_of(value: &Value) -> Option<Handle> {
    if let Value::Object(handle) = value { Some(*handle) } else { None }
}

/// Our own mistake, or an answer of the target that leaves nothing to go on with.
pub(super) fn required(value: &Value) -> Result<Handle, Fault> {
    handle_of(value).ok_or(Fault::NullArgument)
}
