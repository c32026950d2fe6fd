//! The fake platform's container for one component implementation. It conforms to nothing: it does
//! just enough to show that values reach it and come back.

mod services;

use smp_artefacts::ecoa::application::{Application, End, Instance};
use smp_artefacts::ecoa::{ComponentKind, Operation, OperationKind};

use super::binding::{Binding, arguments, context_of, inputs, outputs, type_name};

const STATUS: &str = "ECOA__return_status";
const REFUSE: &str = "return S(RESOURCE_NOT_AVAILABLE);";
const ID: &str = ", const ECOA__uint32 ID";

pub struct Container<'a> {
    application: &'a Application,
    instance: &'a Instance,
    is_default: bool,
    pub header: String,
    pub definitions: String,
}

impl<'a> Container<'a> {
    pub fn of(application: &'a Application, instance: &'a Instance, binding: Binding) -> Self {
        let (header, definitions) = Default::default();
        let is_default = binding == Binding::Default;
        let mut this = Self { application, instance, is_default, header, definitions };
        let name = &instance.component.name;
        let has_warm_start = this.has("hasWarmStartContext");
        let warm = if has_warm_start {
            format!("{name}_warm_start_context warm_start;")
        } else {
            String::new()
        };
        this.header = format!(
            "#include \"types.h\"\n#include \"{name}_user_context.h\"
             typedef struct {{ int instance; {name}_user_context user; {warm} }} {name}__context;\n"
        );
        for (index, operation) in instance.component.operations.iter().enumerate() {
            this.operation(index, operation);
        }
        this.life_cycle();
        this.logs();
        this.clocks();
        this.members();
        if instance.component.kind == ComponentKind::Supervisor {
            this.supervision();
        }
        this
    }

    fn has(&self, option: &str) -> bool {
        self.instance.implementation.options.iter().any(|it| it.text == option)
    }

    fn entry(&mut self, entry: &str, parameters: &str) {
        let name = &self.instance.component.name;
        self.header += &format!("void {name}__{entry}({name}__context *context{parameters});\n");
    }

    fn function(&mut self, result: &str, function: &str, parameters: &str, body: &str) {
        let name = &self.instance.component.name;
        let signature =
            format!("{result} {name}_container__{function}({name}__context *context{parameters})");
        self.header += &format!("{signature};\n");
        self.definitions += &format!("{signature} {{ {body} }}\n");
    }

    /// The statement that `each` gives for an instance, run for the one that makes the call.
    fn by_instance(&self, each: impl Fn(usize, &Instance) -> String) -> String {
        let all = self.application.instances.iter().enumerate();
        all.filter(|(_, it)| it.component.name == self.instance.component.name)
            .map(|(index, it)| {
                format!("if (context->instance == {index}) {{ {} }}", each(index, it))
            })
            .collect()
    }

    fn for_targets(
        &self,
        operation: usize,
        each: impl Fn(&Instance, &Operation) -> String,
    ) -> String {
        self.by_instance(|instance, _| {
            let is_source = |end: &End| (end.instance, end.operation) == (instance, operation);
            let links = self.application.links.iter().filter(|it| it.sources.iter().any(is_source));
            let ends = links.flat_map(|link| &link.targets);
            ends.map(|end| (&self.application.instances[end.instance], end.operation))
                .map(|(target, index)| each(target, &target.component.operations[index]))
                .collect()
        })
    }

