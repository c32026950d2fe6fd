use smp_artefacts::catalogue::Type;
use smp_artefacts::value::Value;

use super::Check;
use crate::rule::rule;

rule! {
    /// An array value has items beyond the end of its array.
    ///
    /// The items are counted from `StartIndex`, or from zero, and the array has no room for the
    /// last ones.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- cells has Size="2" -->
    /// <FieldValue xsi:type="Types:BoolArrayValue" Field="cells">
    ///   <ItemValue Value="1"/> <ItemValue Value="1"/> <ItemValue Value="0"/>
    /// </FieldValue>
    /// ```
    ///
    /// Fix: remove the extra items, or lower `StartIndex`.
    "array-overflow", Error,
    ["smp-l1 5.4.3.2.b"],
    ["AEK_FieldTypeMismatch"]
}

pub(super) fn check(check: &mut Check, value: Value, ty: &Type, size: u64) {
    let start = value.node.child("StartIndex").and_then(|start| check.fill(start.text()));
    let start: u64 = start.and_then(|start| start.value.trim().parse().ok()).unwrap_or(0);
    let count = value.items().count() as u64;
    if start.saturating_add(count) > size {
        let name = &ty.qualified_name;
        let from = if start > 0 { format!(" from index {start}") } else { String::new() };
        let room = usize::try_from(size.saturating_sub(start)).unwrap_or(usize::MAX);
        let first_extra = value.node.children_named("ItemValue").nth(room).unwrap_or(value.node);
        check.report(
            &RULE,
            first_extra.span(),
            format!("`{name}` has {size} items, and this value gives {count}{from}"),
        );
    }
}
