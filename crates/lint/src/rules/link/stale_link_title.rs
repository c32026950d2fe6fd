use crate::rule::rule;

rule! {
    /// A link in a package, configuration or schedule lacks the `Name` of its target as its title.
    ///
    /// The standard demands titles among its rules for catalogues, so elsewhere this is a warning.
    ///
    /// Example: `<Implementation xlink:href="a.smpcat#Battery" xlink:title="Cell"/>`.
    ///
    /// Fix: set `xlink:title` to the `Name` of the target, or mend the link.
    "stale-link-title", Warning, ["smp-l1 5.4.1.2.1.f"]
}
