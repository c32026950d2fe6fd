//! From a message to a container call, and back.

use std::time::Duration;

use super::{Message, Visit};
use crate::ecoa::error::{Result, misuse};
use crate::ecoa::{Category, Status, TimeSource, Whence};

/// `None` if the call is of another sort.
type Reply = Result<Option<Message>>;

impl Visit<'_> {
    /// `None` if there is no such call.
    pub(crate) fn call(&mut self, call: &Message) -> Reply {
        drop(self.container.lock()?);
        if call.name == "Answer" {
            return self.answer(call).map(Some);
        }
        let sorts = [
            Self::operation_call,
            Self::data_call,
            Self::log_call,
            Self::time_call,
            Self::storage_call,
            Self::control_call,
        ];
        sorts.iter().find_map(|sort| sort(self, call).transpose()).transpose()
    }

    fn answer(&mut self, call: &Message) -> Result<Message> {
        let response = self.response.as_mut().filter(|(operation, _)| *operation == call.subject);
        let Some((operation, outputs)) = response else {
            return misuse(format!("this visit is no immediate request `{}`", call.subject));
        };
        outputs.clone_from_slice(&call.values(&self.container.operation(operation)?.1.outputs)?);
        Ok(Message::default())
    }

    fn operation_call(&self, call: &Message) -> Reply {
        let (container, name) = (self.container, call.subject.as_str());
        let operation = || container.operation(name).map(|(_, operation)| operation);
        let inputs = || call.values(&operation()?.inputs);
        Ok(Some(match call.name.as_str() {
            "Event_Send" => container.send(name, &inputs()?).map(|()| Status::Ok)?.into(),
            "Request_Sync" => {
                let (status, outputs) = container.request_sync(name, &inputs()?)?;
                Message::from(status).with_values(&operation()?.outputs, &outputs)
            }
            "Request_Async" => {
                let (status, id) = container.request_async(name, &inputs()?)?;
                Message::from(status).with("id", id)
            }
            "Response_Send" => {
                let outputs = call.values_beside(&["id"], &operation()?.outputs)?;
                container.respond(name, call.number("id")?, &outputs)?.into()
            }
            "Request_Cancel" => container.cancel_request(name, call.number("id")?)?.into(),
            _ => return Ok(None),
        }))
    }

    fn log_call(&self, call: &Message) -> Reply {
        let (container, text) = (self.container, call.text("text"));
        let formatted = || call.number::<i32>("number").map(|number| format!("{text}#{number}"));
        let code = || call.number::<u32>("code");
        match call.name.as_str() {
            "Log_Trace" => container.log(Category::Trace, text)?,
            "Log_Debug" => container.log(Category::Debug, text)?,
            "Log_Info" => container.log(Category::Info, text)?,
            "Log_Warning" => container.log(Category::Warning, text)?,
            "Flex_Log" => container
                .flex_log(call.label("category")?.unwrap_or(Category::None), formatted()?)?,
            "Raise_Error" => container.raise_error(text, code()?)?,
            "Raise_Fatal_Error" => container.raise_fatal_error(text, code()?)?,
            "Flex_Raise_Fatal_Error" => container.flex_raise_fatal_error(formatted()?, code()?)?,
            _ => return Ok(None),
        }
        let reply = Message::default();
        Ok(Some(if call.name.ends_with("_Error") { reply.with("code", code()?) } else { reply }))
    }

    fn time_call(&self, call: &Message) -> Reply {
        let (container, trigger) = (self.container, call.subject.as_str());
        let plain = |time| Message::default().with_time(time);
        let with_status = |time| Message::from(Status::Ok).with_time(time);
        let resolution = |source| container.time_resolution(source).map(plain);
        Ok(Some(match call.name.as_str() {
            "Get_Relative_Local_Time" => plain(container.time(TimeSource::Local)?),
            "Get_UTC_Time" => with_status(container.time(TimeSource::Utc)?),
            "Get_Absolute_System_Time" => with_status(container.time(TimeSource::System)?),
            "Get_Relative_Local_Time_Resolution" => resolution(TimeSource::Local)?,
            "Get_UTC_Time_Resolution" => resolution(TimeSource::Utc)?,
            "Get_Absolute_System_Time_Resolution" => resolution(TimeSource::System)?,
            "Trigger_Set" => {
                container.set_trigger(trigger, Duration::from_nanos(call.number("delay")?))?.into()
            }
            "Trigger_Cancel" => container.cancel_trigger(trigger)?.into(),
            _ => return Ok(None),
        }))
    }

    fn storage_call(&self, call: &Message) -> Reply {
        let (container, name) = (self.container, call.subject.as_str());
        Ok(Some(match call.name.as_str() {
            "Get_Value" => Message::from(Status::Ok).with("value", container.property(name)?),
            "PINFO_Read" => {
                let (status, bytes) = container.read_pinfo(name, call.number("size")?)?;
                let reply = Message::from(status).with("count", bytes.len());
                reply.with("data", String::from_utf8_lossy(&bytes))
            }
            "PINFO_Write" => {
                let (status, count) = container.write_pinfo(name, call.text("data").as_bytes())?;
                Message::from(status).with("count", count)
            }
            "PINFO_Seek" => {
                let (status, position) = match call.label("whence")? {
                    Some(whence) => container.seek_pinfo(name, call.number("offset")?, whence)?,
                    None => {
                        let (_, unmoved) = container.seek_pinfo(name, 0, Whence::Current)?;
                        (Status::InvalidParameter, unmoved)
                    }
                };
                Message::from(status).with("position", position)
            }
            "Save_Warm_Start_Context" => {
                let context = self.memory.lock().warm.to_le_bytes();
                container.save_warm_start_context(&context)?;
                Message::default()
            }
            "Keep" | "Recall" => self.remember(call)?,
            _ => return Ok(None),
        }))
    }

    fn remember(&self, call: &Message) -> Result<Message> {
        let memory = &mut *self.memory.lock();
        let kept = match call.subject.as_str() {
            "user" => &mut memory.user,
            "warm" => &mut memory.warm,
            other => return misuse(format!("the contexts are `user` and `warm`, not `{other}`")),
        };
        if call.name == "Recall" {
            return Ok(Message::default().with("value", kept));
        }
        *kept = call.number("value")?;
        Ok(Message::default())
    }

    fn control_call(&self, call: &Message) -> Reply {
        let (container, name, asset) = (self.container, call.subject.as_str(), call.text("asset"));
        Ok(Some(match call.name.as_str() {
            "Get_Component_Status" => state_reply(container.component_state(asset)?),
            "Get_Executable_Status" => state_reply(container.executable_state(asset)?),
            "Component_State_Command" => match call.label("command")? {
                Some(command) => container.command_component(asset, command)?.into(),
                None => Status::InvalidParameter.into(),
            },
            "Executable_Command" => match call.label("command")? {
                Some(command) => container.command_executable(asset, command)?.into(),
                None => Status::InvalidParameter.into(),
            },
            "Get_Variable" => Message::from(Status::Ok).with("value", container.variable(name)?),
            "Set_Variable" => {
                let (_, variable) = container.declared_variable(name)?;
                container.set_variable(name, call.value("value", &variable.kind)?)?;
                Status::Ok.into()
            }
            "Start_External_Task" => container.start_external_task()?.into(),
            "Stop_External_Task" => container.stop_external_task()?.into(),
            "Ping" => Message::default(),
            _ => return Ok(None),
        }))
    }
}

fn state_reply(state: Option<impl std::fmt::Display>) -> Message {
    match state {
        Some(state) => Message::from(Status::Ok).with("state", state),
        None => Status::InvalidIdentifier.into(),
    }
}
