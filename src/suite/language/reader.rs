//! Reads words, numbers and punctuation off the front of a text.

use crate::suite::edition::Edition;

/// Deeper nesting is refused, so that no text can exhaust the stack.
const DEPTH_LIMIT: usize = 32;

pub struct Reader<'a> {
    rest: &'a str,
    depth: usize,
    /// Decides which calls, events and exceptions there are.
    pub edition: Edition,
}

pub trait Parse: Sized {
    fn read(reader: &mut Reader) -> Result<Self, String>;
}

/// Parses the whole of `text`.
pub fn parse<T: Parse>(text: &str) -> Result<T, String> {
    parse_for(Edition::default(), text)
}

pub fn parse_for<T: Parse>(edition: Edition, text: &str) -> Result<T, String> {
    let mut reader = Reader { rest: text.trim_start(), depth: 0, edition };
    let parsed = T::read(&mut reader)?;
    if reader.rest.is_empty() { Ok(parsed) } else { Err(reader.wanted("nothing more")) }
}

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || "_./:".contains(character)
}

impl<'a> Reader<'a> {
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// What was read since `rest` gave `start`.
    pub fn since(&self, start: &str) -> String {
        start[..start.len() - self.rest.len()].trim_end().to_owned()
    }

    pub fn wanted(&self, what: &str) -> String {
        match self.rest {
            "" => format!("expected {what} at the end"),
            rest => format!("expected {what} at `{rest}`"),
        }
    }

    fn advance(&mut self, length: usize) {
        self.rest = self.rest[length..].trim_start();
    }

    /// Takes `phrase` if it comes next, and not as the start of a longer word.
    pub fn take(&mut self, phrase: &str) -> bool {
        let found = self.rest.strip_prefix(phrase).is_some_and(|after| {
            !(phrase.ends_with(is_word_character) && after.starts_with(is_word_character))
        });
        if found {
            self.advance(phrase.len());
        }
        found
    }

    pub fn require(&mut self, phrase: &str) -> Result<(), String> {
        if self.take(phrase) { Ok(()) } else { Err(self.wanted(&format!("`{phrase}`"))) }
    }

    /// A name, a label or an unsigned number.
    pub fn word(&mut self, what: &str) -> Result<&'a str, String> {
        let length = self.rest.find(|c| !is_word_character(c)).unwrap_or(self.rest.len());
        if length == 0 {
            return Err(self.wanted(what));
        }
        let word = &self.rest[..length];
        self.advance(length);
        Ok(word)
    }

    /// Text between double quotes. It has no escapes.
    pub fn quoted(&mut self) -> Result<Option<&'a str>, String> {
        let Some(inside) = self.rest.strip_prefix('"') else { return Ok(None) };
        let length = inside.find('"').ok_or_else(|| self.wanted("a closing quote"))?;
        self.advance(length + 2);
        Ok(Some(&inside[..length]))
    }

    pub fn separated<T: Parse>(&mut self, separator: &str) -> Result<Vec<T>, String> {
        let mut items = vec![T::read(self)?];
        while self.take(separator) {
            items.push(T::read(self)?);
        }
        Ok(items)
    }

    /// Items between commas, up to and including `closer`.
    pub fn enclosed<T: Parse>(&mut self, closer: &str) -> Result<Vec<T>, String> {
        if self.take(closer) {
            return Ok(Vec::new());
        }
        if self.depth == DEPTH_LIMIT {
            return Err(format!("brackets nest more than {DEPTH_LIMIT} deep"));
        }
        self.depth += 1;
        let items = self.separated(",")?;
        self.depth -= 1;
        self.require(closer).map(|()| items)
    }
}

impl Parse for String {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        reader.word("a name").map(str::to_owned)
    }
}
