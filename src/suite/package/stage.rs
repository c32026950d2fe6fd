//! Loads the package, and takes the component under test through its life.

use smp_conform_abi::SMPC_PROBE_DYNAMIC;

use super::members::{Collection, Place};
use super::{STATES, Source, Subject};
use crate::suite::session::{Answer, Session};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Fault;
use crate::value::Value;

/// A probe beside the component, which lends it sinks, fields and a receiver.
pub const PEER: &str = "SmpConformPeer";
const INSTANCE: &str = "UnderTest";
const CONFIGURED: usize = 2;

/// What the test needs cannot be had, and the standard does not say that it must.
pub fn skip(cause: impl Into<String>) -> Stop {
    Stop::unsupported(cause, true)
}

impl Session {
    pub(super) fn subject(&self) -> StepResult<&Subject> {
        self.subject.as_deref().ok_or_else(|| Stop::faulty_scenario("it needs an `@each:` tag"))
    }

    pub(super) fn component(&self) -> StepResult<Value> {
        let component = self.notes().variables.get("component").cloned();
        component.ok_or_else(|| Stop::faulty_scenario("no step has made the component"))
    }

    pub(super) fn bind(&self, variable: &str, value: Value) {
        self.notes().variables.insert(variable.to_owned(), value);
    }

    pub(super) fn load_the_package(&'static self) -> StepResult<Answer> {
        self.load_package(&self.subject()?.package)
    }

    /// The factory or the service that the test is about.
    pub(super) fn source(&'static self) -> StepResult<Value> {
        match &self.subject()?.component {
            Some(Source::Factory { uuid }) => self.ask("GetFactory", &Value::text(uuid)),
            Some(Source::Service { name }) => self.ask("GetService", &Value::text(name)),
            None => Err(Stop::faulty_scenario("its `@each:` scope has no component")),
        }
    }

    /// Binds `component`, and `member` and `name` if the test has a member. With no state, the
    /// component is Configured if it gets that far, since it may make members until then.
    pub fn stage_component(&'static self, state: Option<&str>) -> StepResult {
        let subject = self.subject()?;
        self.create_simulator()?;
        self.load_the_package()?.map_err(|fault| Stop::from_fault("LoadLibrary", fault))?;
        self.add_component(PEER, SMPC_PROBE_DYNAMIC)?;
        let mut component = self.source()?;
        if let Some(Source::Factory { .. }) = subject.component {
            let (name, parent) = (Value::text(INSTANCE), self.lean_on("Simulator", &[])?);
            component =
                self.lean_on("CreateInstance", &[component, name, Value::text(""), parent])?;
            let adder = if self.offers(&component, "IModel")? { "AddModel" } else { "AddService" };
            self.ask(adder, &component)?;
        }
        self.bind("component", component.clone());
        self.bind("peer", Value::Object(self.object(PEER)?));
        // Children are mostly added before their parent is published, so that leans on least.
        let exists = |place: &&Place| {
            place.kind == "Container" && self.find_member(&component, place).is_ok()
        };
        let early = subject.member.as_ref().filter(exists).map(|_| STATES[0]);
        let state = state.or(early).unwrap_or(STATES[subject.reach.min(CONFIGURED)]);
        self.advance(state)?;
        if let Some(place) = &subject.member {
            let member = self.find_member(&component, place)?;
            if subject.is_control {
                return self.stage_look_alike(place, &member);
            }
            self.bind("member", member);
            self.bind("name", Value::text(place.full_name()));
        }
        Ok(())
    }

    /// Makes the transitions up to `state` that have not been made. The simulator makes them, so
    /// that the component's children and the services keep pace.
    pub(super) fn advance(&'static self, state: &str) -> StepResult {
        let (component, reach) = (self.component()?, self.subject()?.reach);
        let goal = STATES.iter().position(|known| *known == state);
        let goal = goal.ok_or_else(|| Stop::faulty_scenario(format!("`{state}` is no state")))?;
        let made = self.notes().variables.get("transitions").and_then(Value::whole_number);
        for next in made.unwrap_or(0) as usize + 1..=goal {
            if next > reach && next >= CONFIGURED && self.is_underfilled(&component)? {
                return Err(skip(format!(
                    "a component with unmet lower bounds does not reach {} alone",
                    STATES[next]
                )));
            }
            let method = ["Publish", "Configure", "Connect", "Disconnect"][next - 1];
            let arguments = Vec::from_iter((method == "Disconnect").then(|| component.clone()));
            match self.call(method, &arguments)? {
                Ok(_) => self.bind("transitions", Value::Integer(next as i128)),
                // It may need values or files that only an integrator has.
                Err(Fault::Thrown { kind, .. })
                    if matches!(method, "Configure" | "Connect")
                        && kind != "InvalidComponentState" =>
                {
                    return Err(skip(format!(
                        "{method} of an unconfigured instance throws {kind}"
                    )));
                }
                Err(fault) => return Err(Stop::from_fault(method, fault)),
            }
        }
        Ok(())
    }

    fn is_underfilled(&'static self, component: &Value) -> StepResult<bool> {
        for kind in ["Container", "Reference"] {
            for (_, holder) in self.members(component, Collection::of(kind)?)? {
                if self.ask_number("GetCount", &holder)? < self.ask_number("GetLower", &holder)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
