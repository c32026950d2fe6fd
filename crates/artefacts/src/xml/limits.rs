//! Refuses, before it is parsed, a document that would exhaust the stack, memory or patience.

use std::collections::HashMap;

use super::{Failure, Problem};

pub const FILE_SIZE_LIMIT: u64 = 512 << 20;
pub const DEPTH_LIMIT: usize = 256;
/// How much text entities may add to a document.
const ENTITY_GROWTH_LIMIT: usize = 16 << 20;
/// The parser compares each attribute of an element with the others, and so with entities.
pub(super) const ATTRIBUTE_LIMIT: usize = 256;
const ENTITY_LIMIT: usize = 1024;

pub(super) fn check(text: &str) -> Result<(), Failure> {
    let mut entities: Vec<(&str, &str)> = Vec::new();
    let deepest = scan(text, &mut entities)?;
    if entities.is_empty() { Ok(()) } else { check_entities(text, &entities, deepest) }
}

fn exceeded<T>(at: usize, message: String) -> Result<T, Failure> {
    Err((Problem::Limit, at, message))
}

/// Gives the deepest nesting. What is malformed is left for the parser to find.
fn scan<'a>(text: &'a str, entities: &mut Vec<(&'a str, &'a str)>) -> Result<usize, Failure> {
    let bytes = text.as_bytes();
    let (mut depth, mut deepest, mut at) = (0_usize, 0, 0);
    while let Some(found) = memchr::memchr(b'<', &bytes[at..]) {
        let start = at + found;
        let past =
            |closer: &str| text[start..].find(closer).map_or(text.len(), |end| start + end + 1);
        at = match &bytes[start + 1..] {
            [b'/', ..] => {
                depth = depth.saturating_sub(1);
                start + 2
            }
            [b'!', b'-', b'-', ..] => {
                text[start + 4..].find("-->").map_or(text.len(), |end| start + 4 + end)
            }
            [b'!', b'[', ..] => past("]]>"),
            [b'?', ..] => past("?>"),
            [b'!', ..] => {
                let (end, _) = end_of_tag(bytes, start, b'[');
                if deepest == 0 {
                    entities.extend(entity(&text[start..end]));
                }
                if entities.len() > ENTITY_LIMIT {
                    return exceeded(
                        start,
                        format!("the file declares more than {ENTITY_LIMIT} entities"),
                    );
                }
                end
            }
            _ => {
                let (end, attributes) = end_of_tag(bytes, start, b'>');
                if attributes > ATTRIBUTE_LIMIT {
                    return exceeded(
                        start,
                        format!("this element has more than {ATTRIBUTE_LIMIT} attributes"),
                    );
                }
                if depth == DEPTH_LIMIT {
                    return exceeded(start, format!("elements nest more than {DEPTH_LIMIT} deep"));
                }
                depth += usize::from(bytes[end - 1] != b'/');
                deepest = deepest.max(depth);
                end
            }
        };
    }
    Ok(deepest)
}

/// The offset of the first `>` or `other_end` outside quotes, and how many quoted values precede it.
fn end_of_tag(bytes: &[u8], start: usize, other_end: u8) -> (usize, usize) {
    let (mut at, mut values) = (start + 1, 0);
    while let Some(&byte) = bytes.get(at) {
        if byte == b'>' || byte == other_end {
            break;
        }
        if byte == b'"' || byte == b'\'' {
            values += 1;
            at += 1 + memchr::memchr(byte, &bytes[at + 1..]).unwrap_or(bytes.len() - at - 1);
        }
        at += 1;
    }
    (at.min(bytes.len()), values)
}

/// The name and the value of an internal entity's declaration.
fn entity(declaration: &str) -> Option<(&str, &str)> {
    let rest =
        declaration.strip_prefix("<!ENTITY")?.trim_start().trim_start_matches('%').trim_start();
    let (name, value) = rest.split_once(char::is_whitespace)?;
    Some((name, value.trim().strip_prefix(['"', '\''])?))
}

/// An entity may use any other, so sizes are raised until they settle or pass the limit.
fn check_entities(text: &str, entities: &[(&str, &str)], deepest: usize) -> Result<(), Failure> {
    /// The parser follows no longer chain of entities.
    const CHAIN: usize = 11;
    let mut sizes: HashMap<&str, usize> = HashMap::new();
    let growth = |text: &str, sizes: &HashMap<&str, usize>| {
        let names = text.split('&').skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
        names
            .filter_map(|name| sizes.get(name))
            .fold(0_usize, |sum, size| sum.saturating_add(*size))
    };
    for _ in 0..CHAIN {
        for (name, value) in entities {
            let size = growth(value, &sizes).saturating_add(value.len());
            sizes.entry(name).and_modify(|known| *known = size.max(*known)).or_insert(size);
        }
    }
    let at = text.find("<!ENTITY").unwrap_or(0);
    // The values are slices of the text, and only what follows them is expanded.
    let body = entities
        .last()
        .map_or(0, |(_, value)| value.as_ptr().addr() - text.as_ptr().addr() + value.len());
    if growth(&text[body..], &sizes) > ENTITY_GROWTH_LIMIT {
        return exceeded(
            at,
            format!("entities expand to more than {} MiB", ENTITY_GROWTH_LIMIT >> 20),
        );
    }
    let mut depth = deepest;
    for (_, value) in entities {
        depth += scan(value, &mut Vec::new()).unwrap_or(DEPTH_LIMIT + 1);
    }
    if depth > DEPTH_LIMIT {
        return exceeded(at, format!("entities may nest elements more than {DEPTH_LIMIT} deep"));
    }
    Ok(())
}
