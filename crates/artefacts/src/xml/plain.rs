//! Reads ordinary, well-formed XML in one pass, faster and in less memory than the general parser.
//!
//! It gives up on a DTD, a processing instruction, a name that is not ASCII, and on any mistake.
//! The general parser then decides, so every error message comes from there.

use std::borrow::Cow;

use memchr::{memchr, memmem};

use super::limits::{ATTRIBUTE_LIMIT, DEPTH_LIMIT};
use super::tree::{Attribute, NONE, Name, Tree, is_blank};

/// Prefixes are looked up one by one.
const BINDINGS_IN_SCOPE: usize = 64;

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    tree: Tree,
}

pub(super) fn parse(text: &str) -> Option<Tree> {
    let is_control = |byte: &u8| (*byte < b' ') & !matches!(byte, b'\t' | b'\n' | b'\r');
    // Without an early exit inside a chunk, the compiler vectorises this.
    let has_control = |chunk: &[u8]| chunk.iter().fold(false, |found, b| found | is_control(b));
    let bytes = text.as_bytes();
    if bytes.chunks(4096).any(has_control) || memmem::find(bytes, b"\xef\xbf").is_some() {
        return None;
    }
    let mut scanner = Scanner { text, at: 0, depth: 0, tree: Tree::new() };
    scanner.declaration()?;
    scanner.content()?;
    (scanner.depth == 0 && !scanner.tree.elements.is_empty()).then_some(scanner.tree)
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn take(&mut self, expected: &str) -> Option<()> {
        self.rest().starts_with(expected.as_bytes()).then(|| self.at += expected.len())
    }

    fn skip_while(&mut self, wanted: impl Fn(u8) -> bool) -> bool {
        let length = self.rest().iter().take_while(|byte| wanted(**byte)).count();
        self.at += length;
        length > 0
    }

    fn skip_space(&mut self) -> bool {
        self.skip_while(|byte| byte <= b' ')
    }

    /// Moves past `closer`, and gives the offset at which it starts.
    fn until(&mut self, closer: &str) -> Option<usize> {
        let end = self.at + memmem::find(self.rest(), closer.as_bytes())?;
        self.at = end + closer.len();
        Some(end)
    }

    /// The general parser judges it, as the head of an empty document.
    fn declaration(&mut self) -> Option<()> {
        if self.take("<?xml ").is_some() {
            self.until("?>")?;
            roxmltree::Document::parse(&format!("{}<a/>", &self.text[..self.at])).ok()?;
        }
        Some(())
    }

    fn content(&mut self) -> Option<()> {
        loop {
            let start = self.at;
            self.skip_space();
            if self.rest().first() != Some(&b'<') {
                self.at += memchr(b'<', self.rest()).unwrap_or(self.rest().len());
            }
            self.text_since(start)?;
            match self.rest() {
                [] => return Some(()),
                [_, b'/', ..] => self.end_tag()?,
                [_, b'!', ..] => self.comment_or_cdata()?,
                _ => self.start_tag()?,
            }
        }
    }

    fn text_since(&mut self, start: usize) -> Option<()> {
        let written = &self.text[start..self.at];
        if self.depth == 0 || written.is_empty() {
            return is_blank(written).then_some(());
        }
        let is_simple = !written.bytes().any(|byte| matches!(byte, b'&' | b'\r' | b'>'));
        let value = if is_simple {
            Cow::Borrowed(written)
        } else {
            Cow::Owned(rewrite(written, false).filter(|_| !written.contains("]]>"))?)
        };
        self.tree.add_text(self.text, start..self.at, value);
        Some(())
    }

    fn comment_or_cdata(&mut self) -> Option<()> {
        if self.take("<!--").is_some() {
            self.until("--")?;
            return self.take(">");
        }
        let opened_at = self.at;
        self.take("<![CDATA[").filter(|()| self.depth > 0)?;
        let inside = &self.text[self.at..self.until("]]>")?];
        let value = inside.replace("\r\n", "\n").replace('\r', "\n");
        self.tree.add_text(self.text, opened_at..self.at, value.into());
        Some(())
    }

    fn name_part(&mut self) -> Option<()> {
        self.rest().first().filter(|first| first.is_ascii_alphabetic() || **first == b'_')?;
        self.skip_while(|byte| NAME_BYTES[usize::from(byte)]).then_some(())
    }

    fn name(&mut self) -> Option<Name> {
        let (start, mut local_start) = (self.at as u32, self.at as u32);
        self.name_part()?;
        if self.take(":").is_some() {
            local_start = self.at as u32;
            self.name_part()?;
        }
        Some(Name { start, local_start, end: self.at as u32, binding: NONE })
    }

    fn written(&self, start: u32, end: u32) -> &'a [u8] {
        &self.text.as_bytes()[start as usize..end as usize]
    }

    fn prefix(&self, name: Name) -> &'a str {
        &self.text[name.start as usize..name.start.max(name.local_start - 1) as usize]
    }

    fn start_tag(&mut self) -> Option<()> {
        let is_second_root = self.depth == 0 && !self.tree.elements.is_empty();
        self.take("<").filter(|()| !is_second_root && self.depth < DEPTH_LIMIT)?;
        let mut name = self.name()?;
        let (first, mut scope) = (self.tree.attributes.len(), self.tree.scope());
        while self.skip_space() && !matches!(self.rest().first()?, b'>' | b'/') {
            scope = self.attribute(scope)?;
            if self.tree.attributes.len() - first > ATTRIBUTE_LIMIT - BINDINGS_IN_SCOPE {
                return None;
            }
        }
        let prefix = self.prefix(name);
        let binding = self.tree.look_up(scope, prefix).filter(|_| prefix != "xml");
        name.binding = binding.or(prefix.is_empty().then_some(NONE))?;
        self.bind_attributes(first, scope)?;
        self.tree.open(name, first, scope);
        if self.take("/>").is_some() {
            self.tree.close(self.text, self.at);
            return Some(());
        }
        self.depth += 1;
        self.take(">")
    }

    /// Gives the scope, which a namespace declaration extends.
    fn attribute(&mut self, scope: u32) -> Option<u32> {
        let name = self.name()?;
        self.skip_space();
        self.take("=")?;
        self.skip_space();
        let quote = *self.rest().first().filter(|quote| matches!(quote, b'"' | b'\''))?;
        self.at += 1;
        let start = self.at;
        self.skip_while(|byte| byte != quote && byte != b'<' && byte != b'&' && byte >= b' ');
        let value = if *self.rest().first()? == quote {
            Cow::Borrowed(&self.text[start..self.at])
        } else {
            self.at += memchr(quote, self.rest())?;
            let written = Some(&self.text[start..self.at]).filter(|text| !text.contains('<'))?;
            Cow::Owned(rewrite(written, true)?)
        };
        self.at += 1;
        match self.written(name.start, name.end) {
            b"xmlns" => self.declare(scope, "", &value),
            [b'x', b'm', b'l', b'n', b's', b':', ..] => self.declare(
                scope,
                &self.text[name.local_start as usize..name.end as usize],
                &value,
            ),
            [.., b':', b'x', b'm', b'l', b'n', b's'] => None,
            _ => {
                let value = self.tree.keep(start..self.at - 1, value);
                self.tree.attributes.push(Attribute { name, value });
                Some(scope)
            }
        }
    }

    fn declare(&mut self, scope: u32, prefix: &str, namespace: &str) -> Option<u32> {
        let inherited = self.tree.scope();
        let is_repeated = self.tree.look_up(scope, prefix).is_some_and(|known| known > inherited);
        let is_reserved = prefix.starts_with("xml")
            || namespace.ends_with("/XML/1998/namespace")
            || namespace.ends_with("/2000/xmlns/");
        let is_plain = !is_repeated && !is_reserved && (prefix.is_empty() || !namespace.is_empty());
        (is_plain && self.tree.chain(scope).count() < BINDINGS_IN_SCOPE)
            .then(|| self.tree.bind(scope, prefix, namespace))
    }

    fn bind_attributes(&mut self, first: usize, scope: u32) -> Option<()> {
        for index in first..self.tree.attributes.len() {
            let mut name = self.tree.attributes[index].name;
            if name.start != name.local_start {
                name.binding = self.tree.look_up(scope, self.prefix(name))?;
                self.tree.attributes[index].name = name;
            }
            let is_same = |other: &Attribute| {
                self.written(other.name.local_start, other.name.end)
                    == self.written(name.local_start, name.end)
                    && self.tree.namespace(other.name.binding) == self.tree.namespace(name.binding)
            };
            if self.tree.attributes[first..index].iter().any(is_same) {
                return None;
            }
        }
        Some(())
    }

    fn end_tag(&mut self) -> Option<()> {
        let opened = self.tree.open_element()?.name;
        self.take("</")?;
        self.take(&self.text[opened.start as usize..opened.end as usize])?;
        self.skip_space();
        self.take(">")?;
        self.tree.close(self.text, self.at);
        self.depth -= 1;
        Some(())
    }
}

const NAME_BYTES: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0_u8);
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.');
        byte += 1;
    }
    table
};

/// Replaces references, and normalises line ends and, in an attribute, white space.
fn rewrite(written: &str, is_attribute: bool) -> Option<String> {
    let mut text = written.replace("\r\n", "\n").replace('\r', "\n");
    if is_attribute {
        text = text.replace(['\n', '\t'], " ");
    }
    let mut pieces = text.split('&');
    let mut value = pieces.next()?.to_owned();
    for piece in pieces {
        let (reference, rest) = piece.split_once(';')?;
        value.push(match reference {
            "amp" => '&',
            "lt" => '<',
            "gt" => '>',
            "quot" => '"',
            "apos" => '\'',
            _ => numbered_character(reference.strip_prefix('#')?)?,
        });
        value.push_str(rest);
    }
    Some(value)
}

fn numbered_character(number: &str) -> Option<char> {
    let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
    let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))?;
    char::from_u32(code)
        .filter(|c| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..))
}
