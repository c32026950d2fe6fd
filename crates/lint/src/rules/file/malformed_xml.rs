use crate::rule::rule;

rule! {
    /// A file is not well-formed XML.
    ///
    /// No tool can read it, so nothing else in it is checked. The other files still are.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Description>Power & thermal</Description>
    /// ```
    ///
    /// Fix: mend the markup at the position given; here, write `&amp;`.
    "malformed-xml", Error, []
}
