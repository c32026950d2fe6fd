//! The calls on versioned data, with the handles that the probe keeps.

use super::{Message, Visit};
use crate::ecoa::error::{Result, misuse};
use crate::ecoa::{DataHandle, Status};

const HANDLES: u8 = 16;

impl Visit<'_> {
    /// `None` if the call is of another sort.
    pub(super) fn data_call(&self, call: &Message) -> Result<Option<Message>> {
        let (container, operation) = (self.container, call.subject.as_str());
        let handle = || -> Result<DataHandle> {
            container.any_access(operation)?;
            Ok(self.memory.lock().handles.get(&slot(call)?).copied().unwrap_or_default())
        };
        let keep = |access: &dyn Fn() -> Result<(Status, DataHandle)>| {
            let slot = slot(call)?;
            let (status, handle) = access()?;
            self.memory.lock().handles.insert(slot, handle);
            self.show(status.into(), operation, handle)
        };
        Ok(Some(match call.name.as_str() {
            "Get_Read_Access" => keep(&|| container.get_read_access(operation))?,
            "Get_Write_Access" => keep(&|| container.get_write_access(operation))?,
            "Get_Selected_Write_Access" => keep(&|| match call.label("mode")? {
                Some(mode) => container.get_selected_write_access(operation, mode),
                None => Ok((Status::InvalidParameter, DataHandle::default())),
            })?,
            "Release_Read_Access" => container.release_read_access(operation, handle()?)?.into(),
            "Cancel_Write_Access" => container.cancel_write_access(operation, handle()?)?.into(),
            "Publish_Write_Access" => container.publish_write_access(operation, handle()?)?.into(),
            "Is_Initialized" => {
                Message::default().with("result", u8::from(container.is_initialized(operation)?))
            }
            "Release_All_Data_Handles" => {
                container.release_all_data_handles(operation)?;
                Message::default()
            }
            "Peek" => self.show(Message::default(), operation, handle()?)?,
            "Poke" => {
                let (_, access) = container.any_access(operation)?;
                let kind = &container.model().repositories[access.repository].kind;
                container.set_data(operation, handle()?, call.value("data", kind)?)?;
                Message::default()
            }
            _ => return Ok(None),
        }))
    }

    fn show(&self, reply: Message, operation: &str, handle: DataHandle) -> Result<Message> {
        let reply = reply.with("stamp", handle.stamp);
        if handle.is_null() {
            return Ok(reply.with("data", "null"));
        }
        Ok(reply.with("data", self.container.data(operation, handle)?))
    }
}

fn slot(call: &Message) -> Result<(String, u8)> {
    match call.number("handle")? {
        slot @ ..HANDLES => Ok((call.subject.clone(), slot)),
        slot => misuse(format!("`handle` is {slot}, but a probe has {HANDLES} for an operation")),
    }
}
