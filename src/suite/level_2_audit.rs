//! Holds the Level 2 scenarios against the schemas and the tables of error kinds.

use std::path::{Path, PathBuf};
use std::process::Command;

use cucumber::gherkin::{Feature, GherkinEnv};
use regex::Regex;
use smp_artefacts::{Library, schema};
use tempfile::TempDir;

use super::{Test, artefact, catalogue};

/// Table 5-1.
const ASSEMBLY_KINDS: &str = "InvalidSyntax InvalidName DuplicatedName InvalidImplementation
    ContainerDoesNotExist ObjectTypeMismatch AssemblyFileNotFound ConfigurationFileNotFound
    CannotResolveInstancePath FieldDoesNotExist FieldTypeMismatch PropertyDoesNotExist
    PropertyTypeMismatch ReadOnlyProperty OperationDoesNotExist OperationReturnTypeMismatch
    OperationParameterTypeMismatch OperationParameterCountMismatch OperationReturnValueMismatch
    EntryPointDoesNotExist TemplateArgumentDoesNotExist UnknownTemplateArgumentType
    CannotResolveLinkOwnerPath CannotResolveLinkClientPath LinkNotAnEventSource LinkNotAnEventSink
    LinkEventTypeMismatch LinkReferenceDoesNotExist LinkBackReferenceDoesNotExist
    LinkProvidedInterfaceMismatch BackLinkProvidedInterfaceMismatch LinkInputFieldDoesNotExist
    LinkOutputFieldDoesNotExist LinkIncompatibleField";

/// Table 5-2.
const SCHEDULE_KINDS: &str = "InvalidSyntax InvalidName DuplicatedName
    ActivityEntryPointDoesNotExist ActivityOutputFieldDoesNotExist ActivityInputFieldDoesNotExist
    ActivityPropertyDoesNotExist ActivityOperationDoesNotExist ActivityOperationTypeMismatch
    ActivityOperationParameterTypeMismatch ActivityOperationParameterCountMismatch
    ActivityTemplateArgDoesNotExist ActivityUnknownTemplateArgType ActivityCannotResolveRootPath
    InvalidEventCycleTime TaskDoesNotExist TemplateArgumentDoesNotExist UnknownTemplateArgumentType";

fn level_2_tests() -> impl Iterator<Item = Test> {
    catalogue(None).unwrap().into_iter().filter(|test| test.standard == "smp-l2")
}

/// Writes the files of the steps that start with `opening`, each named after its test.
fn write_files(opening: &str, folder: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for test in level_2_tests() {
        let feature = Feature::parse(&test.gherkin, GherkinEnv::default()).unwrap();
        for step in feature.scenarios[0].steps.iter().filter(|it| it.value.starts_with(opening)) {
            let name = step.value.split('"').nth(1).unwrap();
            let text = artefact::document(name, step.docstring.as_ref().unwrap()).unwrap();
            let path = folder.join(format!("{}-{name}", test.id).replace('/', "-"));
            std::fs::write(&path, text).unwrap();
            paths.push(path);
        }
    }
    assert!(!paths.is_empty());
    paths
}

fn is_valid(path: &Path) -> bool {
    let library = Library::default();
    library.open(path).is_ok_and(|document| schema::validate(document).unwrap().is_empty())
}

#[test]
fn a_file_keeps_our_schemas_unless_it_is_marked_as_malformed() {
    for (opening, should_be_valid) in [("a file", true), ("a malformed file", false)] {
        let folder = TempDir::new().unwrap();
        let mut files = write_files(opening, folder.path());
        files.retain(|file| is_valid(file) != should_be_valid);
        assert!(files.is_empty(), "wrongly written as `{opening}`: {files:#?}");
    }
}

#[test]
fn a_file_keeps_the_published_schemas() {
    let has_xmllint = Command::new("xmllint").arg("--version").output().is_ok();
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS").filter(|_| has_xmllint) else {
        let notice = b"skipped: the published schemas need SMP_CONFORM_CORPUS and xmllint\n";
        return std::io::Write::write_all(&mut std::io::stderr(), notice).unwrap();
    };
    let folder = TempDir::new().unwrap();
    let files = write_files("a file", folder.path());
    for (suffix, schema) in [
        ("smpasb", "l2-2025/Smdl/Assembly.xsd"),
        ("smplnk", "l2-2025/Smdl/LinkBase.xsd"),
        ("smpsed", "l2-2025/Smdl/Schedule.xsd"),
        ("smpcfg", "l1-2025/Configuration.xsd"),
    ] {
        let run = Command::new("xmllint")
            .args(["--nonet", "--noout", "--schema"])
            .arg(Path::new(&corpus).join("smp/xsd").join(schema))
            .args(files.iter().filter(|file| file.extension().unwrap() == suffix))
            .output()
            .unwrap();
        let said = String::from_utf8_lossy(&run.stderr);
        let faults: Vec<&str> = said.lines().filter(|line| !line.ends_with(" validates")).collect();
        assert!(run.status.success(), "{faults:#?}");
    }
}

#[test]
fn each_error_kind_is_the_first_choice_of_a_scenario_and_none_is_misspelt() {
    let scenarios: String = level_2_tests().map(|test| test.gherkin).collect();
    let found = |pattern: &str| -> Vec<String> {
        let pattern = Regex::new(pattern).unwrap();
        pattern.captures_iter(&scenarios).map(|found| found[1].to_owned()).collect()
    };
    for (prefix, table) in [("AEK", ASSEMBLY_KINDS), ("SEK", SCHEDULE_KINDS)] {
        let table: Vec<String> = table.split_whitespace().map(str::to_owned).collect();
        let provoked = found(&format!("throws? {prefix}_([A-Za-z]+)"));
        let missing: Vec<_> = table.iter().filter(|kind| !provoked.contains(kind)).collect();
        assert!(missing.is_empty(), "no scenario provokes these of {prefix}: {missing:?}");
        let mut unknown = found(&format!("{prefix}_([A-Za-z]+)"));
        unknown.retain(|kind| !table.contains(kind));
        assert!(unknown.is_empty(), "not in the table of {prefix}: {unknown:?}");
    }
}
