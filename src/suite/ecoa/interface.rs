//! The entry points and calls that steps can name, and which of them a binding must have (Table 1).

pub const OPTIONS: [&str; 10] = [
    "INT64",
    "UINT64",
    "UTC_TIME",
    "SUPERVISION",
    "FAULT_HANDLER",
    "PINFO_WRITE",
    "WARM_START_CONTEXT",
    "EXTERNAL_INTERFACE",
    "DYNAMIC_TRIGGER",
    "AUTO_START_EXTERNAL_TASK",
];

pub const WAKE: &str = "Wake";
pub const EXTERNAL_ROUTINE: &str = "External_Routine";

pub const ENTRY_POINTS: [&str; 13] = [
    WAKE,
    "Initialize_Received",
    "Start_Received",
    "Stop_Received",
    "Shutdown_Received",
    "Reset_Received",
    "Event_Received",
    "Request_Received",
    "Response_Received",
    "Updated",
    "On_State_Change",
    "Error_Notification",
    EXTERNAL_ROUTINE,
];

#[derive(Clone, Copy)]
pub enum Level {
    Mandatory,
    /// Also each of two alternatives, whose choice a compound call judges.
    Optional,
    /// Mandatory for a platform that declares this option.
    With(&'static str),
}

pub struct Function {
    pub name: &'static str,
    pub has_subject: bool,
    pub level: Level,
}

impl Function {
    pub fn named(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|function| function.name == name)
    }
}

const fn on_subject(name: &'static str, level: Level) -> Function {
    Function { name, has_subject: true, level }
}

const fn plain(name: &'static str, level: Level) -> Function {
    Function { name, has_subject: false, level }
}

use Level::{Mandatory, Optional, With};

static FUNCTIONS: &[Function] = &[
    on_subject("Event_Send", Mandatory),
    on_subject("Request_Sync", Mandatory),
    on_subject("Request_Async", Mandatory),
    on_subject("Response_Send", Mandatory),
    on_subject("Request_Cancel", Optional),
    on_subject("Get_Read_Access", Mandatory),
    on_subject("Release_Read_Access", Mandatory),
    on_subject("Get_Write_Access", Optional),
    on_subject("Get_Selected_Write_Access", Optional),
    on_subject("Cancel_Write_Access", Mandatory),
    on_subject("Publish_Write_Access", Mandatory),
    on_subject("Is_Initialized", Optional),
    on_subject("Release_All_Data_Handles", Optional),
    on_subject("Get_Value", Mandatory),
    plain("Log_Trace", Optional),
    plain("Log_Debug", Optional),
    plain("Log_Info", Optional),
    plain("Log_Warning", Optional),
    plain("Raise_Error", Optional),
    plain("Raise_Fatal_Error", Optional),
    plain("Flex_Log", Optional),
    plain("Flex_Raise_Fatal_Error", Optional),
    plain("Get_Relative_Local_Time", Mandatory),
    plain("Get_UTC_Time", With("UTC_TIME")),
    plain("Get_Absolute_System_Time", Mandatory),
    plain("Get_Relative_Local_Time_Resolution", Optional),
    plain("Get_UTC_Time_Resolution", Optional),
    plain("Get_Absolute_System_Time_Resolution", Optional),
    on_subject("Trigger_Set", Mandatory),
    on_subject("Trigger_Cancel", Mandatory),
    on_subject("PINFO_Read", Mandatory),
    on_subject("PINFO_Write", With("PINFO_WRITE")),
    on_subject("PINFO_Seek", Mandatory),
    plain("Save_Warm_Start_Context", With("WARM_START_CONTEXT")),
    plain("Get_Component_Status", Optional),
    plain("Get_Executable_Status", Optional),
    plain("Component_State_Command", Optional),
    plain("Executable_Command", Optional),
    on_subject("Get_Variable", Optional),
    on_subject("Set_Variable", Optional),
    plain("Start_External_Task", Mandatory),
    plain("Stop_External_Task", Mandatory),
    // The probe's own.
    on_subject("Answer", Mandatory),
    on_subject("Peek", Mandatory),
    on_subject("Poke", Mandatory),
    on_subject("Keep", Mandatory),
    on_subject("Recall", Mandatory),
    plain("Ping", Mandatory),
    // The compound calls.
    on_subject("Write_Access", Mandatory),
    on_subject("Publish", Mandatory),
    on_subject("Read", Mandatory),
    on_subject("Has_Data", Mandatory),
    plain("Log", Mandatory),
    plain("Fatal", Mandatory),
];
