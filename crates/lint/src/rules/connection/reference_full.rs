use crate::rule::rule;

rule! {
    /// A reference gets no more links than its `Upper` bound.
    ///
    /// Adding one more throws `ReferenceFull`. The first link too many is reported.
    ///
    /// Example: two batteries linked to a reference with `Upper="1"`.
    ///
    /// Fix: remove a link, or raise the bound in the catalogue.
    "reference-full", Error,
    ["smp-l2 5.2.7.2.a", "smp-l1 5.2.4.2.d"],
    ["AEK_LinkProvidedInterfaceMismatch", "AEK_BackLinkProvidedInterfaceMismatch"]
}
