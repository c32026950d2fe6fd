//! The built-in types of XSD 1.0, and how their values are spelled.

use std::borrow::Cow;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Space {
    Preserve,
    Replace,
    Collapse,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Lexical {
    Text,
    Language,
    NameToken,
    Name,
    NcName,
    Uri,
    Boolean,
    Signed(i64, i64),
    Unsigned(u64),
    Decimal,
    Float,
    Duration,
    DateTime,
}

/// Name, base and spelling. A base comes before what derives from it.
pub(super) const BUILT_IN: &[(&str, &str, Lexical)] = &[
    ("string", "", Lexical::Text),
    ("normalizedString", "string", Lexical::Text),
    ("token", "normalizedString", Lexical::Text),
    ("language", "token", Lexical::Language),
    ("NMTOKEN", "token", Lexical::NameToken),
    ("Name", "token", Lexical::Name),
    ("NCName", "Name", Lexical::NcName),
    ("ID", "NCName", Lexical::NcName),
    ("anyURI", "", Lexical::Uri),
    ("boolean", "", Lexical::Boolean),
    ("long", "", Lexical::Signed(i64::MIN, i64::MAX)),
    ("int", "long", Lexical::Signed(i32::MIN as i64, i32::MAX as i64)),
    ("short", "int", Lexical::Signed(i16::MIN as i64, i16::MAX as i64)),
    ("byte", "short", Lexical::Signed(i8::MIN as i64, i8::MAX as i64)),
    ("unsignedLong", "", Lexical::Unsigned(u64::MAX)),
    ("unsignedInt", "unsignedLong", Lexical::Unsigned(u32::MAX as u64)),
    ("unsignedShort", "unsignedInt", Lexical::Unsigned(u16::MAX as u64)),
    ("unsignedByte", "unsignedShort", Lexical::Unsigned(u8::MAX as u64)),
    ("decimal", "", Lexical::Decimal),
    ("float", "", Lexical::Float),
    ("double", "", Lexical::Float),
    ("duration", "", Lexical::Duration),
    ("dateTime", "", Lexical::DateTime),
];

pub(super) const BLANKS: [char; 4] = [' ', '\t', '\r', '\n'];

pub(super) fn normalise(text: &str, space: Space) -> Cow<'_, str> {
    if space == Space::Preserve || text.bytes().all(|byte| byte > b' ') {
        Cow::Borrowed(text)
    } else if space == Space::Replace {
        Cow::Owned(text.replace(BLANKS, " "))
    } else {
        Cow::Owned(text.split(BLANKS).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "))
    }
}

impl Lexical {
    /// Equal values are then equal strings, which the supported facets rely on.
    pub fn is_textual(self) -> bool {
        use Lexical::{Language, Name, NameToken, NcName, Text, Uri};
        matches!(self, Text | Language | NameToken | Name | NcName | Uri)
    }

    pub fn accepts(self, text: &str) -> bool {
        match self {
            Self::Text => true,
            Self::Language => text.split('-').enumerate().all(|(index, part)| {
                let fits = |b: u8| b.is_ascii_alphabetic() || (index > 0 && b.is_ascii_digit());
                (1..=8).contains(&part.len()) && part.bytes().all(fits)
            }),
            Self::NameToken => !text.is_empty() && text.chars().all(continues_name),
            Self::Name => text.starts_with(starts_name) && text.chars().all(continues_name),
            Self::NcName => Self::Name.accepts(text) && !text.contains(':'),
            Self::Uri => is_uri(text),
            Self::Boolean => matches!(text, "true" | "false" | "1" | "0"),
            Self::Signed(min, max) => text.parse().is_ok_and(|n: i64| (min..=max).contains(&n)),
            Self::Unsigned(max) => is_digits(text) && text.parse().is_ok_and(|n: u64| n <= max),
            Self::Decimal => is_unsigned_decimal(text.strip_prefix(['+', '-']).unwrap_or(text)),
            Self::Float => is_float(text),
            Self::Duration => is_duration(text),
            Self::DateTime => date_time(text).is_some(),
        }
    }
}

fn starts_name(c: char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | '_' | ':' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
        | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}'
        | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}'
        | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}

