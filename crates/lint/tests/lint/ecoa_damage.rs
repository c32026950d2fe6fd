//! The probe models with one attribute changed: what the loader refuses, the linter must report.

use std::fs;
use std::path::Path;

use smp_artefacts::ecoa::application::Application;
use smp_lint::Severity;

use crate::{lint_files, project, xml_files};

const MODELS: [&str; 5] =
    ["composite", "variables", "property_arrays", "property_constants", "defaults"];
const VALUES: [&str; 12] = [
    "",
    "wrong",
    "0",
    "-1",
    "1e400",
    "99999999999",
    "%wrong%",
    "$wrong",
    "a.b",
    "extern",
    "float32",
    "[é",
];

fn copy_model(name: &str, to: &Path) {
    let from = project("adapters/ecoa/models").join(name);
    for file in xml_files(&from) {
        let copy = to.join(file.strip_prefix(&from).unwrap());
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(file, copy).unwrap();
    }
}

/// `SMP_CONFORM_DAMAGES` sets how many changes each model gets.
#[test]
fn what_the_loader_refuses_is_an_error() {
    let damages = std::env::var("SMP_CONFORM_DAMAGES").map_or(30, |count| count.parse().unwrap());
    let (mut random, mut refused, mut missed) = (fastrand::Rng::with_seed(7), 0, Vec::new());
    for model in MODELS {
        let root = tempfile::tempdir().unwrap();
        copy_model(model, root.path());
        let mut files = xml_files(root.path());
        files.sort();
        let mut places = Vec::new();
        for file in &files {
            let text = fs::read_to_string(file).unwrap();
            let document = roxmltree::Document::parse(&text).unwrap();
            let attributes = document.descendants().flat_map(|node| node.attributes());
            places.extend(attributes.map(|attribute| (file, attribute.range_value())));
        }
        for _ in 0..damages {
            let (file, range) = random.choice(&places).unwrap();
            let original = fs::read_to_string(file).unwrap();
            let mut text = original.clone();
            text.replace_range(range.clone(), random.choice(VALUES).unwrap());
            fs::write(file, &text).unwrap();
            let found = lint_files(root.path(), files.clone(), &[]);
            if let Err(refusal) = Application::load(root.path(), None) {
                refused += 1;
                if found.iter().all(|found| found.severity() != Severity::Error) {
                    missed.push(format!("{model}: {refusal}"));
                }
            }
            fs::write(file, original).unwrap();
        }
    }
    assert!(refused > damages, "only {refused} changes were refused");
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}
