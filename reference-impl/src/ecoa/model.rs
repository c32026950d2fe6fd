//! A deployed application, with its composites flattened and its names resolved.

use std::ops::Index;
use std::path::PathBuf;
use std::time::Duration;

pub(super) use smp_artefacts::ecoa::application::Condition;
pub(super) use smp_artefacts::ecoa::{ComponentKind as Kind, StartMode};

use super::Value;
use super::error::{Result, misuse};
use super::value::Type;

/// Instances are numbered in the order of the deployment.
pub(super) type InstanceId = usize;
pub(super) type ExecutableId = usize;
pub(super) type TaskId = usize;
pub(super) type InletId = usize;
pub(super) type RepositoryId = usize;

/// An operation of an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Port {
    pub(super) instance: InstanceId,
    pub(super) operation: usize,
}

pub(super) struct Model {
    pub(super) start_mode: StartMode,
    pub(super) executables: Vec<String>,
    pub(super) tasks: Vec<Task>,
    pub(super) instances: Vec<Instance>,
    pub(super) inlets: Vec<Inlet>,
    pub(super) repositories: Vec<Repository>,
    /// The events that software outside ECOA can send (14).
    pub(super) external_events: Vec<Operation>,
}

pub(super) struct Task {
    pub(super) executable: ExecutableId,
    pub(super) priority: u32,
}

pub(super) struct Instance {
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) task: TaskId,
    /// The options that its implementation needs.
    pub(super) options: Vec<String>,
    pub(super) operations: Vec<Operation>,
    pub(super) properties: Vec<(String, Value)>,
    pub(super) triggers: Vec<(String, InletId)>,
    pub(super) pinfos: Vec<Pinfo>,
    pub(super) variables: Vec<(Parameter, Value)>,
}

pub(super) struct Operation {
    pub(super) name: String,
    pub(super) role: Role,
    pub(super) inputs: Vec<Parameter>,
    pub(super) outputs: Vec<Parameter>,
    /// Where an event, a request or a publication goes, in the order of the deployment.
    pub(super) routes: Vec<Route>,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    Sender { period: Option<Duration>, delay: Duration },
    Receiver,
    Client(Client),
    Server { is_immediate: bool, limit: usize },
    Data(DataAccess),
}

#[derive(Clone, Copy)]
pub(super) struct Client {
    pub(super) is_synchronous: bool,
    pub(super) timeout: Option<Duration>,
    pub(super) limit: usize,
    pub(super) callback: InletId,
}

#[derive(Clone, Copy)]
pub(super) struct DataAccess {
    pub(super) can_read: bool,
    pub(super) can_write: bool,
    pub(super) is_notified: bool,
    pub(super) max_versions: usize,
    pub(super) repository: RepositoryId,
}

pub(super) struct Parameter {
    pub(super) name: String,
    pub(super) kind: Type,
}

/// The receiving end of a link.
pub(super) struct Inlet {
    pub(super) port: Port,
    pub(super) fifo_size: usize,
    pub(super) is_activating: bool,
}

pub(super) struct Route {
    pub(super) inlet: InletId,
    /// All must hold (11.8.3).
    pub(super) conditions: Vec<Condition>,
}

/// With access control each operation has its own. Without, the ends of a link share one.
pub(super) struct Repository {
    pub(super) kind: Type,
    pub(super) default: Option<Value>,
    pub(super) is_controlled: bool,
}

pub(super) struct Pinfo {
    pub(super) name: String,
    pub(super) file: PathBuf,
    pub(super) is_writable: bool,
}

impl Model {
    pub(super) fn instance_named(&self, name: &str) -> Option<InstanceId> {
        self.instances.iter().position(|instance| instance.name == name)
    }

    pub(super) fn executable_of(&self, instance: InstanceId) -> ExecutableId {
        self.tasks[self.instances[instance].task].executable
    }

    pub(super) fn instances_where(&self, test: impl Fn(&Instance) -> bool) -> Vec<InstanceId> {
        (0..self.instances.len()).filter(|&id| test(&self.instances[id])).collect()
    }

    pub(super) fn port(&self, instance: InstanceId, name: &str) -> Result<Port> {
        let owner = &self.instances[instance];
        let names = owner.operations.iter().map(|operation| &operation.name);
        Ok(Port { instance, operation: owner.find("operation", names, name)? })
    }
}

impl Index<Port> for Model {
    type Output = Operation;

    fn index(&self, port: Port) -> &Operation {
        &self.instances[port.instance].operations[port.operation]
    }
}

impl Instance {
    /// Tools differ on the case of the names.
    pub(super) fn has_option(&self, option: &str) -> bool {
        self.options.iter().any(|name| name.eq_ignore_ascii_case(option))
    }

    /// The place of `name` among this instance's members of one sort.
    pub(super) fn find<'a>(
        &self,
        sort: &str,
        mut names: impl Iterator<Item = &'a String>,
        name: &str,
    ) -> Result<usize> {
        match names.position(|known| known == name) {
            Some(index) => Ok(index),
            None => misuse(format!("`{}` has no {sort} `{name}`", self.name)),
        }
    }
}

impl Operation {
    pub(super) fn is_not<T>(&self, role: &str) -> Result<T> {
        misuse(format!("`{}` is not {role}", self.name))
    }
}

/// What the compiler checks on a platform that generates its API.
pub(super) fn check_values(parameters: &[Parameter], values: &[Value]) -> Result {
    if parameters.len() != values.len() {
        return misuse(format!("{} values for {} parameters", values.len(), parameters.len()));
    }
    match parameters.iter().zip(values).find(|(parameter, value)| !parameter.kind.holds(value)) {
        Some((parameter, value)) => misuse(format!("`{}` cannot hold {value}", parameter.name)),
        None => Ok(()),
    }
}
