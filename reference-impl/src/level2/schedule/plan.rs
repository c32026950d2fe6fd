//! A schedule with its placeholders filled (5.4.3.2.a). It borrows nothing from its files.

use super::error::Place;
use crate::services::time_keeper::TimeKind;
use crate::value::Value;

pub(super) struct Plan {
    /// 5.4.1.a
    pub(super) epoch_time: Option<Written<i64>>,
    /// 5.4.2.a
    pub(super) mission_start: Option<Written<i64>>,
    /// One for each task, root and set of arguments, however many calls lead to it.
    pub(super) tasks: Vec<Vec<Activity>>,
    /// In the order of the file (5.5.2.b).
    pub(super) events: Vec<Event>,
    /// What is amiss, but does not stop the load.
    pub(super) warnings: Vec<String>,
}

/// A value, and where its file gives it.
pub(super) struct Written<T> {
    pub(super) value: T,
    pub(super) place: Place,
}

/// An absolute path.
pub(super) type Target = Written<String>;

/// An index into [`Plan::tasks`].
pub(super) type TaskId = usize;

/// 5.4.5
pub(super) enum Activity {
    Trigger(Target),
    Transfer { output: Target, input: Target },
    SetProperty { property: Target, value: Value },
    CallOperation { operation: Target, parameters: Vec<(String, Value)> },
    EmitGlobalEvent { name: Written<String>, synchronous: bool },
    ExecuteTask { task: TaskId, root: Option<Target> },
}

/// 5.4.6
pub(super) struct Event {
    pub(super) name: String,
    pub(super) place: Place,
    pub(super) task: TaskId,
    pub(super) timing: Timing,
    pub(super) trigger: Option<Trigger>,
}

#[derive(Clone, Copy)]
pub(super) struct Timing {
    pub(super) kind: TimeKind,
    /// Of the first execution. With a [`Trigger`], it counts from the start event (5.4.6.l).
    pub(super) time: i64,
    pub(super) cycle_time: i64,
    pub(super) repeat: i64,
}

/// The names of two global events (5.4.6.i, 5.4.6.j).
pub(super) struct Trigger {
    pub(super) start: String,
    pub(super) stop: Option<String>,
}

impl Activity {
    /// About how many bytes it takes.
    pub(super) fn size(&self) -> usize {
        let of_value = |value: &Value| value.to_bytes().len();
        let texts = match self {
            Self::Trigger(entry_point) => entry_point.value.len(),
            Self::Transfer { output, input } => output.value.len() + input.value.len(),
            Self::SetProperty { property, value } => property.value.len() + of_value(value),
            Self::CallOperation { operation, parameters } => {
                let of_parameter = |(name, value): &(String, Value)| {
                    size_of::<(String, Value)>() + name.len() + of_value(value)
                };
                operation.value.len() + parameters.iter().map(of_parameter).sum::<usize>()
            }
            Self::EmitGlobalEvent { name, .. } => name.value.len(),
            Self::ExecuteTask { root, .. } => root.as_ref().map_or(0, |root| root.value.len()),
        };
        size_of::<Self>() + texts
    }
}