    fn operation(&mut self, index: usize, operation: &Operation) {
        let (types, name) = (&self.application.types, &operation.name.text);
        let (ins, outs) = (inputs(types, &operation.inputs), outputs(types, &operation.outputs));
        let response = inputs(types, &operation.outputs);
        let passed = arguments(&operation.inputs) + &arguments(&operation.outputs);
        let enter = |target: &Instance, entry: String, id: &str| {
            format!("{}__{entry}({}{id}{passed});", target.component.name, context_of(target))
        };
        match operation.kind {
            OperationKind::EventReceived => self.entry(&format!("{name}__received"), &ins),
            OperationKind::EventSent => {
                let body = self.for_targets(index, |target, event| match &*event.name.text {
                    "wake" => format!("post(wake_{});", target.name),
                    event => enter(target, format!("{event}__received"), ""),
                });
                self.function("void", &format!("{name}__send"), &ins, &body);
            }
            OperationKind::RequestReceived if operation.is_immediate => {
                let id = if self.is_default { ID } else { "" };
                self.entry(&format!("{name}__request_received"), &format!("{id}{ins}{outs}"));
            }
            OperationKind::RequestReceived => {
                self.entry(&format!("{name}__request_received"), &format!("{ID}{ins}"));
                if self.is_default {
                    let body = "return ID == 78 ? S(OK) : S(FAILURE);";
                    self.function(STATUS, &format!("{name}__request_cancel"), ID, body);
                }
                self.function(
                    STATUS,
                    &format!("{name}__response_send"),
                    &format!("{ID}{response}"),
                    REFUSE,
                );
            }
            OperationKind::RequestSent if operation.is_synchronous => {
                let id = if self.is_default { ", 77" } else { "" };
                let body = self.for_targets(index, |target, request| {
                    let call =
                        enter(target, format!("{}__request_received", request.name.text), id);
                    if request.is_immediate { call + "return S(OK);" } else { String::new() }
                });
                self.function(
                    STATUS,
                    &format!("{name}__request_sync"),
                    &(ins + &outs),
                    &(body + REFUSE),
                );
            }
            OperationKind::RequestSent => self.asynchronous_request(operation, &ins, &response),
            OperationKind::DataRead | OperationKind::DataWritten => self.data(index, operation),
        }
    }

    /// Every request fails at once.
    fn asynchronous_request(&mut self, operation: &Operation, ins: &str, response: &str) {
        let (component, name) = (&self.instance.component.name, &operation.name.text);
        let failure = if self.is_default {
            self.entry(
                &format!("{name}__response_received"),
                &format!("{ID}, {STATUS} status{response}"),
            );
            let zeroes = ", 0".repeat(operation.outputs.len());
            format!("response_received(context, 78, S(TIMEOUT){zeroes})")
        } else {
            self.entry(&format!("{name}__response_actually_received"), &format!("{ID}{response}"));
            self.entry(&format!("{name}__response_not_received"), ID);
            "response_not_received(context, 78)".to_owned()
        };
        let body = format!("*ID = 78; {component}__{name}__{failure}; return S(OK);");
        self.function(
            STATUS,
            &format!("{name}__request_async"),
            &format!(", ECOA__uint32 *ID{ins}"),
            &body,
        );
    }

    /// All handles of a link point to one store.
    fn data(&mut self, index: usize, operation: &Operation) {
        let (application, name) = (self.application, &operation.name.text);
        let handle = format!("{}_container__{name}_handle", self.instance.component.name);
        let ty = type_name(&application.types, operation.data_type.as_ref().unwrap());
        self.header += &format!("typedef struct {{ {ty} *data; ECOA__uint32 stamp; }} {handle};\n");
        let get = self.by_instance(|instance, _| {
            let is_own = |end: &End| (end.instance, end.operation) == (instance, index);
            let mut links = application.links.iter();
            let link = links.position(|link| link.sources.iter().chain(&link.targets).any(is_own));
            link.map_or(String::new(), |link| {
                format!("*handle = ({handle}){{(void *)stores[{link}], 5}};")
            })
        }) + "return S(OK);";
        let release = "handle->data = NULL; return S(OK);";
        let handle = format!(", {handle} *handle");
        let mut define = |function, more: &str, body: &str| {
            self.function(STATUS, &format!("{name}__{function}"), &format!("{handle}{more}"), body);
        };
        if operation.kind == OperationKind::DataRead {
            define("get_read_access", "", &get);
            define("release_read_access", "", release);
        } else {
            define("cancel_write_access", "", release);
            define("publish_write_access", "", release);
            if self.is_default {
                self.function(STATUS, &format!("{name}__get_write_access"), &handle, &get);
            } else {
                let parameters = format!("{handle}, ECOA__write_access_mode mode");
                self.function(
                    STATUS,
                    &format!("{name}__get_selected_write_access"),
                    &parameters,
                    &get,
                );
            }
        }
        if self.is_default {
            self.function(
                "void",
                &format!("{name}__is_initialized"),
                ", ECOA__boolean8 *result",
                "*result = 1;",
            );
            self.function("void", &format!("{name}__release_all_data_handles"), "", "");
        }
        if operation.is_notifying {
            self.entry(&format!("{name}__updated"), "");
        }
    }
}
