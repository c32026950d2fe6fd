use crate::rule::rule;

rule! {
    /// Both ends of a link in an assembly are in the instance that holds the link, or below it.
    ///
    /// That keeps an assembly self-contained. Only an absolute path can break this.
    ///
    /// Example: `/Root/Battery` in a link under `/Root/Unit`.
    ///
    /// Fix: move the link up to an instance that holds both ends, or into a link base.
    "link-leaves-instance", Error,
    ["smp-l2 5.2.7.f", "smp-l2 5.2.7.e",
        "smp-l2 5.2.8.f"],
    ["AEK_CannotResolveLinkOwnerPath", "AEK_CannotResolveLinkClientPath"]
}
