use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed};

use super::{Cause, Instances, NESTING_LIMIT};
use crate::Library;
use crate::catalogue::TypeModel;
use crate::path::{Path, PathError, Step};
use crate::template::{Arguments, Binding, EXPANSION_LIMIT, TemplateError};

fn arguments() -> Arguments {
    let mut arguments = Arguments::default();
    arguments.set("a", Binding::Value("{b}".into()));
    arguments.set("b", Binding::Missing);
    arguments.set("c", Binding::Value("x".repeat(EXPANSION_LIMIT)));
    arguments
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        max_shrink_iters: 1000,
        rng_algorithm: RngAlgorithm::ChaCha,
        rng_seed: RngSeed::Fixed(4008),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_expander_takes_any_text_and_undoes_escaping(text in "[{}abcé]{0,16}|\\PC{0,24}") {
        if let Ok(expanded) = arguments().expand(&text) {
            prop_assert!(expanded.len() <= EXPANSION_LIMIT + text.len());
        }
        let escaped = text.replace('{', "{{").replace('}', "}}");
        prop_assert_eq!(arguments().expand(&escaped), Ok(text.as_str().into()));
    }

    #[test]
    fn a_parsed_path_survives_being_written_again(text in "[ab1./\\[\\]()é]{0,12}|\\PC{0,24}") {
        if let Ok(path) = Path::parse(&text) {
            let mut again = String::from(if path.is_absolute { "/" } else { "." });
            again.extend(path.steps.iter().map(|step| match step {
                Step::Name { name, after_dot } => format!("{}{name}", if *after_dot { '.' } else { '/' }),
                Step::Index(index) => format!("[{index}]"),
                Step::Parent => "/..".to_owned(),
            }));
            prop_assert_eq!(Path::parse(&again), Ok(path));
        }
    }
}

#[test]
fn placeholders_are_filled_once() {
    assert_eq!(arguments().expand("{{{a}}}"), Ok("{{b}}".into()));
    assert_eq!(arguments().expand("{b}"), Err(TemplateError::NoValue("b".into())));
    assert_eq!(arguments().expand("{c}{c}"), Err(TemplateError::TooLong));
}

#[test]
fn malformed_paths_say_why() {
    assert_eq!(Path::parse("..."), Err(PathError::TripleDot));
    assert_eq!(Path::parse("a/[1]"), Err(PathError::BadIndex));
    assert_eq!(Path::parse("a[99999999999999999999]"), Err(PathError::BadIndex));
    assert_eq!(Path::parse("a b"), Err(PathError::BadCharacter(' ')));
}

/// Builds `levels` assemblies, each with `width` instances of the next.
fn expand(levels: usize, width: usize, check: impl FnOnce(&Instances)) {
    let (folder, library) = (tempfile::tempdir().unwrap(), Library::default());
    let mut files = Vec::new();
    for level in 0..levels {
        let next = level + 1;
        let site = |n| format!("<Assembly Name='S{n}'><Assembly>{next}</Assembly></Assembly>");
        let sites: String = (0..width).filter(|_| next < levels).map(site).collect();
        let namespace = "http://www.ecss.nl/smp/2025/Smdl/Assembly";
        let text = format!(
            "<a:Assembly xmlns:a='{namespace}'><Model Name='R'>{sites}</Model></a:Assembly>"
        );
        let path = folder.path().join(level.to_string());
        std::fs::write(&path, text).unwrap();
        files.push(library.load(&path));
    }
    let documents: Vec<_> = files.iter().map(|file| library.document(*file).unwrap()).collect();
    check(&Instances::build(&TypeModel::new(&library, &files), &documents));
}

#[test]
fn a_blow_up_is_refused_before_it_is_built() {
    expand(10, 2, |tree| assert_eq!((tree.ids().count(), tree.faults.len()), (1023, 0)));
    expand(60, 2, |tree| {
        assert_eq!((tree.ids().count(), tree.faults.len()), (3, 1));
        assert!(matches!(tree.faults[0].cause, Cause::TooLarge));
    });
    expand(NESTING_LIMIT + 2, 1, |tree| assert!(matches!(tree.faults[0].cause, Cause::TooDeep)));
}
