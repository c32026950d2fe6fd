use crate::rule::rule;

rule! {
    /// A link base is given with an assembly.
    ///
    /// Without one, only the form of its paths can be checked.
    ///
    /// Example: `smp-conform lint wiring.smplnk`.
    ///
    /// Fix: give the assembly too.
    "unchecked-link-base", Warning,
    ["smp-l2 5.7.3.2.b"]
}
