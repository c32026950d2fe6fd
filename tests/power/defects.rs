//! The defects, as the sources of fixtures/faulty-target declare them.

use std::fs;

use regex::Regex;

use crate::support::files;

pub struct Defect {
    pub name: String,
    pub standard: &'static str,
    pub clause: String,
}

const STANDARDS: [(&str, &str); 4] =
    [("L1", "smp-l1"), ("L2", "smp-l2"), ("SMP2", "smp2"), ("ECOA", "ecoa")];

pub fn defects() -> Vec<Defect> {
    let sources = files("fixtures/faulty-target", "c");
    let text: String = sources.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let declaration =
        Regex::new(r#"(?m)^[A-Z_]+\((\w+),\s+(L1|L2|SMP2|ECOA)\("([^"]+)"\)"#).unwrap();
    let defects: Vec<_> = declaration
        .captures_iter(&text)
        .map(|found| Defect {
            name: found[1].into(),
            standard: STANDARDS.iter().find(|(mark, _)| *mark == &found[2]).unwrap().1,
            clause: found[3].into(),
        })
        .collect();
    let marks = STANDARDS.iter().map(|(mark, _)| text.matches(&format!("{mark}(\"")).count());
    assert_eq!(defects.len(), marks.sum::<usize>(), "a defect is not declared in the usual form");
    defects
}
