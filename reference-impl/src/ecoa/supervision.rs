//! Supervision of executables, components and variables (10.3, 11.8).

use super::error::{Result, misuse};
use super::model::{ExecutableId, InletId, InstanceId, Kind, Operation, Parameter, check_values};
use super::queues::Work;
use super::state::State;
use super::{
    Command, ComponentState, Container, ExecutableCommand, ExecutableState, Status, Value,
};

impl Container {
    /// `Get_Executable_Status` (11.8.1). `None` if there is no such executable.
    pub fn executable_state(&self, name: &str) -> Result<Option<ExecutableState>> {
        let executable = self.executable(name)?;
        let state = self.lock()?;
        Ok(executable.map(|executable| state.executables[executable]))
    }

    /// `Executable_Command` (11.8.1). One that is stopped ends at once, as a process does.
    pub fn command_executable(&self, name: &str, command: ExecutableCommand) -> Result<Status> {
        let Some(executable) = self.executable(name)? else { return Ok(Status::InvalidIdentifier) };
        let mut state = self.lock()?;
        match (command, state.executables[executable]) {
            (ExecutableCommand::Start, ExecutableState::NotLaunched) => state.launch(&[executable]),
            (ExecutableCommand::Stop, ExecutableState::Launched) => state.terminate(executable),
            _ => return Ok(Status::Failure),
        }
        Ok(Status::Ok)
    }

    /// `Get_Component_Status` (11.8.2). `None` if there is no such instance.
    pub fn component_state(&self, name: &str) -> Result<Option<ComponentState>> {
        self.require_supervisor()?;
        let state = self.lock()?;
        Ok(self.model().instance_named(name).map(|instance| state.instances[instance].state))
    }

    /// `Component_State_Command` (11.8.2). The command waits its turn in the instance's queue.
    pub fn command_component(&self, name: &str, command: Command) -> Result<Status> {
        self.require_supervisor()?;
        let mut state = self.lock()?;
        let Some(instance) = self.model().instance_named(name) else {
            return Ok(Status::InvalidIdentifier);
        };
        if state.instances[instance].state == ComponentState::Unavailable {
            return Ok(Status::Failure);
        }
        state.queues.push(instance, Work::Command(command));
        Ok(Status::Ok)
    }

    /// `Get_Variable` (11.8.3).
    pub fn variable(&self, name: &str) -> Result<Value> {
        let (index, _) = self.declared_variable(name)?;
        Ok(self.lock()?.instances[self.instance].variables[index].clone())
    }

    /// `Set_Variable` (11.8.3).
    pub fn set_variable(&self, name: &str, value: Value) -> Result {
        let (index, variable) = self.declared_variable(name)?;
        check_values(std::slice::from_ref(variable), std::slice::from_ref(&value))?;
        self.lock()?.instances[self.instance].variables[index] = value;
        Ok(())
    }

    pub(super) fn declared_variable(&self, name: &str) -> Result<(usize, &Parameter)> {
        self.require_supervisor()?;
        let variables = &self.declared().variables;
        let index =
            self.declared().find("variable", variables.iter().map(|it| &it.0.name), name)?;
        Ok((index, &variables[index].0))
    }

    fn executable(&self, name: &str) -> Result<Option<ExecutableId>> {
        self.require_supervisor()?;
        Ok(self.model().executables.iter().position(|known| known == name))
    }

    fn require_supervisor(&self) -> Result {
        match self.declared().kind {
            Kind::Supervisor => Ok(()),
            _ => misuse(format!("`{}` is not a supervisor", self.instance_name())),
        }
    }
}

impl State {
    /// 10.3: every supervisor hears of every change, its own too, whatever its state.
    pub(super) fn announce(&mut self, instance: InstanceId, previous: ComponentState) {
        let state = self.instances[instance].state;
        for supervisor in self.model.instances_where(|it| it.kind == Kind::Supervisor) {
            if self.instances[supervisor].state != ComponentState::Unavailable {
                self.queues
                    .push_urgent(supervisor, Work::StateChange { instance, state, previous });
            }
        }
    }

    /// 11.8.3: the ends that an operation reaches, with the variables as they are now.
    pub(super) fn open_inlets(&self, operation: &Operation) -> Vec<InletId> {
        let open = operation.routes.iter().filter(|route| {
            let mut conditions = route.conditions.iter();
            conditions.all(|it| self.instances[it.instance].variables[it.variable] == it.value)
        });
        open.map(|route| route.inlet).collect()
    }

    pub(super) fn launch(&mut self, executables: &[ExecutableId]) {
        executables.iter().for_each(|&it| self.executables[it] = ExecutableState::Launched);
        self.start_up(&self.instances_in(executables));
    }

    /// The user contexts are lost. Saved contexts, versioned data and variables are the platform's.
    fn terminate(&mut self, executable: ExecutableId) {
        self.executables[executable] = ExecutableState::NotLaunched;
        for instance in self.instances_in(&[executable]) {
            self.change_state(instance, ComponentState::Unavailable);
            self.threads.stop(instance);
            self.instances[instance].life += 1;
            self.instances[instance].component = None;
        }
    }

    fn instances_in(&self, executables: &[ExecutableId]) -> Vec<InstanceId> {
        let is_inside = |&instance: &_| executables.contains(&self.model.executable_of(instance));
        (0..self.instances.len()).filter(is_inside).collect()
    }
}
