//! Our schemas against xmllint with the published ones, and what is said of other editions.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::process::Command;

use super::mutate::{Vocabulary, mutate};
use super::{corpus, document, entries, project, skip};
use crate::ecoa::{Edition, Kind, Recognised};
use crate::{Library, schema};

/// The published schema, ours, and a document with all that they allow.
const SCHEMAS: [(&str, &str, &str); 7] = [
    ("as7/xsd/DataTypes", "as7/types", include_str!("samples/types.xml")),
    ("as7/xsd/ComponentType", "as7/component-type", include_str!("samples/component-type.xml")),
    ("as7/xsd/Implementation", "as7/implementation", include_str!("samples/implementation.xml")),
    ("as7/xsd/Assembly", "as7/assembly", include_str!("samples/assembly.xml")),
    ("as7/xsd/Deployment", "as7/deployment", include_str!("samples/deployment.xml")),
    ("as7/xsd/Workspace", "as7/workspace", include_str!("samples/workspace.xml")),
    ("as6-types/ecoa-types-2.0", "as6/types", include_str!("samples/as6-types.xml")),
];

const OTHER_LANGUAGES: [&str; 6] = [
    "<language.cpp namespace='a::b' filePrefix='f'/>",
    "<language.ada packageName='a.b'/>",
    "<language.java packageName='a.b'/>",
    "<language.python packageName='a.b'/>",
    "<language.rust packageName='a-b'/>",
    "<composite/>",
];

fn faults(text: &str) -> Vec<schema::Fault> {
    let library = Library::default();
    let file = library.load_from_memory("a", || text.into());
    schema::validate(library.document(file).unwrap()).unwrap()
}

fn corpus_and_xmllint() -> Option<PathBuf> {
    let corpus = corpus()?;
    if Command::new("xmllint").arg("--version").output().is_err() {
        skip("xmllint is not installed");
        return None;
    }
    Some(corpus)
}

/// Whether each file is valid. Repeated names, which only the AS6 schema detects, are left to lint
/// rules, and so do not count.
fn xmllint(schema: &Path, files: &[PathBuf]) -> Vec<bool> {
    let mut command = Command::new("xmllint");
    let output = command.args(["--noout", "--nonet", "--schema"]).arg(schema).args(files).output();
    let report = String::from_utf8_lossy(&output.unwrap().stderr).into_owned();
    let mut verdicts = HashMap::new();
    for line in report.lines() {
        if let Some(file) =
            line.strip_suffix(" validates").or(line.strip_suffix(" fails to validate"))
        {
            verdicts.entry(file).or_insert(true);
        } else if let Some((file, _)) =
            line.split_once(':').filter(|_| !line.contains("Duplicate key-sequence"))
        {
            verdicts.insert(file, false);
        }
    }
    let verdict = |file: &PathBuf| verdicts.get(file.to_str().unwrap()).copied();
    files
        .iter()
        .map(|file| verdict(file).unwrap_or_else(|| panic!("{file:?}: {report:.2000}")))
        .collect()
}

/// xmllint accepts this order, which the schema's sequence forbids.
fn has_port_after_extension(text: &str) -> bool {
    text.split_once("urn:").is_some_and(|(_, after)| after.contains("<inOutPort"))
}

fn xml_files(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        return entries(&path).into_iter().flat_map(xml_files).collect();
    }
    Vec::from_iter(path.extension().is_some_and(|suffix| suffix == "xml").then_some(path))
}

#[test]
fn every_sample_is_valid() {
    for (_, ours, sample) in SCHEMAS {
        assert!(faults(sample).is_empty(), "{ours}: {:?}", faults(sample));
    }
}

#[test]
fn the_corpus_and_the_probe_models_are_valid_by_both_schemas() {
    let Some(corpus) = corpus_and_xmllint() else { return };
    let roots =
        [corpus.join("as7/examples"), corpus.join("as6-types"), project("adapters/ecoa/models")];
    let (library, mut by_schema) = (Library::default(), HashMap::<usize, Vec<PathBuf>>::new());
    for path in roots.into_iter().flat_map(xml_files) {
        let document = library.open(&path).unwrap();
        let found = schema::validate(document).unwrap();
        assert!(found.is_empty(), "{path:?}: {found:?}");
        let (kind, edition) = document.ecoa_kind().unwrap();
        by_schema
            .entry(if edition == Edition::As6 { 6 } else { kind as usize })
            .or_default()
            .push(path);
    }
    assert!(by_schema.len() >= 6);
    for (index, files) in by_schema {
        let verdicts = xmllint(&corpus.join(format!("{}.xsd", SCHEMAS[index].0)), &files);
        assert_eq!(files.iter().zip(verdicts).find(|(_, is_valid)| !is_valid), None);
        println!("{}: {} files", SCHEMAS[index].1, files.len());
    }
}

