//! Which test caught each defect last time. That one is tried first, which spares running the rest
//! of its clause. An entry that is missing or out of date costs time, and changes no verdict.

use std::collections::BTreeMap;
use std::fs;

use crate::support::project;

const FILE: &str = "tests/power/witnesses.txt";
const HEADING: &str = "# A defect, and the test that is tried first for it. To renew:\n\
                       # SMP_CONFORM_BLESS=1 cargo test --test power\n";

pub fn read() -> BTreeMap<String, String> {
    let text = fs::read_to_string(project(FILE)).unwrap();
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    lines.filter_map(|line| line.split_once(' ')).map(|(a, b)| (a.into(), b.into())).collect()
}

pub fn write(witnesses: &BTreeMap<String, String>) {
    let lines: String = witnesses.iter().map(|(defect, id)| format!("{defect} {id}\n")).collect();
    fs::write(project(FILE), format!("{HEADING}{lines}")).unwrap();
}
