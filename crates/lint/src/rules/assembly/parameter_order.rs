use crate::rule::rule;

rule! {
    /// An operation call gives its parameters in the order of the operation's signature.
    ///
    /// A loader may match them by position rather than by name.
    ///
    /// Example: `offset` before `factor` in a call of `scale(factor, offset)`.
    ///
    /// Fix: reorder the parameters.
    "parameter-order", Warning,
    ["smp-l2 5.2.4.2.b"]
}
