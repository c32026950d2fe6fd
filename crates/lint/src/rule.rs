//! What is known of a rule apart from its code.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The file will not load, or breaks a rule that real conforming files keep.
    Error,
    Warning,
    /// A warning that is off unless asked for.
    Pedantic,
}

#[derive(Debug)]
pub struct Rule {
    /// Never changes.
    pub id: &'static str,
    pub severity: Severity,
    /// Each is a standard and a clause, such as `smp-l2 5.2.7.4.a`. A finding names the first,
    /// unless it chooses another.
    pub clauses: &'static [&'static str],
    /// The `AEK_` and `SEK_` kinds that its findings can carry.
    pub error_kinds: &'static [&'static str],
    pub(crate) doc_lines: &'static [&'static str],
}

impl Rule {
    /// Markdown: one sentence on what it checks, then why, an example, and the fix.
    pub fn explanation(&self) -> String {
        let lines = self.doc_lines.iter().map(|line| line.strip_prefix(' ').unwrap_or(line));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// The first paragraph of the explanation, on one line.
    pub fn summary(&self) -> String {
        let lines =
            self.doc_lines.iter().map(|line| line.trim()).take_while(|line| !line.is_empty());
        lines.collect::<Vec<_>>().join(" ")
    }
}

/// Declares the `RULE` of a file. Its doc comment is the one source of `explain` and of the docs.
macro_rules! rule {
    ($(#[doc = $line:literal])+ $id:literal, $severity:ident, [$($clause:literal),* $(,)?]
        $(, [$($kind:literal),* $(,)?])? $(,)?) => {
        $(#[doc = $line])+
        pub(crate) static RULE: $crate::Rule = $crate::Rule {
            id: $id,
            severity: $crate::Severity::$severity,
            clauses: &[$($clause),*],
            error_kinds: &[$($($kind),*)?],
            doc_lines: &[$($line),+],
        };
    };
}

pub(crate) use rule;
