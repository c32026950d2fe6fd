//! Path strings (Level 1, 5.1.3).

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step<'t> {
    /// `after_dot` tells that `.` parts it from the name before, rather than `/`.
    Name {
        name: &'t str,
        after_dot: bool,
    },
    Index(u64),
    Parent,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum PathError {
    #[error("three dots in a row have no meaning")]
    TripleDot,
    #[error("`..` must stand alone between slashes")]
    MisplacedParent,
    #[error("an index is a number in brackets, directly after the name of an array")]
    BadIndex,
    #[error("`{0}` cannot be part of a path")]
    BadCharacter(char),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Path<'t> {
    pub is_absolute: bool,
    /// None for the current object.
    pub steps: Vec<Step<'t>>,
}

impl<'t> Path<'t> {
    pub fn parse(text: &'t str) -> Result<Self, PathError> {
        let mut steps = Vec::new();
        for segment in text.strip_suffix("()").unwrap_or(text).split('/') {
            if segment == ".." {
                steps.push(Step::Parent);
            } else if segment.as_bytes().windows(2).any(|pair| pair == b"..") {
                let is_triple = segment.contains("...");
                return Err(if is_triple {
                    PathError::TripleDot
                } else {
                    PathError::MisplacedParent
                });
            } else {
                for (place, part) in segment.split('.').filter(|part| !part.is_empty()).enumerate()
                {
                    parse_part(part, place > 0, &mut steps)?;
                }
            }
        }
        Ok(Self { is_absolute: text.starts_with('/'), steps })
    }

    pub fn has_parent_step(&self) -> bool {
        self.steps.contains(&Step::Parent)
    }
}

/// A name, and any indices after it.
fn parse_part<'t>(
    part: &'t str,
    after_dot: bool,
    steps: &mut Vec<Step<'t>>,
) -> Result<(), PathError> {
    let end = part.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(part.len());
    let (name, mut rest) = part.split_at(end);
    steps.push(Step::Name { name, after_dot });
    while let Some(next) = rest.chars().next() {
        if next != '[' && next != ']' && !next.is_ascii_alphanumeric() {
            return Err(PathError::BadCharacter(next));
        }
        let (digits, after) = (rest.strip_prefix('[').and_then(|inner| inner.split_once(']')))
            .filter(|(digits, _)| !name.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()))
            .ok_or(PathError::BadIndex)?;
        steps.push(Step::Index(digits.parse().map_err(|_| PathError::BadIndex)?));
        rest = after;
    }
    Ok(())
}
