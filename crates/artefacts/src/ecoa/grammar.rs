//! The syntax of property values (11.2.2), before any type is known.

use std::ops::Range;

use super::Number;
use super::value::DEPTH_LIMIT;

#[derive(Debug, Clone, PartialEq)]
pub struct Expression {
    pub term: Term,
    /// In the text that was parsed.
    pub range: Range<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Term {
    Number(Number),
    Character(char),
    String(String),
    /// A label.
    Symbol(String),
    /// Without its `%`.
    Constant(String),
    /// Without its `$`. It is only ever the whole value.
    Property(String),
    /// The grammar has only `[1, 2]`, but real projects also write `{1, 2}`.
    List {
        items: Vec<Expression>,
        in_braces: bool,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ValueError {
    pub problem: Problem,
    /// In the text that was parsed.
    pub range: Range<usize>,
    pub message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    Syntax,
    /// A form that the type does not take, such as a list for an integer.
    Mismatch,
    OutOfRange,
    /// Too many items, or too few.
    Length,
    UnknownLabel,
    UnknownConstant,
    /// The type or the constant is itself broken, so the value was not judged.
    Undecided,
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, ValueError> {
        let mut parser = Parser { text, at: 0 };
        let expression = parser.expression(0)?;
        match parser.skip_space() {
            None => Ok(expression),
            Some(_) => Err(parser.expected("the end of the value")),
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<char> {
        self.text[self.at..].chars().next()
    }

    fn next(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.next().is_some()
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.at..];
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn skip_space(&mut self) -> Option<char> {
        self.take(|c| c.is_ascii_whitespace());
        self.peek()
    }

    fn error(&self, start: usize, message: String) -> ValueError {
        ValueError { problem: Problem::Syntax, range: start..self.at, message }
    }

    fn expected(&mut self, what: &str) -> ValueError {
        let start = self.at;
        let found = self.next().map_or("the value ends".to_owned(), |c| format!("found `{c}`"));
        self.error(start, format!("expected {what}, but {found}"))
    }

    fn name(&mut self, what: &str, also: &str) -> Result<String, ValueError> {
        match self.take(|c| c.is_ascii_alphanumeric() || c == '_' || also.contains(c)) {
            "" => Err(self.expected(what)),
            name => Ok(name.to_owned()),
        }
    }

    fn expression(&mut self, depth: usize) -> Result<Expression, ValueError> {
        let first = self.skip_space();
        let start = self.at;
        let term = match first {
            Some('[' | '{') if depth == DEPTH_LIMIT => {
                return Err(self.error(start, format!("lists are nested more than {depth} deep")));
            }
            Some('[' | '{') => self.list(depth)?,
            Some('"') => self.string()?,
            Some('\'') => self.character()?,
            Some('%') => {
                self.next();
                let name = self.name("the name of a constant", ".")?;
                if !self.eat('%') {
                    return Err(self.expected("`%` after the name of the constant"));
                }
                Term::Constant(name)
            }
            Some('$') if depth == 0 => {
                self.next();
                Term::Property(self.name("the name of a property", "")?)
            }
            Some(c) if c.is_ascii_alphabetic() => Term::Symbol(self.name("a label", "")?),
            Some('0'..='9' | '+' | '-' | '.') => {
                let written = self.name("a number", "+-.")?;
                let malformed = || self.error(start, format!("`{written}` is not a number"));
                Term::Number(Number::parse(&written).ok_or_else(malformed)?)
            }
            _ => return Err(self.expected("a value")),
        };
        Ok(Expression { term, range: start..self.at })
    }

    fn list(&mut self, depth: usize) -> Result<Term, ValueError> {
        let in_braces = self.next() == Some('{');
        let close = if in_braces { '}' } else { ']' };
        let mut items = Vec::new();
        while self.skip_space() != Some(close) {
            if !items.is_empty() && !self.eat(',') {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(self.expression(depth + 1)?);
        }
        self.next();
        Ok(Term::List { items, in_braces })
    }

    /// Only `"` has an escape in the standard. `\\` lets a string end with a backslash.
    fn string(&mut self) -> Result<Term, ValueError> {
        let (start, mut content) = (self.at, String::new());
        self.next();
        loop {
            match self.next() {
                None => return Err(self.error(start, "this string has no closing `\"`".to_owned())),
                Some('"') => return Ok(Term::String(content)),
                Some('\\') if matches!(self.peek(), Some('"' | '\\')) => {
                    content.extend(self.next())
                }
                Some(c) => content.push(c),
            }
        }
    }

    fn character(&mut self) -> Result<Term, ValueError> {
        let start = self.at;
        self.next();
        if ["\\''", "\\\\'"].iter().any(|escape| self.text[self.at..].starts_with(escape)) {
            self.next();
        }
        match (self.next(), self.eat('\'')) {
            (Some(c), true) => Ok(Term::Character(c)),
            _ => Err(self.error(start, "expected one character between `'` and `'`".to_owned())),
        }
    }
}
