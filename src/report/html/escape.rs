//! What every value in a template goes through; `reports/html/askama.toml` sees to that.

use std::fmt::{self, Write};

use askama::filters::{Escaper, Html};

use crate::report::printable_line;

#[derive(Clone, Copy)]
pub(super) struct PrintableHtml;

impl Escaper for PrintableHtml {
    fn write_escaped_str<W: Write>(&self, out: W, text: &str) -> fmt::Result {
        Html.write_escaped_str(out, &printable_line(text))
    }
}
