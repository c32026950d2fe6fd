use crate::rule::rule;

rule! {
    /// An assembly sets no read-only property.
    ///
    /// A property value calls the setter, and such a property has none.
    ///
    /// Example: `Property="serial"`, where the catalogue says `Access="readOnly"`.
    ///
    /// Fix: remove the value, or set the field behind the property.
    "read-only-property", Error,
    ["smp-l2 5.2.3.2.d"],
    ["AEK_ReadOnlyProperty"]
}
