use crate::rule::rule;

rule! {
    /// No assembly instantiates itself, directly or through others.
    ///
    /// Its expansion would never end.
    ///
    /// Example: `a.smpasb` instantiates `b.smpasb`, which instantiates `a.smpasb`.
    ///
    /// Fix: remove one of the assembly instances.
    "assembly-cycle", Error,
    ["smp-l2 5.2.9.d"],
    ["AEK_InvalidSyntax"]
}
