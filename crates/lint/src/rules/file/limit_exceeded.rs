use crate::rule::rule;

rule! {
    /// A file is beyond what the linter will read.
    ///
    /// The limits are far above real use, and keep a damaged file from exhausting a CI runner: 512
    /// MiB to a file, elements nested 256 deep, 256 attributes to an element, 1,024 entities, and 16
    /// MiB of text from entities.
    ///
    /// Example: ten entities, each of which uses the one before it ten times.
    ///
    /// Fix: split the file, or write the text out.
    "limit-exceeded", Error, []
}
