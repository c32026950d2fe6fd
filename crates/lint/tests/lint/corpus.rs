//! The errors in real files. Each was checked against the file and the standard.

use std::collections::BTreeMap;

use smp_lint::Severity;

use crate::{corpus, lint_folder, show};

const MISSION: &[&str] = &[
    "avionics_nominal.smpcfg: 1 configuration-component",
    "mission_schedule.smpsed: 1 schedule-root",
    "mission_schedule.smpsed: 2 schema",
    "orbital_schedule.smpsed: 1 schedule-root",
    "orbital_schedule.smpsed: 2 schema",
    "payload_nominal.smpcfg: 1 configuration-component",
    "payload_segment_schedule.smpsed: 1 schedule-root",
    "payload_segment_schedule.smpsed: 2 schema",
];

const MODELER_TESTS: &[&str] = &[
    "test.smpcat: 3 schema",
    "test.smpcat: 1 unresolved-fragment",
    "test.smpcfg: 2 configuration-component",
    "test.smpcfg: 1 unresolved-fragment",
    "test.smplnk: 1 unresolved-link-end",
    "test.smpsed: 1 recursive-task",
    "test.smpsed: 1 schedule-without-root",
];

#[test]
fn the_real_defects_are_reported_and_nothing_else() {
    for (folder, expected) in [
        ("mission-2020", MISSION),
        ("mission-2025", MISSION),
        ("modeler-tests", MODELER_TESTS),
        ("standard-library", &["ecss.smp.smppkg: 22 unresolved-fragment"]),
        ("cursiv", &[]),
        ("modeler-core-tests", &[]),
        ("modeler-imports", &[]),
        ("xsmp-sdk-example", &[]),
    ] {
        let Some(path) = corpus(folder) else { return };
        let mut errors = lint_folder(&path, &[]);
        errors.retain(|found| found.severity() == Severity::Error);
        let mut counts = BTreeMap::new();
        for found in &errors {
            *counts.entry((&found.file, found.rule())).or_insert(0) += 1;
        }
        let counts = counts.iter().map(|((file, rule), count)| format!("{file}: {count} {rule}"));
        assert_eq!(counts.collect::<Vec<_>>(), expected, "{folder}:\n{}", show(&errors));
    }
}
