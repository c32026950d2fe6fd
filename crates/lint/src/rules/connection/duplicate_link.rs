use crate::rule::rule;

rule! {
    /// No two field links or event links have the same ends.
    ///
    /// The second throws `FieldAlreadyConnected` or `EventSinkAlreadySubscribed`. A link base adds
    /// to the links of its assembly, but link bases that no assembly instance names are not
    /// compared with each other.
    ///
    /// Example: `A/output` to `B/input` in an assembly, and `A.output` to `B.input` in its link
    /// base.
    ///
    /// Fix: remove one of them.
    "duplicate-link", Error,
    ["smp-l2 5.2.7.4.a", "smp-l2 5.2.7.3.a"],
    ["AEK_DuplicatedName"]
}
