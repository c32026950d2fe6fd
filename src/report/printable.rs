//! Makes foreign text safe for a terminal and for XML, without hiding what it held.

/// One line: a character that would act instead of print becomes an escape such as `\u{1b}`.
pub fn printable_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        if acts(character) {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}

/// As `printable_line`, for text whose lines and indentation matter.
pub fn printable_lines(text: &str) -> Vec<String> {
    text.lines().map(|line| printable_line(&line.replace('\t', "    "))).collect()
}

fn acts(character: char) -> bool {
    let reorders_or_breaks = matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let illegal_in_xml = matches!(character, '\u{fffe}' | '\u{ffff}');
    character.is_control() || reorders_or_breaks || illegal_in_xml
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_become_visible_and_other_text_stays() {
        assert_eq!(
            printable_line("é<\x1b[2J\r\n\0\u{9b}\u{202e}\u{ffff}"),
            r"é<\u{1b}[2J\r\n\u{0}\u{9b}\u{202e}\u{ffff}"
        );
        assert_eq!(printable_lines("a\r\n\tb\x07\n"), ["a", r"    b\u{7}"]);
    }
}
