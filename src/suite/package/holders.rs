//! Finds by trial what a container, a reference or an event source takes.

use smp_conform_abi::SMPC_PROBE_SERVICE;

use super::stage::{PEER, skip};
use crate::suite::session::{Answer, Session};
use crate::suite::stop::{StepResult, Stop};
use crate::target::{Fault, ProbeRequest};
use crate::value::Value;

/// More components than this are not made for one test.
const MOST_ITEMS: i128 = 256;

const ARGUMENT_KINDS: [&str; 16] = [
    "None", "Char8", "Bool", "Int8", "UInt8", "Int16", "UInt16", "Int32", "UInt32", "Int64",
    "UInt64", "Float32", "Float64", "Duration", "DateTime", "String8",
];

fn throws(answer: &Answer, wanted: &str) -> bool {
    matches!(answer, Err(Fault::Thrown { kind, .. }) if kind == wanted)
}

impl Session {
    /// A new component for `holder`. The candidates are the package's factories, then a probe
    /// model and a probe service.
    fn candidate(&'static self, parent: &Value, index: usize, name: &str) -> StepResult<Answer> {
        let partners = &self.subject()?.partners;
        let Some(uuid) = partners.get(index) else {
            let flags = if index == partners.len() { 0 } else { SMPC_PROBE_SERVICE };
            let parent = if let Value::Object(parent) = parent { Some(*parent) } else { None };
            let request = ProbeRequest {
                name,
                description: "",
                parent,
                flags,
                uuid: [0; 16],
                type_name: None,
            };
            return Ok(Ok(Value::Object(self.create_probe(name, &request)?)));
        };
        let factory = self.ask("GetFactory", &Value::text(uuid))?;
        self.call("CreateInstance", &[factory, Value::text(name), Value::text(""), parent.clone()])
    }

    fn parent_for(&'static self, holder: &Value) -> StepResult<Value> {
        if self.offers(holder, "IContainer")? {
            self.component()
        } else {
            self.lean_on("Simulator", &[])
        }
    }

    /// Another component of the type that `fill` found to be taken.
    fn another(&'static self, parent: &Value, name: &str) -> StepResult<Answer> {
        let taken = self.notes().variables.get("taken").and_then(Value::whole_number);
        let taken = taken.ok_or_else(|| Stop::faulty_scenario("FillTo must come first"))?;
        self.candidate(parent, taken as usize, name)
    }

    pub(super) fn another_for(&'static self, holder: &Value, name: &str) -> StepResult<Answer> {
        self.another(&self.parent_for(holder)?, name)
    }

    /// It has the name of `item`, and another parent.
    pub(super) fn namesake(&'static self, item: &Value) -> StepResult<Answer> {
        self.another(&Value::Object(self.object(PEER)?), &self.ask_text("GetName", item)?)
    }

    /// The name may be refused already when the twin is made.
    pub(super) fn add_twin(&'static self, container: &Value, item: &Value) -> StepResult<Answer> {
        match self.another_for(container, &self.ask_text("GetName", item)?)? {
            Ok(twin) => self.call("AddComponent", &[container.clone(), twin]),
            refusal => Ok(refusal),
        }
    }

    /// Adds at least one component, and as many as make `total`. Gives the last.
    pub(super) fn fill(&'static self, holder: &Value, total: i128) -> StepResult<Answer> {
        let (count, upper) =
            (self.ask_number("GetCount", holder)?, self.ask_number("GetUpper", holder)?);
        let wanted = (total - count).max(1);
        if wanted > MOST_ITEMS || (0..count + wanted).contains(&upper) {
            return Err(skip("the bounds leave no room for the components that the test needs"));
        }
        let mut last = Value::Null;
        for number in count..count + wanted {
            // Later names sort first, which tells the order of adding from that of names.
            match self.add_any(holder, &format!("Item{}", 1_000_000 - number))? {
                Ok(item) => last = item,
                refusal => return Ok(refusal),
            }
        }
        Ok(Ok(last))
    }

    fn add_any(&'static self, holder: &Value, name: &str) -> StepResult<Answer> {
        let known = self.notes().variables.get("taken").and_then(Value::whole_number);
        for index in known.unwrap_or(0) as usize..self.subject()?.partners.len() + 2 {
            // A factory may refuse this parent.
            let Ok(item) = self.candidate(&self.parent_for(holder)?, index, name)? else {
                continue;
            };
            let answer = self.call("AddComponent", &[holder.clone(), item.clone()])?;
            if !throws(&answer, "InvalidObjectType") {
                self.bind("taken", Value::Integer(index as i128));
                return Ok(answer.map(|_| item));
            }
        }
        Err(skip("it takes none of the package's components, and no probe"))
    }

    /// A probe, of no type of the package, that could go into `holder`.
    pub(super) fn stranger(&'static self, holder: &Value) -> StepResult<Answer> {
        self.candidate(&self.parent_for(holder)?, self.subject()?.partners.len(), "Stranger")
    }

    /// The argument kinds of the sinks that `source` takes. Leaves none subscribed.
    pub(super) fn accepted_arguments(
        &'static self,
        source: &Value,
    ) -> StepResult<Vec<&'static str>> {
        let mut accepted = Vec::new();
        for kind in ARGUMENT_KINDS {
            let arguments = [source.clone(), self.peer_sink(&format!("trial{kind}"), kind)?];
            match self.call("Subscribe", &arguments)? {
                Ok(_) => {
                    accepted.push(kind);
                    // A source may take one sink at a time.
                    self.lean_on("Unsubscribe", &arguments)?;
                }
                refusal if throws(&refusal, "InvalidEventSink") => {}
                Err(fault) => {
                    let expected =
                        format!("Subscribe takes a sink of {kind} or throws InvalidEventSink");
                    return Err(Stop::deviation(expected, format!("it {fault}")));
                }
            }
        }
        Ok(accepted)
    }

    /// Subscribes the first sink that `source` takes.
    pub(super) fn subscribe_any(&'static self, source: &Value) -> StepResult<Value> {
        for kind in ARGUMENT_KINDS {
            let sink = self.peer_sink(&format!("sink{kind}"), kind)?;
            if self.call("Subscribe", &[source.clone(), sink.clone()])?.is_ok() {
                self.bind("spare", self.peer_sink("spare", kind)?);
                return Ok(sink);
            }
        }
        Err(Stop::deviation("Subscribe takes a sink of some argument type", "it takes none"))
    }
}
