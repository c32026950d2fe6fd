use smp_artefacts::catalogue::{Shape, Type};
use smp_artefacts::value::{Value, ValueKind};

use super::Check;
use crate::rule::rule;

rule! {
    /// A value is of another kind than its field, property, parameter or constant.
    ///
    /// A loader need not convert between primitive types, and cannot convert between simple values,
    /// arrays and structures. An enumeration is held in an `Int32`, so either kind will do for the
    /// other.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- voltage is a Float64 -->
    /// <FieldValue xsi:type="Types:BoolValue" Field="voltage" Value="true"/>
    /// ```
    ///
    /// Fix: give the `xsi:type` that the message names.
    "value-kind", Error,
    ["smp-l1 5.4.3.2.b", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j"],
    ["AEK_FieldTypeMismatch", "AEK_PropertyTypeMismatch", "AEK_OperationParameterTypeMismatch",
    "AEK_OperationReturnTypeMismatch", "SEK_ActivityOperationParameterTypeMismatch",
    "SEK_ActivityOperationTypeMismatch", "SEK_ActivityPropertyDoesNotExist"]
}

/// Whether the value is known to be of the right kind.
pub(super) fn check(check: &mut Check, value: Value, ty: &Type) -> bool {
    let wanted = match (&ty.shape, value.kind) {
        (Shape::Structure, ValueKind::Structure) | (Shape::Array { .. }, ValueKind::Array) => {
            return true;
        }
        (Shape::Structure, _) => "Structure".to_owned(),
        (Shape::Array { item, .. }, ValueKind::SimpleArray(kind)) => {
            let Some(item) = item.map(|item| &check.types[item]) else { return true };
            match (item.primitive(), &item.shape) {
                (Some(primitive), _) if primitive == kind.primitive() => return true,
                (Some(_), Shape::Enumeration(_)) => "EnumerationArray".to_owned(),
                (Some(primitive), _) => format!("{}Array", primitive.name()),
                (None, Shape::Array { .. } | Shape::Structure) => "Array".to_owned(),
                (None, _) => return false,
            }
        }
        (Shape::Array { .. }, _) => "Array".to_owned(),
        (shape, kind) => match (ty.primitive(), kind) {
            (None, _) => return false,
            (Some(primitive), ValueKind::Simple(kind)) if primitive == kind.primitive() => {
                return true;
            }
            _ if matches!(shape, Shape::Enumeration(_)) => "Enumeration".to_owned(),
            (Some(primitive), _) => primitive.name().to_owned(),
        },
    };
    let (name, given) = (&ty.qualified_name, value.node.type_name().unwrap_or_default());
    let span = value.node.type_attribute().map_or(value.node.span(), |kind| kind.span);
    check.report(&RULE, span, format!("the type `{name}` takes `{wanted}Value`, not `{given}`"));
    false
}
