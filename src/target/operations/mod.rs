//! The methods that scenarios can call, by the names that the standard gives them.

mod components;
mod field;
mod invocation;
mod services;
mod simulator;
mod smp2;
mod storage;
mod value_lists;
mod values;

use super::marshal::Parameter;
use super::simulator::{Fault, Simulator};
use crate::value::Value;

pub struct Operation {
    pub name: &'static str,
    /// The ABI function that it calls, such as `scheduler.remove_event`.
    pub function: &'static str,
    /// The name and the meaning of each parameter.
    pub parameters: &'static [(&'static str, Parameter)],
    pub(super) invoke: fn(&Simulator, &[Value]) -> Result<Value, Fault>,
}

impl Operation {
    pub fn invoke(&self, simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
        (self.invoke)(simulator, arguments)
    }
}

/// Each line reads `Name: table.function(parameters) [fixed last argument] -> result;`.
/// It needs `Operation` and `marshal::*` in scope.
macro_rules! operation_table {
    ($($name:literal: $table:ident.$function:ident($($parameter:ident: $kind:ty),*)
        $([$fixed:expr])? $(-> $result:ty)?;)*) => {
        &[$(Operation {
            name: $name,
            function: concat!(stringify!($table), ".", stringify!($function)),
            parameters: &[$((stringify!($parameter), <$kind as Argument>::PARAMETER)),*],
            invoke: |simulator, arguments| {
                let [$($parameter),*] = arguments else {
                    return Err($crate::target::Fault::Misuse(format!("wrong arguments to {}", $name)));
                };
                $(let $parameter = <$kind as Argument>::hold($parameter)?;)*
                let _result = ($(std::cell::Cell::<<$result as Returned>::Raw>::default(),)?);
                simulator.call_and_read(
                    concat!(stringify!($table), ".", stringify!($function)),
                    simulator.target.$table.$function,
                    // SAFETY: the arguments and the place for the result outlive the call.
                    |function, handle| unsafe {
                        function(
                            handle,
                            $(<$kind as Argument>::raw(&$parameter),)*
                            $($fixed,)?
                            $(std::cell::Cell::<<$result as Returned>::Raw>::as_ptr(&_result.0),)?
                        )
                    },
                    // SAFETY: the call has just returned this.
                    || None$(.or(Some(unsafe { <$result as Returned>::read(_result.0.get()) })))?
                        .unwrap_or($crate::value::Value::Void),
                )
            },
        }),*]
    };
}

pub(super) use operation_table;

/// Operations may share a name. Of those that also share their number of parameters, a call takes
/// the first that suits its arguments and finds its interface.
pub fn operations() -> impl Iterator<Item = &'static Operation> {
    TABLES.iter().copied().flatten()
}

/// Those that only SMP2 has, or that it writes in another way.
pub fn smp2_operations() -> impl Iterator<Item = &'static Operation> {
    [smp2::OWN, smp2::WHOLE_ARRAYS, smp2::RESPELT].into_iter().flatten()
}

const TABLES: &[&[Operation]] = &[
    simulator::OPERATIONS,
    services::OPERATIONS,
    components::OPERATIONS,
    field::OPERATIONS,
    field::WHOLE_ARRAYS,
    invocation::OPERATIONS,
    storage::OPERATIONS,
    storage::BLOCKS,
    values::OPERATIONS,
    values::COLLECTIONS,
    super::fields::OPERATIONS,
    super::types::OPERATIONS,
];

pub(super) fn exactly<const COUNT: usize>(arguments: &[Value]) -> Result<&[Value; COUNT], Fault> {
    arguments.try_into().map_err(|_| Fault::Misuse("wrong number of arguments".to_owned()))
}
