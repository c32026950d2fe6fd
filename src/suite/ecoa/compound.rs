//! Makes a call. A compound call uses whichever alternative of Table 1 the binding has.

use super::interface::Function;
use crate::target::{Message, PlatformFault, Visit};

type Reply = Result<Message, PlatformFault>;

/// The handle that `Publish` and `Read` use.
const SPARE_HANDLE: (&str, &str) = ("handle", "15");

pub fn make(visit: &Visit, call: &Message) -> Reply {
    let caller = Caller { visit, subject: &call.subject };
    let given = |name| (name, field(call, name));
    match call.name.as_str() {
        "Write_Access" => caller.write_access(given("handle")),
        "Publish" => caller.publish(given("data")),
        "Read" => caller.read(),
        "Has_Data" => or_else(caller.call("Is_Initialized", &[]), || caller.lacks_no_data()),
        "Log" => caller.log(field(call, "category"), given("text")),
        "Fatal" => {
            let fields = [given("text"), given("code")];
            let flex = || caller.call("Flex_Raise_Fatal_Error", &fields);
            or_else(caller.call("Raise_Fatal_Error", &fields), flex)
        }
        name => visit.call(Function::named(name).map_or("ecoa.call", |it| it.name), call),
    }
}

/// Empty if there is none.
pub fn field<'a>(message: &'a Message, name: &str) -> &'a str {
    message.fields.iter().find(|(own, _)| own == name).map_or("", |(_, value)| value)
}

fn is_ok(reply: &Message) -> bool {
    field(reply, "status") == "OK"
}

fn with(mut reply: Message, name: &str, value: &str) -> Message {
    reply.fields.retain(|(own, _)| own != name);
    reply.fields.push((name.to_owned(), value.to_owned()));
    reply
}

fn or_else(first: Reply, second: impl FnOnce() -> Reply) -> Reply {
    let Err(PlatformFault::Unsupported(_)) = first else { return first };
    second().map_err(|fault| match fault {
        PlatformFault::Unsupported(_) => {
            PlatformFault::Unsupported("the binding has neither alternative".to_owned())
        }
        other => other,
    })
}

struct Caller<'a> {
    visit: &'a Visit,
    subject: &'a str,
}

impl Caller<'_> {
    fn call(&self, name: &'static str, fields: &[(&str, &str)]) -> Reply {
        let given = fields.iter().filter(|(_, value)| !value.is_empty());
        let fields = given.map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        self.visit.call(name, &Message { name: name.into(), subject: self.subject.into(), fields })
    }

    fn write_access(&self, handle: (&str, &str)) -> Reply {
        let selected = |mode| self.call("Get_Selected_Write_Access", &[handle, ("mode", mode)]);
        let first = self.call("Get_Write_Access", &[handle]).map(usable_if_unwritten);
        or_else(first, || match selected("READ_AND_UPDATE")? {
            reply if is_ok(&reply) => Ok(reply),
            _ => selected("WRITE_ONLY").map(usable_if_unwritten),
        })
    }

    fn publish(&self, data: (&str, &str)) -> Reply {
        let access = self.write_access(SPARE_HANDLE)?;
        if !is_ok(&access) {
            return Ok(access);
        }
        self.call("Poke", &[SPARE_HANDLE, data])?;
        self.call("Publish_Write_Access", &[SPARE_HANDLE])
    }

    fn read(&self) -> Reply {
        let access = self.call("Get_Read_Access", &[SPARE_HANDLE])?;
        if is_ok(&access) {
            self.call("Release_Read_Access", &[SPARE_HANDLE])?;
        }
        Ok(access)
    }

    /// 11.1.2.1: a binding without `Is_Initialized` tells unwritten data by `NO_DATA`.
    fn lacks_no_data(&self) -> Reply {
        let result = if field(&self.read()?, "status") == "NO_DATA" { "0" } else { "1" };
        Ok(with(Message::default(), "result", result))
    }

    fn log(&self, category: &str, text: (&str, &str)) -> Reply {
        let flex = || self.call("Flex_Log", &[("category", category), text]);
        let fixed = match category {
            "TRACE" => "Log_Trace",
            "DEBUG" => "Log_Debug",
            "INFO" => "Log_Info",
            "WARNING" => "Log_Warning",
            "ERROR" => "Raise_Error",
            _ => return flex(),
        };
        or_else(self.call(fixed, &[text]), flex)
    }
}

/// 11.1.2.3: access to data that was never written is not `OK`, and yet its handle is valid.
fn usable_if_unwritten(reply: Message) -> Message {
    let points_somewhere = !["null", "untouched", ""].contains(&field(&reply, "data"));
    let may_be_unwritten =
        ["DATA_NOT_INITIALIZED", "NO_DATA", "FAILURE"].contains(&field(&reply, "status"));
    if points_somewhere && may_be_unwritten { with(reply, "status", "OK") } else { reply }
}
