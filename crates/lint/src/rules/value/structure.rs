use smp_artefacts::catalogue::{MemberKind, Type};
use smp_artefacts::value::Value;

use super::Check;
use crate::rule::rule;

rule! {
    /// A structure value sets a field that its type does not have.
    ///
    /// A member is matched by its `Field`, or by its position if it has none. One that matches
    /// nothing cannot be loaded.
    ///
    /// Example:
    ///
    /// ```xml
    /// <FieldValue xsi:type="Types:StructureValue" Field="position">
    ///   <FieldValue xsi:type="Types:Float64Value" Field="w" Value="1"/>
    /// </FieldValue>
    /// ```
    ///
    /// Fix: name a field of the structure, or remove the member.
    "structure-member", Error,
    ["smp-l1 5.4.3.2.b"],
    ["AEK_FieldTypeMismatch"]
}

pub(super) fn check(check: &mut Check, value: Value, ty: &Type) {
    let (members, name) = (check.types.members(ty.id), &ty.qualified_name);
    let mut in_order = members.of_kind(MemberKind::Field);
    for member in value.members() {
        let by_position = in_order.next().filter(|_| members.is_complete());
        let Some(member) = member else { continue };
        let written = member.field().filter(|field| !field.value.is_empty());
        let written = match written.map(|written| check.fill(written)) {
            Some(None) => continue,
            filled => filled.flatten(),
        };
        let field = written
            .as_ref()
            .map_or(by_position, |it| members.get(MemberKind::Field, it.value.trim()));
        match (field, written) {
            (Some(field), _) => field.ty.into_iter().for_each(|ty| check.value(member, ty)),
            _ if !members.is_complete() => {}
            // A path into a member is not followed.
            (None, Some(written)) if written.value.contains(['.', '/', '[']) => {}
            (None, Some(written)) => {
                let names = members.of_kind(MemberKind::Field).map(|field| field.name);
                let message = format!("`{name}` has no field `{}`", written.value);
                check.report(&RULE, written.span, message).suggest(&written.value, names);
            }
            (None, None) => {
                check.report(
                    &RULE,
                    member.node.span(),
                    format!("`{name}` has no field left for this value"),
                );
                return;
            }
        }
    }
}
