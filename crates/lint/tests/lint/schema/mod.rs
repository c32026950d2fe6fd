//! Schema validation against xmllint and the published schemas.

mod generate;
mod mutate;
mod published;

use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use smp_artefacts::Library;

use published::Published;

/// Each published schema, and ours for the same documents.
const SCHEMAS: [(&str, &str); 9] = [
    ("l1-2020/Smdl/Catalogue", "2020/catalogue"),
    ("l1-2020/Smdl/Package", "2020/package"),
    ("l1-2020/Smdl/Configuration", "2020/configuration"),
    ("l1-2025/Catalogue", "2025/catalogue"),
    ("l1-2025/Package", "2025/package"),
    ("l1-2025/Configuration", "2025/configuration"),
    ("l2-2025/Smdl/Assembly", "level2/assembly"),
    ("l2-2025/Smdl/LinkBase", "level2/link-base"),
    ("l2-2025/Smdl/Schedule", "level2/schedule"),
];

fn skip(reason: &str) {
    // Past the harness, which would hide it.
    let _ = writeln!(std::io::stderr(), "skipped a schema test: {reason}");
}

fn corpus() -> Option<PathBuf> {
    let corpus = std::env::var_os("SMP_CONFORM_CORPUS").map(|root| Path::new(&root).join("smp"));
    if corpus.is_none() {
        skip("SMP_CONFORM_CORPUS is not set");
    }
    corpus
}

/// Ours, placeholders included. A file that is no artefact has one.
fn faults(path: &Path) -> Vec<String> {
    let library = Library::default();
    match library.open(path).ok().and_then(smp_artefacts::schema::validate) {
        Some(faults) => faults.into_iter().map(|fault| fault.message).collect(),
        None => vec!["malformed or unrecognised".to_owned()],
    }
}

/// Whether each file is valid.
fn xmllint(schema: &Path, files: &[PathBuf]) -> Vec<bool> {
    let mut command = Command::new("xmllint");
    let output = command.args(["--noout", "--nonet", "--schema"]).arg(schema).args(files).output();
    let report = String::from_utf8_lossy(&output.unwrap().stderr).into_owned();
    let verdicts: HashMap<&str, bool> = (report.lines())
        .filter_map(|line| {
            let valid = line.strip_suffix(" validates").map(|file| (file, true));
            valid.or(line.strip_suffix(" fails to validate").map(|file| (file, false)))
        })
        .collect();
    let verdict = |file: &PathBuf| verdicts.get(file.to_str().unwrap()).copied();
    files
        .iter()
        .map(|file| verdict(file).unwrap_or_else(|| panic!("{file:?}: {report:.2000}")))
        .collect()
}

#[test]
fn verdicts_on_the_corpus_are_those_of_xmllint() {
    let Some(corpus) = corpus() else { return };
    let table = std::fs::read_to_string(corpus.join("verdicts.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert!(rows.len() >= 286);
    for row in rows {
        // xmllint does not collapse the white space around these integers.
        let is_misjudged = ["mutants/205-", "mutants/207-"].iter().any(|m| row[0].starts_with(m));
        let (library, is_valid) = (Library::default(), row[2] == "valid" || is_misjudged);
        let found =
            library.open(&corpus.join(row[0])).ok().and_then(smp_artefacts::schema::validate);
        let is_accepted = found.as_ref().is_some_and(|all| all.iter().all(|f| f.is_placeholder));
        assert_eq!(is_accepted, is_valid, "{}: {found:?}", row[0]);
        if row[0].starts_with("mutants/") {
            assert!(found.as_ref().is_none_or(|all| all.len() <= 1), "{}: {found:?}", row[0]);
        }
    }
}

/// `SMP_CONFORM_SEED` gives other mutants.
#[test]
fn verdicts_on_fresh_mutants_are_those_of_xmllint() {
    const MUTANTS: usize = 2_000;
    let Some(corpus) = corpus() else { return };
    if Command::new("xmllint").arg("--version").output().is_err() {
        return skip("xmllint is not installed");
    }
    let seed = std::env::var("SMP_CONFORM_SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut random = fastrand::Rng::with_seed(seed);
    let path_of = |theirs: &str| corpus.join(format!("xsd/{theirs}.xsd"));
    let sets = SCHEMAS.map(|(theirs, _)| Published::read(&path_of(theirs)));
    let per_route = MUTANTS.div_ceil(sets.iter().map(|set| set.routes().len()).sum());
    let folder = tempfile::tempdir().unwrap();
    let (mut problems, mut outcomes, mut reached) = (Vec::new(), [0, 0], Vec::new());
    for (set, (theirs, ours)) in sets.iter().zip(SCHEMAS) {
        let (mut files, mut cases) = (Vec::new(), Vec::new());
        for route in set.routes() {
            reached.push((theirs[..7].to_owned(), route.last().unwrap().1.clone()));
            // The first is left as it is, and must be valid.
            for round in 0..=per_route {
                let (text, change) = generate::document(set, &route, round > 0, &mut random);
                let file =
                    folder.path().join(format!("{}-{}.xml", ours.replace('/', "-"), files.len()));
                std::fs::write(&file, &text).unwrap();
                files.push(file);
                cases.push((text, change));
            }
        }
        let expected = xmllint(&path_of(theirs), &files);
        let by_our_schema = xmllint(&crate::project(&format!("schemas/smp/{ours}.xsd")), &files);
        for (index, (text, change)) in cases.iter().enumerate() {
            let (found, is_valid) = (faults(&files[index]), expected[index]);
            outcomes[usize::from(is_valid)] += usize::from(change.is_some());
            if found.is_empty() != is_valid
                || by_our_schema[index] != is_valid
                || (change.is_none() && !is_valid)
            {
                let ours = by_our_schema[index];
                problems.push(format!(
                    "{change:?}: valid {is_valid}, by our XSD {ours}, {found:?}\n{text}"
                ));
            }
        }
    }
    assert!(problems.is_empty(), "seed {seed}:\n{}", problems.join("\n"));
    assert!(outcomes[0] > MUTANTS / 4 && outcomes[1] > MUTANTS / 8, "{outcomes:?}");
    for (set, (theirs, _)) in sets.iter().zip(SCHEMAS) {
        // Level 2 imports the types of a catalogue, but has no place for them.
        let is_due = |name: &&String| {
            theirs.starts_with("l1") || !name.starts_with("Types:") || name.ends_with("Value")
        };
        for name in set.concrete_types().filter(is_due) {
            assert!(reached.contains(&(theirs[..7].to_owned(), name.clone())), "{theirs}: {name}");
        }
    }
    println!("invalid and valid mutants: {outcomes:?}");
}