/// `SMP_CONFORM_SEED` gives other mutants.
#[test]
fn verdicts_on_mutants_are_those_of_xmllint() {
    const PER_SCHEMA: usize = 400;
    let Some(corpus) = corpus_and_xmllint() else { return };
    let seed = std::env::var("SMP_CONFORM_SEED").map_or(1, |seed| seed.parse().unwrap());
    let (mut random, folder) = (fastrand::Rng::with_seed(seed), tempfile::tempdir().unwrap());
    let (mut problems, mut outcomes) = (Vec::new(), [0, 0]);
    for (theirs, ours, sample) in SCHEMAS {
        let published = corpus.join(format!("{theirs}.xsd"));
        let (mut declared, mut used) = (Vocabulary::default(), Vocabulary::default());
        declared.learn_from_schema(&std::fs::read_to_string(&published).unwrap());
        let mut samples = vec![sample.to_owned()];
        if ours == "as7/implementation" {
            samples.extend(OTHER_LANGUAGES.map(|body| document(Kind::Implementation, "", body)));
        }
        samples.iter().for_each(|sample| used.learn_from_document(sample));
        for (all, seen) in
            [(&declared.elements, &used.elements), (&declared.attributes, &used.attributes)]
        {
            let unseen: BTreeSet<_> = all.iter().filter(|name| !seen.contains(name)).collect();
            assert!(unseen.is_empty(), "no sample of {ours} has {unseen:?}");
        }
        let mut cases: Vec<_> = samples.iter().map(|text| (text.clone(), String::new())).collect();
        for _ in 0..PER_SCHEMA {
            let sample = if random.bool() { &samples[0] } else { random.choice(&samples).unwrap() };
            let mutants = std::iter::repeat_with(|| mutate(sample, &declared, &mut random));
            cases.extend(mutants.filter(|(text, _)| !has_port_after_extension(text)).take(1));
        }
        let files: Vec<_> =
            (0..cases.len()).map(|index| folder.path().join(format!("{index}.xml"))).collect();
        files.iter().zip(&cases).for_each(|(file, (text, _))| std::fs::write(file, text).unwrap());
        let expected = xmllint(&published, &files);
        let by_our_schema = xmllint(&project(&format!("schemas/ecoa/{ours}.xsd")), &files);
        assert!(!expected[..samples.len()].contains(&false), "a sample of {ours} is invalid");
        for (index, (text, change)) in cases.iter().enumerate() {
            let (found, is_valid, by_ours) = (faults(text), expected[index], by_our_schema[index]);
            outcomes[usize::from(is_valid)] += usize::from(!change.is_empty());
            if found.is_empty() != is_valid || by_ours != is_valid {
                problems.push(format!(
                    "{ours} {change}: valid {is_valid}, by our XSD {by_ours}, {found:?}"
                ));
            }
        }
    }
    assert!(problems.is_empty(), "seed {seed}:\n{}", problems.join("\n"));
    assert!(outcomes.iter().all(|count| *count > PER_SCHEMA), "{outcomes:?}");
    println!("invalid and valid mutants: {outcomes:?}");
}

#[test]
fn extensions_come_after_the_ports() {
    let (port, extension) = ("<inOutPort name='p'/>", "<x xmlns='urn:x'/>");
    for (first, second, count) in [(port, extension, 0), (extension, port, 1)] {
        let body = format!("<external_io>{first}{second}</external_io>");
        assert_eq!(
            faults(&document(Kind::Deployment, "name='d' assembly='a'", &body)).len(),
            count
        );
    }
}

#[test]
fn an_older_spelling_is_one_fault_that_names_the_right_one() {
    for (body, advice) in [
        ("<array name='a' itemType='uint8' maxNumber='1'/>", "AS7 writes `type`"),
        ("<fixedarray name='a' type='uint8' maxNumber='1'/>", "AS7 writes `fixedArray`"),
        ("<enum name='a' type='uint8'><value name='b' valnum='1'/></enum>", "AS7 writes `valNum`"),
        ("<simple name='a' type='ECOA:uint32'/>", "AS7 writes `uint32`"),
        ("<simple name='a' type='lib:T'/>", "AS7 writes `lib.T`"),
        ("<simple name='a' type='uint8' maxRange='%lib:N%'/>", "AS7 writes `%lib.N%`"),
        ("<constant name='a' type='char8' value='e'/>", "AS7 writes `'e'`"),
        ("<simple name='a' type='uint8' comment='c'/>", "the child element `doc`"),
        ("<use library='lib'/>", "`library.Type`"),
        ("<types><simple name='a' type='uint8'/></types>", "directly in `library`"),
    ] {
        let found = faults(&document(Kind::Types, "", body));
        assert!(matches!(&found[..], [only] if only.message.contains(advice)), "{body}: {found:?}");
    }
}

#[test]
fn editions_are_told_by_namespace() {
    let sca = "composite xmlns='http://docs.oasis-open.org/ns/opencsa/sca/200912'";
    let ecoa = |root: &str, rest: &str| format!("{root} xmlns='http://www.ecoa.technology/{rest}'");
    for (root, expected) in [
        (ecoa("library", "DataTypes/3.0"), Some(Recognised::Supported(Kind::Types, Edition::As7))),
        (ecoa("library", "types-2.0"), Some(Recognised::Supported(Kind::Types, Edition::As6))),
        (ecoa("deployment", "deployment-2.0"), Some(Recognised::OtherAs6)),
        (
            format!("{sca} xmlns:ecoa-sca='http://www.ecoa.technology/sca-extension-2.0'"),
            Some(Recognised::OtherAs6),
        ),
        (ecoa("library", "types-1.0"), Some(Recognised::BeforeAs6)),
        (ecoa("library", "DataTypes/4.0"), Some(Recognised::Unknown)),
        (ecoa("library", "Assembly/3.0"), Some(Recognised::Unknown)),
        (sca.to_owned(), None),
        ("library".to_owned(), None),
    ] {
        let library = Library::default();
        let file = library.load_from_memory("a", || format!("<{root}/>").into());
        assert_eq!(library.document(file).unwrap().ecoa(), expected, "{root}");
    }
}
