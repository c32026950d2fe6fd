//! What an implementation defines of `AnySimple`, `Uuid` and `ICollection` (5.1).

use super::{Operation, operation_table};
use crate::target::marshal::*;
use crate::target::{Fault, Simulator};
use crate::value::Value;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "Convert": value.convert(value: AnySimple, kind: PrimitiveKind) -> AnySimple;
    "AreEqual": value.are_equal(left: AnySimple, right: AnySimple) -> Bool;
    "AreEqual": value.are_uuids_equal(left_uuid: Uuid, right_uuid: Uuid) -> Bool;
    "ParseUuid": value.parse_uuid(text: Text) -> Uuid;
    "FormatUuid": value.format_uuid(uuid: Uuid) -> Text;
};

/// The target answers for the last list that it gave. So the first argument is the call that gives
/// the list, and its value is not passed on.
pub(super) const COLLECTIONS: &[Operation] = &[
    Operation {
        name: "Size",
        function: "collection.get_size",
        parameters: &[("collection", Parameter::Plain)],
        invoke: |simulator, arguments| ask_last_list(&SIZE[0], simulator, arguments),
    },
    Operation {
        name: "At",
        function: "collection.at_index",
        parameters: &[("collection", Parameter::Plain), ("index_or_name", Parameter::Plain)],
        invoke: |simulator, arguments| match arguments {
            [_, Value::Text(_)] => ask_last_list(&AT_NAME[0], simulator, arguments),
            _ => ask_last_list(&AT_INDEX[0], simulator, arguments),
        },
    },
];

const SIZE: &[Operation] = operation_table! { "Size": collection.get_size() -> UInt64; };
const AT_NAME: &[Operation] = operation_table! { "At": collection.at_name(name: Text) -> Object; };
const AT_INDEX: &[Operation] =
    operation_table! { "At": collection.at_index(index: UInt64) -> Object; };

fn ask_last_list(
    question: &Operation,
    simulator: &Simulator,
    arguments: &[Value],
) -> Result<Value, Fault> {
    match arguments {
        [Value::List(_), rest @ ..] => question.invoke(simulator, rest),
        [Value::Null, ..] => Err(Fault::NullArgument),
        _ => Err(Fault::Misuse("the first argument is not a collection".to_owned())),
    }
}
