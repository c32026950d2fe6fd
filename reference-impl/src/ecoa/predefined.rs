//! The enumerations of the predefined library (9.4), with the values that this container uses.

use std::fmt;

macro_rules! enumerations {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident = $label:literal),+ $(,)? })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($variant),+
        }

        impl std::str::FromStr for $name {
            type Err = super::Error;

            fn from_str(label: &str) -> super::Result<Self> {
                match label {
                    $($label => Ok(Self::$variant),)+
                    _ => super::error::misuse(format!(
                        "`{label}` is none of {}", [$($label),+].join(", ")
                    )),
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str(match self { $(Self::$variant => $label),+ })
            }
        }
    )+};
}

enumerations! {
    /// `return_status` (9.4.1).
    Status {
        Ok = "OK",
        Failure = "FAILURE",
        InvalidHandle = "INVALID_HANDLE",
        DataNotInitialized = "DATA_NOT_INITIALIZED",
        NoData = "NO_DATA",
        InvalidIdentifier = "INVALID_IDENTIFIER",
        NoResponse = "NO_RESPONSE",
        OperationAlreadyPending = "OPERATION_ALREADY_PENDING",
        ResourceNotAvailable = "RESOURCE_NOT_AVAILABLE",
        OperationNotAvailable = "OPERATION_NOT_AVAILABLE",
        InvalidParameter = "INVALID_PARAMETER",
    }
    /// `write_access_mode` (9.4.3).
    WriteMode { ReadAndUpdate = "READ_AND_UPDATE", WriteOnly = "WRITE_ONLY" }
    /// `information_category` (9.4.5.2).
    Category {
        None = "NONE",
        Critical = "CRITICAL",
        Error = "ERROR",
        Warning = "WARNING",
        Info = "INFO",
        Debug = "DEBUG",
        Trace = "TRACE",
    }
    /// `asset_type` (9.4.6.3).
    AssetType { Component = "COMPONENT", Executable = "EXECUTABLE" }
    /// `error_type` (9.4.6.4).
    ErrorType {
        ResourceNotAvailable = "RESOURCE_NOT_AVAILABLE",
        Overflow = "OVERFLOW",
        IllegalInputArgs = "ILLEGAL_INPUT_ARGS",
        IllegalOutputArgs = "ILLEGAL_OUTPUT_ARGS",
        Error = "ERROR",
        FatalError = "FATAL_ERROR",
        CommunicationError = "COMMUNICATION_ERROR",
    }
    /// `seek_whence_type` (9.4.7).
    Whence { Start = "SEEK_SET", Current = "SEEK_CUR", End = "SEEK_END" }
    /// `component_state` (9.4.8.1).
    ComponentState {
        Unavailable = "UNAVAILABLE",
        Idle = "IDLE",
        Ready = "READY",
        Running = "RUNNING",
    }
    /// `component_command` (9.4.8.2).
    Command {
        Init = "INIT",
        Start = "START",
        Stop = "STOP",
        Reset = "RESET",
        Shutdown = "SHUTDOWN",
        Kill = "KILL",
    }
    /// `executable_state` (9.4.8.3).
    ExecutableState { NotLaunched = "NOT_LAUNCHED", Launched = "LAUNCHED" }
    /// `executable_command` (9.4.8.4).
    ExecutableCommand { Start = "START", Stop = "STOP" }
}
