//! The life cycle of a component (10.2), and its warm start context (11.7).

use super::Command::{self, Init, Kill, Reset, Shutdown, Start, Stop};
use super::ComponentState::{self, Idle, Ready, Running, Unavailable};
use super::model::{InstanceId, Kind, StartMode};
use super::queues::Work;
use super::state::State;
use super::{Application, Container, Entry, Result};
use crate::choices::Choice;

/// A command, the states that it is obeyed in, and the state that follows. In any other state it
/// changes nothing. Only the start of its executable takes an instance out of `Unavailable`.
const TRANSITIONS: &[(Command, &[ComponentState], ComponentState)] = &[
    (Init, &[Idle], Ready),
    (Start, &[Ready], Running),
    (Reset, &[Running], Running),
    (Stop, &[Running], Ready),
    (Shutdown, &[Ready, Running], Idle),
    (Kill, &[Idle, Ready, Running], Unavailable),
];

impl Application {
    /// Queues a command for every instance, as an operator does where `start_mode` is NONE.
    pub fn command_all(&self, command: Command) {
        let mut state = self.platform.state.lock();
        for instance in 0..state.instances.len() {
            state.queues.push(instance, Work::Command(command));
        }
    }
}

impl Container {
    /// `Save_Warm_Start_Context` (11.7).
    pub fn save_warm_start_context(&self, context: &[u8]) -> Result {
        self.require_option("hasWarmStartContext")?;
        self.lock()?.instances[self.instance].saved_context = Some(context.to_vec());
        Ok(())
    }

    /// The context that was saved last, even before a restart of the executable (11.7).
    pub fn warm_start_context(&self) -> Result<Option<Vec<u8>>> {
        Ok(self.lock()?.instances[self.instance].saved_context.clone())
    }

    /// The state changes when the entry point has returned.
    pub(super) fn obey(&self, command: Command) -> Result {
        let state = self.lock()?.instances[self.instance].state;
        let transition =
            TRANSITIONS.iter().find(|(it, from, _)| *it == command && from.contains(&state));
        let Some(&(_, _, next)) = transition else { return Ok(()) };
        let has_entry_point = match command {
            Kill => false,
            Reset => self.declared().has_option("hasReset"),
            _ => true,
        };
        if has_entry_point {
            self.enter(Entry::LifeCycle(command));
        }
        self.lock()?.change_state(self.instance, next);
        Ok(())
    }
}

impl State {
    /// Brings up the instances of executables that have just started.
    pub(super) fn start_up(&mut self, instances: &[InstanceId]) {
        // Every supervisor among them is there to hear of all the others.
        instances.iter().for_each(|&instance| self.instances[instance].state = Idle);
        instances.iter().for_each(|&instance| self.announce(instance, Unavailable));
        let rounds: &[&[Command]] = match self.model.start_mode {
            StartMode::None => &[],
            StartMode::Fast if Choice::EcoaStartOneByOne.is_taken() => &[&[Init, Start]],
            StartMode::Fast | StartMode::Synchronized => &[&[Init], &[Start]],
        };
        for commands in rounds {
            for &instance in instances {
                commands.iter().for_each(|&it| self.queues.push(instance, Work::Command(it)));
            }
        }
        for &instance in instances {
            let declared = &self.model.instances[instance];
            // 15
            if declared.kind == Kind::External && declared.has_option("autoStartExternalThread") {
                self.queues.push(instance, Work::StartThread);
            }
        }
    }

    pub(super) fn change_state(&mut self, instance: InstanceId, next: ComponentState) {
        let previous = std::mem::replace(&mut self.instances[instance].state, next);
        if previous == next {
            return;
        }
        match next {
            Running => self.start_periodic_events(instance),
            Ready => self.stop_managed_events(instance),
            Idle | Unavailable => self.release_resources(instance),
        }
        if next == Unavailable {
            self.empty_queue(instance);
        }
        self.announce(instance, previous);
    }

    /// The next INITIALIZE starts afresh (Part 3).
    fn release_resources(&mut self, instance: InstanceId) {
        self.stop_managed_events(instance);
        self.cancel_triggers(instance);
        self.abandon_requests(instance);
        self.store.release_where(|port| port.instance == instance);
        self.instances[instance].pinfo_indexes.fill(0);
    }
}
