//! The manual pages of a release, made from the grammar of the command line.

use std::io;
use std::path::Path;

use clap::{Command, CommandFactory};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use super::Error;
use super::args::Cli;
use crate::scaffold;

/// Writes a page for the program, and one for each subcommand.
pub(super) fn write(folder: &Path) -> Result<(), Error> {
    let mut program = Cli::command().disable_help_subcommand(true);
    program.build();
    let mut pages = Vec::new();
    for command in program.get_subcommands().chain([&program]) {
        let man = Man::new(command.clone()).source(program.render_version().trim_end());
        pages.push((man.get_filename().into(), page(&man, command)?.into()));
    }
    scaffold::write(pages, folder)?;
    Ok(())
}

/// `Man::render` would run the examples together into one paragraph.
fn page(man: &Man, command: &Command) -> io::Result<Vec<u8>> {
    let mut page = Vec::new();
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_description_section(&mut page)?;
    man.render_options_section(&mut page)?;
    if command.has_subcommands() {
        man.render_subcommands_section(&mut page)?;
    }
    let closing = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    closing_sections(&closing).to_writer(&mut page)?;
    Ok(page)
}

/// Each paragraph of `text` starts with a heading and a colon. An example is a line with a command,
/// two spaces or more, and its purpose.
fn closing_sections(text: &str) -> Roff {
    let mut roff = Roff::new();
    for (heading, body) in text.split("\n\n").filter_map(|paragraph| paragraph.split_once(':')) {
        roff.control("SH", [heading.to_uppercase().as_str()]);
        for line in body.trim().lines().map(str::trim) {
            match line.split_once("  ") {
                Some((example, purpose)) => {
                    roff.control("TP", []).text([roman(example)]).text([roman(purpose.trim())])
                }
                None => roff.text([roman(line)]),
            };
        }
    }
    roff
}
