use crate::rule::rule;

rule! {
    /// An event source that is not multicast is linked to one sink at most.
    ///
    /// The catalogue says that it serves only one, and the model may refuse a second.
    ///
    /// Example: two event links from a source with `Multicast="false"`.
    ///
    /// Fix: remove a link, or make the source multicast.
    "single-cast-source", Warning,
    ["smp-l2 5.2.7.3.a"]
}
