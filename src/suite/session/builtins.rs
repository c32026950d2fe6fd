//! Calls that the toolkit answers itself.

use std::path::Path;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use super::{Answer, Session};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter;
use crate::target::Parameter::{File, Plain};
use crate::value::Value;

pub struct Builtin {
    pub name: &'static str,
    pub parameters: &'static [(&'static str, Parameter)],
    pub evaluate: fn(&'static Session, &[Value]) -> StepResult<Answer>,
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

pub(crate) use builtin_table;

pub fn builtins() -> impl Iterator<Item = &'static Builtin> {
    TABLES.iter().copied().flatten()
}

const TABLES: &[&[Builtin]] = &[
    BUILTINS,
    super::value_calls::BUILTINS,
    super::publication::BUILTINS,
    super::type_calls::BUILTINS,
    super::libraries::BUILTINS,
    super::loading::BUILTINS,
    super::dates::BUILTINS,
    super::standard_models::BUILTINS,
    crate::suite::package::CALLS,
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
    IsValidName(name as Plain: Value::Text(name)) |session| {
        Ok(Value::Bool(session.edition.is_valid_name(name)))
    };
    HostTime() |_| Ok(Value::Time(host_time()));
};

/// The host's clock as a `DateTime`, which counts from noon on 1 January 2000.
fn host_time() -> i128 {
    const ORIGIN: Duration = Duration::from_secs(946_728_000);
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
    now.as_nanos() as i128 - ORIGIN.as_nanos() as i128
}
