//! Turns a file's bytes into text, by its byte-order mark and its declaration.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Failure, Problem};

/// On failure the text is still good enough to show the place.
pub(crate) fn decode(mut bytes: Vec<u8>) -> (String, Option<Failure>) {
    let marked = Encoding::for_bom(&bytes).map(|(encoding, length)| {
        bytes.drain(..length);
        encoding
    });
    let evident = marked.or(match bytes[..] {
        [b'<', 0, ..] => Some(UTF_16LE),
        [0, b'<', ..] => Some(UTF_16BE),
        _ => None,
    });
    let head =
        evident.unwrap_or(UTF_8).decode_without_bom_handling(&bytes[..bytes.len().min(400)]).0;
    let label = declared_encoding(&head).map(|(at, label)| (at, label.to_owned()));
    let (encoding, mistake) =
        choose(evident, label.as_ref().map(|(_, label)| label.as_str()), &bytes);
    let is_ascii_only =
        label.as_ref().is_some_and(|(_, label)| label.to_uppercase().ends_with("ASCII"));
    let (text, bad_at) = convert(bytes, encoding);
    let bad_at = bad_at.or_else(|| is_ascii_only.then(|| text.find(|c: char| !c.is_ascii()))?);
    let failure = match (mistake, bad_at, label) {
        (Some(message), _, label) => Some((label.map_or(0, |(at, _)| at), message)),
        (None, Some(at), Some((_, label))) => Some((
            at,
            format!(
                "the bytes here are not {label}, which the file declares; save it as {label}, or declare its real encoding"
            ),
        )),
        (None, Some(at), None) => Some((
            at,
            format!(
                "the bytes here are not {}, and the file declares no other encoding",
                encoding.name()
            ),
        )),
        (None, None, _) => None,
    };
    let failure =
        failure.map(|(at, message)| (Problem::Encoding, text.floor_char_boundary(at), message));
    (text, failure)
}

/// The encoding to read with, and how the declaration contradicts the bytes, if it does.
fn choose(
    evident: Option<&'static Encoding>,
    label: Option<&str>,
    bytes: &[u8],
) -> (&'static Encoding, Option<String>) {
    let is_wide = |encoding: &Encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    let actual = evident.unwrap_or(UTF_8);
    let Some(label) = label else { return (actual, None) };
    let Some(declared) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        return (
            actual,
            Some(format!("the encoding `{label}` is not known; save the file as UTF-8")),
        );
    };
    let contradiction =
        |real: &str| (actual, Some(format!("the file declares {label}, but its bytes are {real}")));
    match evident {
        Some(_) if declared == actual || (is_wide(declared) && is_wide(actual)) => (actual, None),
        Some(_) if actual == UTF_8 && bytes.is_ascii() && !is_wide(declared) => (actual, None),
        Some(_) => contradiction(actual.name()),
        None if is_wide(declared) => contradiction("of an 8-bit encoding"),
        // Text in a code page is next to never valid UTF-8 by chance.
        None if declared.is_single_byte() && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() => {
            contradiction("UTF-8")
        }
        None => (declared, None),
    }
}

/// The label in the XML declaration, and its offset.
fn declared_encoding(head: &str) -> Option<(usize, &str)> {
    let declaration = &head[..head.strip_prefix("<?xml")?.find("?>")? + 5];
    let (_, rest) = declaration.split_once("encoding")?;
    let quoted = rest.trim_start().strip_prefix('=')?.trim_start().strip_prefix(['"', '\''])?;
    Some((declaration.len() - quoted.len(), quoted.split(['"', '\'']).next()?))
}

/// The text, and the offset in it of the first bytes that were not valid.
fn convert(bytes: Vec<u8>, encoding: &'static Encoding) -> (String, Option<usize>) {
    if encoding == UTF_8 {
        return String::from_utf8(bytes).map_or_else(
            |error| {
                let text = String::from_utf8_lossy(error.as_bytes()).into_owned();
                (text, Some(error.utf8_error().valid_up_to()))
            },
            |text| (text, None),
        );
    }
    let (text, has_errors) = encoding.decode_without_bom_handling(&bytes);
    let bad_at = has_errors.then(|| {
        let mut valid = String::with_capacity(text.len() + 4);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (result, _) = decoder.decode_to_string_without_replacement(&bytes, &mut valid, true);
        if matches!(result, DecoderResult::Malformed(..)) { valid.len() } else { 0 }
    });
    (text.into_owned(), bad_at)
}
