//! Reads a library's exports from its file. The loader would also find those of its dependencies.

use std::path::Path;

use elf::ElfBytes;
use elf::abi::STB_LOCAL;
use elf::endian::AnyEndian;

/// `None` if the file has no table of symbols that we can read.
pub fn exports(library: &Path, name: &str) -> Option<bool> {
    let bytes = std::fs::read(library).ok()?;
    let file = ElfBytes::<AnyEndian>::minimal_parse(&bytes).ok()?;
    let (symbols, names) = file.dynamic_symbol_table().ok()??;
    let mut defined = symbols.iter().filter(|s| !s.is_undefined() && s.st_bind() != STB_LOCAL);
    Some(defined.any(|symbol| names.get(symbol.st_name as usize).is_ok_and(|own| own == name)))
}
