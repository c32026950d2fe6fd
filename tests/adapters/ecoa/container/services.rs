//! The part of a fake container that serves no operation.

use smp_artefacts::ecoa::{ComponentKind, Value};

use super::{Container, REFUSE, STATUS, type_name};

impl Container<'_> {
    pub(super) fn life_cycle(&mut self) {
        let reset = self.has("hasReset").then_some("RESET");
        for command in ["INITIALIZE", "START", "STOP", "SHUTDOWN"].into_iter().chain(reset) {
            self.entry(&format!("{command}__received"), "");
        }
        if self.has("hasWarmStartContext") && self.is_default {
            self.function("void", "save_warm_start_context", "", "");
        }
        if self.has("isFaultHandler") {
            let parameters = ", ECOA__error_id, ECOA__global_time, ECOA__asset_id, \
                              ECOA__asset_type, ECOA__error_type, ECOA__error_code";
            self.entry("error_notification", parameters);
        }
        if self.instance.component.kind == ComponentKind::External {
            let name = &self.instance.component.name;
            self.entry("external_routine", "");
            self.definitions += &format!(
                "static void *run_{name}(void *context) {{ {name}__external_routine(context); return NULL; }}\n"
            );
            let start = format!("return start_thread(context->instance, run_{name}, context);");
            self.function(STATUS, "start_external_task", "", &start);
            if self.is_default {
                self.function(
                    STATUS,
                    "stop_external_task",
                    "",
                    "return stop_thread(context->instance);",
                );
            }
        }
    }

    /// A fatal error kills the application, and so does an error with the code 9.
    pub(super) fn logs(&mut self) {
        let die = "raise(SIGKILL);";
        if self.is_default {
            let print = "printf(\"<%.*s>\\n\", (int)log.current_size, log.data);";
            for level in ["trace", "debug", "info", "warning"] {
                self.function("void", &format!("log_{level}"), ", const ECOA__log log", print);
            }
            let report = format!("printf(\"code %u\\n\", code); if (code == 9) {die}");
            let parameters = ", const ECOA__log log, ECOA__error_code code";
            self.function("void", "raise_error", parameters, &report);
            self.function("void", "raise_fatal_error", parameters, die);
        } else {
            let print = "va_list list; va_start(list, format); printf(\"%d:\", category); \
                         vprintf(format, list); va_end(list);";
            let format = ", ECOA__char8 *format, ...";
            self.function(
                "void",
                "flex_log",
                &format!(", ECOA__information_category category{format}"),
                print,
            );
            self.function(
                "void",
                "raise_fatal_error",
                &format!(", ECOA__error_code code{format}"),
                die,
            );
        }
    }

    pub(super) fn clocks(&mut self) {
        let clocks = [
            ("needsLocalTime", "relative_local_time", "ECOA__hr_time", "void", ""),
            ("needsUTCTime", "UTC_time", "ECOA__global_time", STATUS, "return S(OK);"),
            (
                "needsSystemTime",
                "absolute_system_time",
                "ECOA__global_time",
                STATUS,
                "return S(OK);",
            ),
        ];
        for (option, clock, ty, result, end) in clocks {
            if !self.has(option) {
                continue;
            }
            let body = format!("*time = ({ty})FAKE_TIME; {end}");
            self.function(result, &format!("get_{clock}"), &format!(", {ty} *time"), &body);
            if self.has("needsTimeResolution") && self.is_default {
                self.function(
                    "void",
                    &format!("get_{clock}_resolution"),
                    ", ECOA__duration *time",
                    "",
                );
            }
        }
    }

    pub(super) fn members(&mut self) {
        let (component, types) = (&self.instance.component, &self.application.types);
        for (index, property) in component.properties.iter().enumerate() {
            let body = self.by_instance(|_, instance| match &instance.properties[index] {
                Value::List(_) => String::new(),
                number => format!("*value = {number};"),
            });
            let parameter = format!(", {} *value", type_name(types, &property.ty));
            self.function("void", &format!("get_{}_value", property.name.text), &parameter, &body);
        }
        for name in component.triggers.iter().map(|trigger| &trigger.name.text) {
            let body = "ECOA__duration expected = FAKE_TIME; \
                        return memcmp(&delay, &expected, sizeof delay) ? S(FAILURE) : S(OK);";
            self.function(STATUS, &format!("{name}__set"), ", ECOA__duration delay", body);
            self.function(STATUS, &format!("{name}__cancel"), "", REFUSE);
        }
        for (pinfo, file) in component.pinfos.iter().zip(&self.instance.pinfos) {
            let name = &pinfo.name.text;
            let write = pinfo.is_writable.then_some(("write", "r+"));
            for (verb, mode) in [("read", "r")].into_iter().chain(write) {
                let parameters = ", ECOA__byte *data, ECOA__uint32 size, ECOA__uint32 *count";
                let body =
                    format!("return access_file(\"{file}\", \"{mode}\", data, size, count);");
                self.function(STATUS, &format!("{verb}_{name}"), parameters, &body);
            }
            let parameters =
                ", ECOA__int32 offset, ECOA__seek_whence_type whence, ECOA__uint32 *position";
            let body = "*position = 100 * whence + offset; return S(OK);";
            self.function(STATUS, &format!("seek_{name}"), parameters, body);
        }
    }

    /// A command is reported as a change of the component's state, from IDLE to the command's number.
    pub(super) fn supervision(&mut self) {
        let (component, types) = (&self.instance.component, &self.application.types);
        self.entry(
            "on_state_change",
            ", ECOA__asset_id, ECOA__component_state, ECOA__component_state",
        );
        let asset = |rest: &str| format!(", ECOA__asset_id asset, ECOA__{rest}");
        let body = format!(
            "{}__on_state_change(context, asset, (int)command, 1); return S(OK);",
            component.name
        );
        self.function(
            STATUS,
            "component_state_command",
            &asset("component_command command"),
            &body,
        );
        self.function(STATUS, "get_component_status", &asset("component_state *state"), REFUSE);
        if !self.is_default {
            return;
        }
        let body = "*state = asset == 201; return S(OK);";
        self.function(STATUS, "get_executable_status", &asset("executable_state *state"), body);
        self.function(STATUS, "executable_command", &asset("executable_command command"), REFUSE);
        for variable in &component.variables {
            let (name, ty) = (&variable.name.text, type_name(types, &variable.ty));
            self.function(
                STATUS,
                &format!("get_{name}_variable"),
                &format!(", {ty} *value"),
                REFUSE,
            );
            self.function(
                STATUS,
                &format!("set_{name}_variable"),
                &format!(", {ty} value"),
                REFUSE,
            );
        }
    }
}
