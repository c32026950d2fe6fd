use crate::rule::rule;

rule! {
    /// The `Container` of an instance is a container of its parent's model.
    ///
    /// The child is added to the container of that name.
    ///
    /// Example: `Container="unit"`, where the model has `units`.
    ///
    /// Fix: name a container of the parent. If the model creates it at run time, allow this rule
    /// for the path.
    "unknown-container", Error,
    ["smp-l2 5.2.8.i", "smp-l2 5.2.9.f",
        "smp-l2 5.2.8.g", "smp-l2 5.2.8.h"],
    ["AEK_ContainerDoesNotExist"]
}