fn continues_name(c: char) -> bool {
    starts_name(c)
        || matches!(c, '0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_unsigned_decimal(text: &str) -> bool {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    whole.len() + fraction.len() > 0
        && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
}

fn is_float(text: &str) -> bool {
    fn unsigned(text: &str) -> &str {
        text.strip_prefix(['+', '-']).unwrap_or(text)
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    matches!(text, "INF" | "-INF" | "NaN")
        || (is_unsigned_decimal(unsigned(mantissa)) && is_digits(unsigned(exponent)))
}

fn is_duration(text: &str) -> bool {
    let has_only = |mut rest: &str, units: [char; 3]| {
        for unit in units {
            if let Some((number, after)) = rest.split_once(unit) {
                if !(is_digits(number) || (unit == 'S' && is_unsigned_decimal(number))) {
                    return false;
                }
                rest = after;
            }
        }
        rest.is_empty()
    };
    let Some(body) = text.strip_prefix('-').unwrap_or(text).strip_prefix('P') else { return false };
    let (date, time) = body.split_once('T').unwrap_or((body, ""));
    !body.is_empty()
        && !body.ends_with('T')
        && has_only(date, ['Y', 'M', 'D'])
        && has_only(time, ['H', 'M', 'S'])
}

fn date_time(text: &str) -> Option<()> {
    let two =
        |text: &str| (text.len() == 2 && is_digits(text)).then(|| text.parse::<u32>().ok())?;
    let (date, time) = text.strip_prefix('-').unwrap_or(text).split_once('T')?;
    let (year, rest) = date.split_once('-')?;
    let (month, day) = rest.split_once('-')?;
    let is_padded = year.len() > 4 && year.starts_with('0');
    (is_digits(year) && year.len() >= 4 && year != "0000" && !is_padded).then_some(())?;
    // Leap years repeat within the last four digits.
    let year: u32 = year[year.len() - 4..].parse().ok()?;
    let is_leap = year.is_multiple_of(if year.is_multiple_of(100) { 400 } else { 4 });
    let days = match two(month)? {
        2 => 28 + u32::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };
    let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    if !matches!(zone, "" | "Z") {
        let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
        matches!((two(hours)?, two(minutes)?), (0..14, 0..60) | (14, 0)).then_some(())?;
    }
    let (clock, fraction) = clock.split_once('.').unwrap_or((clock, "0"));
    let (hour, rest) = clock.split_once(':')?;
    let (minute, second) = rest.split_once(':')?;
    let is_end_of_day = clock == "24:00:00" && fraction.bytes().all(|byte| byte == b'0');
    let is_time = is_end_of_day || (two(hour)? < 24 && two(minute)? < 60 && two(second)? < 60);
    (is_time && is_digits(fraction) && (1..=days).contains(&two(day)?)).then_some(())
}

/// XSD escapes spaces and the like before it reads a URI, so only the structure can be wrong.
fn is_uri(text: &str) -> bool {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let (address, fragment) = text.split_once('#').unwrap_or((text, ""));
    let mut path = address.split_once('?').map_or(address, |(path, _)| path);
    if let Some((scheme, rest)) = path.split_once(':').filter(|(first, _)| !first.contains('/')) {
        let fits = |c: char| c.is_ascii_alphanumeric() || "+-.".contains(c);
        if !scheme.starts_with(|c: char| c.is_ascii_alphabetic()) || !scheme.chars().all(fits) {
            return false;
        }
        path = rest;
    }
    if let Some(rest) = path.strip_prefix("//") {
        path = rest.split_once('/').map_or("", |(_, path)| path);
    }
    text.split('%').skip(1).all(is_escape) && !fragment.contains('#') && !path.contains(['[', ']'])
}
