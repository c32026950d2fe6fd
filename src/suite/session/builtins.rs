//! Calls that the toolkit answers itself.

use std::path::Path;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use super::{Answer, Session, lock};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::{File, Plain};
use crate::target::{FieldMemory, FieldRequest, FieldShape, Parameter};
use crate::value::Value;

pub struct Builtin {
    pub name: &'static str,
    pub parameters: &'static [(&'static str, Parameter)],
    pub(super) evaluate: fn(&'static Session, &[Value]) -> StepResult<Answer>,
}

/// Each entry gives its parameters, and a pattern that their values must match.
macro_rules! builtin_table {
    ($($name:ident($($parameter:ident as $kind:ident: $pattern:pat),*)
        |$session:pat_param| $body:expr;)*) => {
        &[$(Builtin {
            name: stringify!($name),
            parameters: &[$((stringify!($parameter), $kind)),*],
            #[allow(unreachable_patterns, reason = "some entries take any value")]
            evaluate: |$session, arguments| match arguments {
                [$($pattern),*] => Ok($body),
                _ if arguments.contains(&Value::Null) => Ok(Err(crate::target::Fault::NullArgument)),
                _ => Ok(Err(crate::target::Fault::Misuse("wrong kind of argument".to_owned()))),
            },
        }),*]
    };
}

pub(super) use builtin_table;

pub fn builtins() -> impl Iterator<Item = &'static Builtin> {
    TABLES.iter().copied().flatten()
}

const TABLES: &[&[Builtin]] = &[
    BUILTINS,
    super::value_calls::BUILTINS,
    super::libraries::BUILTINS,
];

const BUILTINS: &[Builtin] = builtin_table! {
    Note(label as Plain: Value::Text(label)) |session| {
        session.record(label)?;
        Ok(Value::Void)
    };
    Sleep(time as Plain: Value::Time(time)) |_| {
        std::thread::sleep(Duration::from_nanos(u64::try_from(*time).unwrap_or(0)));
        Ok(Value::Void)
    };
    WaitFor(label as Plain: Value::Text(label)) |session| {
        let recorded = || session.executions().iter().any(|execution| execution.label == *label);
        Ok(Value::Bool(session.wait_until(recorded)))
    };
    Argument(label as Plain: Value::Text(label), position as Plain: Value::Integer(position @ 1..=3))
        |session| {
        let argument = session.last_argument(label, *position as usize - 1);
        Ok(argument.ok_or_else(|| Stop::deviation(format!("a call of {label}"), "none"))?)
    };
    Throw(kind as Plain: Value::Text(kind)) |session| {
        session.throw(kind)?;
        Ok(Value::Void)
    };
    Length(list as Plain: Value::List(items)) |_| Ok(Value::Integer(items.len() as i128));
    Exists(file as File: Value::Text(file)) |_| Ok(Value::Bool(Path::new(file).exists()));
    IsValidName(name as Plain: Value::Text(name)) |_| Ok(Value::Bool(is_valid_name(name)));
    HostTime() |_| Ok(Value::Time(host_time()));

    PublishField(owner as Plain: Value::Text(owner), name as Plain: Value::Text(name),
        state as Plain: Value::Bool(state))
        |session| session.publish(owner, name, FieldShape::Simple, *state)?;
    PublishSimpleArray(owner as Plain: Value::Text(owner), name as Plain: Value::Text(name),
        count as Plain: Value::Integer(count @ 0..=1024))
        |session| session.publish(owner, name, FieldShape::SimpleArray { count: *count as usize }, true)?;
    PublishArray(owner as Plain: Value::Text(owner), name as Plain: Value::Text(name))
        |session| session.publish(owner, name, FieldShape::Array, true)?;
    PublishStructure(owner as Plain: Value::Text(owner), name as Plain: Value::Text(name))
        |session| session.publish(owner, name, FieldShape::Structure, true)?;
    ValueOf(field as Plain: Value::Text(field))
        |session| Ok(session.field(field)?.first().map_or(Value::Null, |v| Value::Integer(v.into())));
    Assign(field as Plain: Value::Text(field), value as Plain: Value::Integer(value)) |session| {
        session.field(field)?.fill(i64::try_from(*value).map_err(Stop::faulty_scenario)?);
        Ok(Value::Void)
    };
};

/// The host's clock as a `DateTime`, which counts from noon on 1 January 2000.
fn host_time() -> i128 {
    const ORIGIN: Duration = Duration::from_secs(946_728_000);
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
    now.as_nanos() as i128 - ORIGIN.as_nanos() as i128
}

/// The form that 5.2.1.a gives a name.
pub(super) fn is_valid_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|character| character.is_ascii_alphanumeric() || character == '_')
}

impl Session {
    /// The owner is a component that has been told to publish, or an array or structure of one.
    fn publish(
        &self,
        owner: &str,
        name: &str,
        shape: FieldShape,
        state: bool,
    ) -> StepResult<Answer> {
        let receiver = lock(&self.cast).receivers.get(owner).copied();
        let receiver = receiver
            .ok_or_else(|| Stop::blocked(format!("{owner:?} has no publication receiver")))?;
        let published = self.simulator()?.publish(receiver, &FieldRequest { name, shape, state });
        Ok(published.map(|(memory, result)| {
            let (mut cast, label) = (lock(&self.cast), format!("{owner}.{name}"));
            if let Value::Receiver(items) = result {
                cast.receivers.insert(label.clone(), items);
            }
            cast.fields.insert(label, memory);
            result
        }))
    }

    fn field(&self, label: &str) -> StepResult<FieldMemory> {
        let memory = lock(&self.cast).fields.get(label).copied();
        memory.ok_or_else(|| Stop::blocked(format!("the field {label:?} was never published")))
    }
}
