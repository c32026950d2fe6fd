use crate::rule::rule;

rule! {
    /// A file's bytes contradict the encoding that it declares.
    ///
    /// A parser would refuse the file, or read other characters than its author saw. A file with no
    /// declaration and no byte-order mark is UTF-8.
    ///
    /// Example: a file that holds `°C` was saved as Windows-1252, and starts with
    ///
    /// ```xml
    /// <?xml version="1.0" encoding="UTF-8"?>
    /// ```
    ///
    /// Fix: save it in the declared encoding, or declare the real one.
    "encoding", Error, []
}
