use crate::rule::rule;

rule! {
    /// A file cannot be read.
    ///
    /// What is not checked must not pass for clean.
    ///
    /// Example: `power.smpasb` is a symbolic link to a file that is gone.
    ///
    /// Fix: restore the file or the right to read it.
    "unreadable-file", Error, []
}
