//! Object names (5.2.1.a).

use crate::exception::{Result, Thrown};

/// The keywords and alternative tokens of C++11, and C11's `restrict` (5.2.1.a note 3). Sorted.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "alignas", "alignof", "and", "and_eq", "asm", "auto", "bitand", "bitor", "bool", "break",
    "case", "catch", "char", "char16_t", "char32_t", "class", "compl", "const", "const_cast",
    "constexpr", "continue", "decltype", "default", "delete", "do", "double", "dynamic_cast",
    "else", "enum", "explicit", "export", "extern", "false", "float", "for", "friend", "goto",
    "if", "inline", "int", "long", "mutable", "namespace", "new", "noexcept", "not", "not_eq",
    "nullptr", "operator", "or", "or_eq", "private", "protected", "public", "register",
    "reinterpret_cast", "restrict", "return", "short", "signed", "sizeof", "static",
    "static_assert", "static_cast", "struct", "switch", "template", "this", "thread_local",
    "throw", "true", "try", "typedef", "typeid", "typename", "union", "unsigned", "using",
    "virtual", "void", "volatile", "wchar_t", "while", "xor", "xor_eq",
];

pub(crate) fn check(name: &str) -> Result {
    let fault = if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        "does not start with a letter"
    } else if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        "holds more than letters, digits and underscores"
    } else if KEYWORDS.binary_search(&name).is_ok() {
        "is a C or C++ keyword"
    } else {
        return Ok(());
    };
    Err(Thrown::InvalidObjectName.because(format!("the name {name:?} {fault}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_binary_search_finds_every_keyword() {
        assert!(KEYWORDS.iter().all(|keyword| check(keyword).is_err()));
        assert!(check("Class").is_ok());
    }
}
