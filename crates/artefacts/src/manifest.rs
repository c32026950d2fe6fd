//! Bundle manifests: `Key: Value` lines, in OSGi's format (Level 1, Annex D).

use std::ops::Range;
use std::path::Path;

use crate::{Source, Span};

pub const FILE_NAME: &str = "SMP.MF";

/// Whether the file's name is `SMP.MF`, in any case.
pub fn is_manifest(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(FILE_NAME))
}

#[derive(Debug, Default)]
pub struct Manifest<'a> {
    /// Those of the main section, in order.
    pub headers: Vec<Header<'a>>,
    pub faults: Vec<(Span, Fault)>,
}

#[derive(Debug)]
pub struct Header<'a> {
    pub key: &'a str,
    pub key_span: Span,
    /// With continuation lines joined, and trimmed.
    pub value: String,
    pub value_span: Span,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    NoColon,
    BadKey,
    /// An indented line with no header before it.
    NothingToContinue,
    /// A blank line ends the main section, and only a `Name` header starts another.
    AfterBlankLine,
}

impl<'a> Manifest<'a> {
    /// A faulty line still gives the header that it seems to mean.
    pub fn parse(source: &'a Source) -> Self {
        let (mut manifest, mut after_blank) = (Self::default(), false);
        for range in lines(source) {
            let line = &source.text[range.clone()];
            if line.trim().is_empty() && !line.starts_with(' ') {
                after_blank = true;
            } else if let Some(rest) = line.strip_prefix(' ') {
                match manifest.headers.last_mut().filter(|_| !after_blank) {
                    _ if rest.trim().is_empty() => {}
                    Some(header) => {
                        header.value.push_str(rest);
                        header.value_span.end = source.span(range).end;
                    }
                    None => manifest.faults.push((source.span(range), Fault::NothingToContinue)),
                }
            } else {
                let (header, fault) = Header::parse(source, range);
                let starts_section =
                    std::mem::take(&mut after_blank) && !manifest.headers.is_empty();
                if starts_section && header.is("Name") {
                    break;
                }
                let misplaced = starts_section.then_some((header.key_span, Fault::AfterBlankLine));
                manifest.faults.extend(fault.or(misplaced));
                manifest.headers.push(header);
            }
        }
        for header in &mut manifest.headers {
            header.value = header.value.trim().to_owned();
        }
        manifest
    }

    pub fn get(&self, key: &str) -> Option<&Header<'a>> {
        self.headers.iter().find(|header| header.is(key))
    }
}

impl<'a> Header<'a> {
    fn parse(source: &'a Source, range: Range<usize>) -> (Self, Option<(Span, Fault)>) {
        let line = &source.text[range.clone()];
        let parts = line.split_once(':');
        let (key, rest) = parts.or_else(|| line.split_once([' ', '='])).unwrap_or((line, ""));
        let key_span = source.span(range.start..range.start + key.len());
        let fault = match parts {
            None => Some((source.span(range.clone()), Fault::NoColon)),
            Some(_) => (!is_token(key)).then_some((key_span, Fault::BadKey)),
        };
        let value = rest.trim_start();
        let value_span = source.span(range.end - value.len()..range.end);
        (Self { key: key.trim(), key_span, value: value.to_owned(), value_span }, fault)
    }

    /// The case of a key does not matter.
    pub fn is(&self, key: &str) -> bool {
        self.key.eq_ignore_ascii_case(key)
    }
}

fn lines(source: &Source) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let rest = source.text.get(next..).filter(|rest| !rest.is_empty())?;
        let length = rest.find(['\r', '\n']).unwrap_or(rest.len());
        let line = next..next + length;
        next = line.end + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
        Some(line)
    })
}

fn is_token(text: &str) -> bool {
    !text.is_empty()
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte))
}

/// Such as `com.example.power`.
pub fn is_symbolic_name(text: &str) -> bool {
    text.split('.').all(is_token)
}

/// `major[.minor[.micro[.qualifier]]]`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Version<'a> {
    numbers: [u32; 3],
    qualifier: Option<&'a str>,
}

impl<'a> Version<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (mut parts, mut numbers) = (text.trim().splitn(4, '.'), [0; 3]);
        for (number, part) in numbers.iter_mut().zip(&mut parts) {
            *number = part.parse().ok().filter(|_| !part.starts_with('+'))?;
        }
        let qualifier = parts.next();
        qualifier.is_none_or(is_token).then_some(Self { numbers, qualifier })
    }
}

/// The trimmed parts of `text` between those separators that are not in double quotes.
pub fn split_unquoted(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    let separates = move |character| {
        quoted ^= character == '"';
        character == separator && !quoted
    };
    text.split(separates).map(str::trim)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::FileId;

    fn source(text: &str) -> Source {
        Source::new(FileId(0), FILE_NAME.into(), text.to_owned())
    }

    #[test]
    fn lines_continue_whatever_ends_them() {
        for end in ["\n", "\r\n", "\r"] {
            let source =
                source(&"A:one \n two\n s\nb: x: y\n\nName: other\nA: 2".replace('\n', end));
            let manifest = Manifest::parse(&source);
            let headers: Vec<_> = manifest.headers.iter().map(|h| (h.key, &*h.value)).collect();
            assert_eq!(headers, [("A", "one twos"), ("b", "x: y")]);
            assert_eq!(manifest.faults, []);
        }
    }

    #[test]
    fn a_version_has_up_to_three_numbers_and_then_a_qualifier() {
        assert_eq!(Version::parse("1").unwrap(), Version::parse("1.0.0").unwrap());
        assert!(Version::parse("1.2.3.rc-1").is_some());
        for text in ["", "1.", "+1", "v1", "1.2.rc", "1.2.3.", "1.2.3.a.b", "99999999999"] {
            assert_eq!(Version::parse(text), None, "{text}");
        }
    }

    #[test]
    fn every_short_text_gives_spans_within_it() {
        let alphabet = ["a", ":", " ", "\n", "\r", "é", "\u{a0}", "="];
        for seed in 0..alphabet.len().pow(5) {
            let source =
                source(&[0, 3, 6, 9, 12].map(|shift| alphabet[seed >> shift & 7]).concat());
            let manifest = Manifest::parse(&source);
            let headers = manifest.headers.iter().flat_map(|h| [h.key_span, h.value_span]);
            for span in headers.chain(manifest.faults.iter().map(|(span, _)| *span)) {
                assert!(source.text.get(span.range()).is_some(), "{:?}", source.text);
            }
        }
    }
}
