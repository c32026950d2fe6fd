//! XSD patterns as `regex` expressions.

use regex::Regex;

/// Refuses what the two dialects would read differently and is not translated here.
pub(super) fn compile(pattern: &str) -> Result<Regex, String> {
    let unsupported = |what: &str| format!("{what} in the pattern `{pattern}` is not supported");
    let (mut translated, mut in_class) = (String::new(), false);
    let mut rest = pattern.chars().peekable();
    while let Some(c) = rest.next() {
        match (c, in_class) {
            ('\\', _) => match rest.next() {
                Some(c) if r"dDnrt\|.?*+(){}-[]^".contains(c) => translated.extend(['\\', c]),
                _ => return Err(unsupported("an escape")),
            },
            ('[', true) => return Err(unsupported("a class within a class")),
            ('-', true) if rest.peek() == Some(&'-') => return Err(unsupported("`--`")),
            ('(', false) if rest.peek() == Some(&'?') => return Err(unsupported("`(?`")),
            ('[' | ']', _) => {
                in_class = c == '[';
                translated.push(c);
            }
            ('.', false) => translated.push_str(r"[^\n\r]"),
            ('^' | '$', false) | ('&' | '~', true) => translated.extend(['\\', c]),
            _ => translated.push(c),
        }
    }
    Regex::new(&format!("^(?:{translated})$")).map_err(|_| format!("`{pattern}` is not a pattern"))
}
