//! The errors of a schedule (5.5.6).

use std::fmt::Display;
use std::sync::Arc;

use crate::exception::Exception;
use crate::level2::error::{ErrorKind, Origin};

macro_rules! kinds {
    ($($name:ident)*) => {
        /// Table 5-2, but for the two kinds of unknown argument type, which the schema finds.
        #[derive(Clone, Copy, Debug)]
        pub(super) enum Sek {
            $($name,)*
        }

        impl Sek {
            fn name(self) -> ErrorKind {
                match self {
                    $(Self::$name => concat!("SEK_", stringify!($name)),)*
                }
            }
        }
    };
}

// `InvalidSyntax` also stands for each fault that the table has no kind for.
kinds! {
    InvalidSyntax InvalidName DuplicatedName TaskDoesNotExist InvalidEventCycleTime
    ActivityEntryPointDoesNotExist ActivityOutputFieldDoesNotExist ActivityInputFieldDoesNotExist
    ActivityPropertyDoesNotExist ActivityOperationDoesNotExist ActivityOperationTypeMismatch
    ActivityOperationParameterTypeMismatch ActivityOperationParameterCountMismatch
    ActivityTemplateArgDoesNotExist ActivityCannotResolveRootPath TemplateArgumentDoesNotExist
}

/// A place in a file, and the element around it, as `Schedule/Task/Activity`.
#[derive(Clone)]
pub(super) struct Place {
    pub(super) origin: Origin,
    pub(super) element: Arc<str>,
}

impl Place {
    /// 5.5.6.2.b
    pub(super) fn fault(&self, kind: Sek, message: impl Display) -> Exception {
        self.origin.error(kind.name(), &self.element, message)
    }

    /// A line for the log, which starts with the place as the message of an error does.
    pub(super) fn remark(&self, message: impl Display) -> String {
        self.fault(Sek::InvalidSyntax, message).message
    }
}
