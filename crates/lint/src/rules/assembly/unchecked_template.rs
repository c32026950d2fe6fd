use crate::rule::rule;

rule! {
    /// An assembly that nothing instantiates has a default for each template parameter that it
    /// uses.
    ///
    /// Without one it can only serve as a sub-assembly, and the names and paths that use the
    /// parameter cannot be checked.
    ///
    /// Example: `<Parameter Name="Side"/>` with no `Value`, and `Name="Unit{Side}"`.
    ///
    /// Fix: add a default, or give an assembly that instantiates this one.
    "unchecked-template", Warning,
    ["smp-l2 5.2.1.2.c"]
}
