use crate::rule::rule;

rule! {
    /// The labels of an enumeration in an AS6 library are not in the order of their values.
    ///
    /// AS7 forbids this. Published AS6 libraries do it, so there it is a warning.
    ///
    /// Example: `<value name="LEFT" valnum="5"/><value name="RIGHT" valnum="2"/>`
    ///
    /// Fix: sort the labels.
    "ecoa-as6-enum-order", Warning, ["ecoa 9.3.2"]
}
