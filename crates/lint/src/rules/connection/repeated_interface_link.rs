use crate::rule::rule;

rule! {
    /// No instance is added to one reference twice.
    ///
    /// A simulator may hold it twice, or refuse it. A back reference counts as a link of its own.
    ///
    /// Example: a link with a `BackReference`, and a second link for the way back.
    ///
    /// Fix: remove one of them.
    "repeated-interface-link", Warning,
    ["smp-l2 5.2.7.2.a"]
}
