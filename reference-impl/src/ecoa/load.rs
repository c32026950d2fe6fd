//! From a workspace, which `smp-artefacts` checks and flattens, to what the services look up.

use std::path::{Component, Path};
use std::sync::Arc;
use std::time::Duration;

use smp_artefacts::ecoa::application::{self as flat, Application};
use smp_artefacts::ecoa::{self as xml, Field, LinkKind, OperationKind, Ref, TypeId, Types};

use super::error::{Error, Result};
use super::model::*;
use super::value::Type;

/// The schema's `fifoSize`, for what is received through no link.
const DEFAULT_FIFO_SIZE: usize = 8;

pub(super) fn load(root: &Path, deployment: Option<&str>) -> Result<Model> {
    let source =
        Application::load(root, deployment).map_err(|it| Error::Workspace(it.to_string()))?;
    let mut loader = Loader {
        types: Arc::new(source.types.clone()),
        order: Vec::new(),
        model: Model {
            start_mode: source.start_mode,
            executables: source.executables.iter().map(|it| it.name.text.clone()).collect(),
            tasks: Vec::new(),
            instances: Vec::new(),
            inlets: Vec::new(),
            repositories: Vec::new(),
            external_events: Vec::new(),
        },
    };
    let mut deployed = Vec::new();
    for (executable, tasks) in source.executables.iter().map(|it| &it.tasks).enumerate() {
        for task in tasks {
            let id = loader.model.tasks.len();
            loader.model.tasks.push(Task { executable, priority: task.priority.unwrap_or(0) });
            deployed.extend(task.instances.iter().filter_map(|it| Some((it.target?, id))));
        }
    }
    loader.order = vec![0; source.instances.len()];
    for (index, task) in deployed {
        loader.order[index] = loader.model.instances.len();
        loader.add_instance(&source.instances[index], task, root)?;
    }
    let interface = source.interface.iter().flat_map(|component| &component.operations);
    for operation in interface.clone() {
        let event =
            loader.operation(operation, Role::Sender { period: None, delay: Duration::ZERO })?;
        loader.model.external_events.push(event);
    }
    source.links.iter().for_each(|link| loader.add_link(link));
    let mut model = loader.model;
    let mut kinds = interface.map(|operation| operation.kind);
    model.external_events.retain(|_| kinds.next() == Some(OperationKind::EventReceived));
    order_receivers(&mut model);
    Ok(model)
}

struct Loader {
    types: Arc<Types>,
    /// Our number for each of the source's instances.
    order: Vec<InstanceId>,
    model: Model,
}

impl Loader {
    fn add_instance(&mut self, source: &flat::Instance, task: TaskId, root: &Path) -> Result {
        let (component, instance) = (&source.component, self.model.instances.len());
        let mut operations = Vec::new();
        for (operation, declared) in component.operations.iter().enumerate() {
            let role = self.role(Port { instance, operation }, declared)?;
            operations.push(self.operation(declared, role)?);
        }
        let triggers = component.triggers.iter().filter_map(|trigger| {
            let port = Port { instance, operation: trigger.event.target? };
            Some((trigger.name.text.clone(), self.add_inlet(port, DEFAULT_FIFO_SIZE, true)))
        });
        let triggers = triggers.collect();
        let pinfos = component.pinfos.iter().zip(&source.pinfos);
        let properties = component.properties.iter().map(|property| property.name.text.clone());
        let variables = self.parameters(&component.variables)?;
        self.model.instances.push(Instance {
            name: source.name.clone(),
            kind: component.kind,
            task,
            options: source.implementation.options.iter().map(|it| it.text.clone()).collect(),
            operations,
            properties: properties.zip(source.properties.clone()).collect(),
            triggers,
            pinfos: pinfos.map(|(it, file)| pinfo(it, file, root)).collect::<Result<_>>()?,
            variables: variables.into_iter().zip(source.variables.clone()).collect(),
        });
        Ok(())
    }

    fn role(&mut self, port: Port, declared: &xml::Operation) -> Result<Role> {
        let limit = declared.max_concurrent_requests as usize;
        if let Some(kind) = &declared.data_type {
            let repository =
                Repository { kind: self.kind(kind)?, default: None, is_controlled: true };
            self.model.repositories.push(repository);
            return Ok(Role::Data(DataAccess {
                can_read: !declared.is_write_only,
                can_write: declared.kind == OperationKind::DataWritten,
                is_notified: declared.is_notifying,
                max_versions: declared.max_versions as usize,
                repository: self.model.repositories.len() - 1,
            }));
        }
        Ok(match declared.kind {
            OperationKind::EventSent if declared.period.is_some_and(|it| it.value.is_zero()) => {
                let name = &declared.name.text;
                return Err(Error::Workspace(format!("the period of `{name}` is below 1 ns")));
            }
            OperationKind::EventSent => Role::Sender {
                period: declared.period.map(|period| period.value),
                delay: declared.delay.map_or(Duration::ZERO, |delay| delay.value),
            },
            OperationKind::RequestSent => Role::Client(Client {
                is_synchronous: declared.is_synchronous,
                timeout: declared.timeout,
                limit,
                callback: self.add_inlet(port, DEFAULT_FIFO_SIZE, true),
            }),
            OperationKind::RequestReceived => {
                Role::Server { is_immediate: declared.is_immediate, limit }
            }
            _ => Role::Receiver,
        })
    }

