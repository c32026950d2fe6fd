//! Exceptions (5.1.5).

pub(crate) type Result<T = ()> = std::result::Result<T, Exception>;

/// The class of an exception. A variant's name is the name that callers see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Thrown {
    CannotDelete,
    CannotRemove,
    CannotRestore,
    CannotStore,
    ContainerFull,
    DuplicateLiteral,
    DuplicateName,
    DuplicateUuid,
    EntryPointAlreadySubscribed,
    EntryPointNotSubscribed,
    EventSinkAlreadySubscribed,
    EventSinkNotSubscribed,
    Exception,
    FieldAlreadyConnected,
    InvalidAnyType,
    InvalidArrayIndex,
    InvalidArraySize,
    InvalidComponentState,
    InvalidCycleTime,
    InvalidEventId,
    InvalidEventName,
    InvalidEventSink,
    InvalidEventTime,
    InvalidFieldName,
    InvalidFieldType,
    InvalidFieldValue,
    InvalidFile,
    InvalidLibrary,
    InvalidObjectName,
    InvalidObjectType,
    InvalidOperationName,
    InvalidParameterCount,
    InvalidParameterIndex,
    InvalidParameterType,
    InvalidParameterValue,
    InvalidPrimitiveType,
    InvalidReturnValue,
    InvalidSimulationTime,
    InvalidSimulatorState,
    InvalidTarget,
    LibraryNotFound,
    NotContained,
    NotReferenced,
    ReferenceFull,
    TypeAlreadyRegistered,
    TypeNotRegistered,
    VoidOperation,

    // SMP2's own.
    AlreadySubscribed,
    InvalidArrayValue,
    InvalidModelState,
    NotSubscribed,

    // Defined by the C ABI.
    MissingInterface,
    Unsupported,
    VisitEnded,

    // This runtime's own, for cases that the standard does not foresee.
    Endless,
    InternalError,
    InvalidAccess,
    InvalidArgument,
    ResourceExhausted,
    TimeOverflow,
}

impl Thrown {
    /// Whether it is an `Smp::Exception`, as all are that the simulator itself throws (5.1.5.a).
    pub(crate) fn is_standard(self) -> bool {
        use Thrown::{InternalError, MissingInterface, Unsupported, VisitEnded};
        !matches!(self, MissingInterface | Unsupported | VisitEnded | InternalError)
    }

    /// The name as words: "Invalid event id".
    pub(crate) fn description(self) -> String {
        let mut words = String::new();
        for letter in format!("{self:?}").chars() {
            if letter.is_ascii_uppercase() && !words.is_empty() {
                words.extend([' ', letter.to_ascii_lowercase()]);
            } else {
                words.push(letter);
            }
        }
        words
    }

    #[cold]
    pub(crate) fn because(self, message: impl Into<String>) -> Exception {
        Exception { kind: self, message: message.into(), fault: None }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Exception {
    pub(crate) kind: Thrown,
    pub(crate) message: String,
    pub(crate) fault: Option<Box<FileFault>>,
}

/// What an `InvalidFile` adds (Level 2, 5.5.5.1).
#[derive(Clone, Debug)]
pub(crate) struct FileFault {
    pub(crate) kind: &'static str,
    pub(crate) element: String,
}
