use crate::rule::rule;

rule! {
    /// A global event handler names an entry point of its instance.
    ///
    /// The event may have any name, since it is created on first use, but the entry point must
    /// exist.
    ///
    /// Example: `EntryPointName="stpe"`, where the model has `step`.
    ///
    /// Fix: name an entry point of the model. If the model creates it at run time, allow this rule
    /// for the path.
    "unknown-entry-point", Error,
    ["smp-l2 5.2.5.2.c", "smp-l2 5.2.5.2.a",
        "smp-l2 5.2.6.2.f"],
    ["AEK_EntryPointDoesNotExist"]
}