    fn operation(&self, declared: &xml::Operation, role: Role) -> Result<Operation> {
        Ok(Operation {
            name: declared.name.text.clone(),
            role,
            inputs: self.parameters(&declared.inputs)?,
            outputs: self.parameters(&declared.outputs)?,
            routes: Vec::new(),
        })
    }

    fn parameters(&self, fields: &[Field]) -> Result<Vec<Parameter>> {
        let parameter =
            |it: &Field| Ok(Parameter { name: it.name.text.clone(), kind: self.kind(&it.ty)? });
        fields.iter().map(parameter).collect()
    }

    fn kind(&self, name: &Ref<TypeId>) -> Result<Type> {
        let unknown = || Error::Workspace(format!("there is no type `{}`", name.text));
        Ok(Type { types: self.types.clone(), id: name.target.ok_or_else(unknown)? })
    }

    fn add_inlet(&mut self, port: Port, fifo_size: usize, is_activating: bool) -> InletId {
        self.model.inlets.push(Inlet { port, fifo_size, is_activating });
        self.model.inlets.len() - 1
    }

    fn add_link(&mut self, link: &flat::Link) {
        let mut receivers = Vec::from_iter(&link.targets);
        if link.kind == LinkKind::Data {
            // A writer's current value comes from its reference link.
            receivers.extend(link.sources.iter().filter(|writer| writer.is_reference));
            self.share_data(link, &receivers);
        }
        let mut inlet = |end: &flat::End| {
            self.add_inlet(self.port(end), end.fifo_size as usize, end.is_activating)
        };
        let receivers: Vec<_> = receivers.into_iter().map(|end| (end, inlet(end))).collect();
        for source in &link.sources {
            let port = self.port(source);
            let others = receivers.iter().filter(|(end, _)| self.port(end) != port);
            let routes: Vec<_> = others.map(|it| self.route(&source.conditions, it)).collect();
            let operation = &mut self.model.instances[port.instance].operations[port.operation];
            operation.routes.extend(routes);
            if let Role::Client(Client { callback, .. }) = operation.role {
                let (fifo_size, is_activating) = (source.fifo_size as usize, source.is_activating);
                self.model.inlets[callback] = Inlet { port, fifo_size, is_activating };
            }
        }
        for &event in &link.extern_sources {
            let routes: Vec<_> = receivers.iter().map(|it| self.route(&[], it)).collect();
            self.model.external_events[event].routes.extend(routes);
        }
    }

    /// Gives the ends the link's default value and, without access control, one repository.
    fn share_data(&mut self, link: &flat::Link, ends: &[&flat::End]) {
        let mut shared = None;
        for end in ends {
            let Port { instance, operation } = self.port(end);
            let role = &mut self.model.instances[instance].operations[operation].role;
            let Role::Data(access) = role else { continue };
            if link.is_uncontrolled {
                access.repository = *shared.get_or_insert(access.repository);
            }
            let repository = &mut self.model.repositories[access.repository];
            repository.is_controlled &= !link.is_uncontrolled;
            repository.default = repository.default.take().or_else(|| link.default_value.clone());
        }
    }

    fn route(&self, at_source: &[flat::Condition], (end, inlet): &(&flat::End, InletId)) -> Route {
        let conditions = at_source.iter().chain(&end.conditions);
        let renumbered =
            conditions.map(|it| Condition { instance: self.order[it.instance], ..it.clone() });
        Route { inlet: *inlet, conditions: renumbered.collect() }
    }

    fn port(&self, end: &flat::End) -> Port {
        Port { instance: self.order[end.instance], operation: end.operation }
    }
}

/// Receivers are activated in the order of the deployment. Servers keep the order of their link,
/// in which the nominal one comes first.
fn order_receivers(model: &mut Model) {
    let operations = model.instances.iter_mut().flat_map(|instance| &mut instance.operations);
    for operation in operations.chain(&mut model.external_events) {
        if !matches!(operation.role, Role::Client(_)) {
            operation.routes.sort_by_key(|route| model.inlets[route.inlet].port.instance);
        }
    }
}

fn pinfo(declared: &xml::Pinfo, file: &str, root: &Path) -> Result<Pinfo> {
    let is_inside = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    if declared.is_writable && !Path::new(file).components().all(is_inside) {
        return Err(Error::Workspace(format!(
            "the writable PINFO `{file}` is outside the workspace"
        )));
    }
    let name = declared.name.text.clone();
    Ok(Pinfo { name, file: root.join(file), is_writable: declared.is_writable })
}
