//! Each rule against its fixtures in `fixtures/lint`, whose README gives the format.

use std::fs;
use std::path::{Path, PathBuf};

use smp_lint::{Rule, Severity};

use crate::{Found, lint_folder, project, show};

pub const SNAPSHOT: &str = "-- findings --\n";

const ECOA_NAMESPACES: [(&str, &str); 7] = [
    ("$TYPES", "DataTypes/3.0"),
    ("$COMPONENT", "ComponentType/3.0"),
    ("$IMPLEMENTATION", "Implementation/3.0"),
    ("$ASSEMBLY", "Assembly/3.0"),
    ("$DEPLOYMENT", "Deployment/3.0"),
    ("$WORKSPACE", "Workspace/3.0"),
    ("$AS6", "types-2.0"),
];

fn namespaces(core_year: u32, smdl_year: u32, documents: &[&str]) -> String {
    let base = "http://www.ecss.nl/smp";
    let core = ["Elements", "Types"]
        .map(|name| format!(r#"xmlns:{name}="{base}/{core_year}/Core/{name}" "#));
    let smdl =
        documents.iter().map(|name| format!(r#"xmlns:{name}="{base}/{smdl_year}/Smdl/{name}" "#));
    core.into_iter().chain(smdl).collect::<String>()
        + r#"xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xlink="http://www.w3.org/1999/xlink""#
}

/// Takes one side of each `«violation¦near miss»`.
fn choose(text: &str, violating: bool) -> String {
    let mut parts = text.split('«');
    let mut chosen = parts.next().unwrap().to_owned();
    for part in parts {
        let (choice, rest) = part.split_once('»').expect("a closing »");
        let (violation, near_miss) = choice.split_once('¦').expect("a ¦ between « and »");
        chosen.extend([if violating { violation } else { near_miss }, rest]);
    }
    chosen
}

/// `save` turns the text of each XML file into its bytes.
pub fn lint_archive(archive: &str, violating: bool, save: fn(&str) -> Vec<u8>) -> Vec<Found> {
    let level_1 = ["Catalogue", "Package", "Configuration"];
    let text = format!("\n{}", choose(archive, violating))
        .replace("$2020", &namespaces(2019, 2019, &level_1))
        .replace("$2025", &namespaces(2025, 2025, &level_1))
        .replace("$L2", &namespaces(2019, 2025, &["Assembly", "LinkBase", "Schedule"]))
        .replace("$SMP", "http://www.ecss.nl/smp/2019/Smdl");
    let text = ECOA_NAMESPACES.iter().fold(text, |text, (short, name)| {
        text.replace(short, &format!(r#"xmlns="http://www.ecoa.technology/{name}""#))
    });
    let folder = tempfile::tempdir().unwrap();
    for file in text.split("\n-- ").skip(1) {
        let (name, content) = file.split_once(" --").unwrap();
        let (name, link) = name.split_once(" -> ").map_or((name, None), |(n, l)| (n, Some(l)));
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        match link {
            Some(link) => std::os::unix::fs::symlink(link, path).unwrap(),
            None => {
                let content = format!("{}\n", content.strip_prefix('\n').unwrap_or(content));
                let is_plain_xml = content.starts_with('<') && !content.starts_with("<?");
                fs::write(path, if is_plain_xml { save(&content) } else { content.into() })
                    .unwrap();
            }
        }
    }
    let given = folder.path().canonicalize().unwrap();
    lint_folder(&given, &[project("fixtures/lint/common")])
}

fn check(rule: &Rule, fixture: &Path) -> Result<String, String> {
    let text = fs::read_to_string(fixture).unwrap();
    let (archive, snapshot) = text.split_once(SNAPSHOT).unwrap_or((&text, ""));
    let heard = |violating| {
        let mut found = lint_archive(archive, violating, |text| text.into());
        // A fixture need not bring the files that its rule does not look at.
        let is_aside = |found: &Found| {
            found.severity() == Severity::Pedantic || found.rule().ends_with("-not-checked")
        };
        found.retain(|found| found.rule() == rule.id || !is_aside(found));
        found
    };
    let (violation, near_miss) = (heard(true), heard(false));
    if !near_miss.is_empty() {
        return Err(format!("the near miss is not clean:\n{}", show(&near_miss)));
    }
    if violation.is_empty() || violation.iter().any(|found| found.rule() != rule.id) {
        return Err(format!(
            "the violation should give this rule, and no other:\n{}",
            show(&violation)
        ));
    }
    let current = show(&violation);
    if snapshot != current {
        if std::env::var_os("SMP_CONFORM_BLESS").is_none() {
            return Err(format!(
                "the findings changed (SMP_CONFORM_BLESS=1 accepts them):\n{current}"
            ));
        }
        fs::write(fixture, format!("{archive}{SNAPSHOT}{current}")).unwrap();
    }
    Ok(current)
}

/// `SMP_CONFORM_RULES=a,b` narrows it to the rules whose ids hold one of those words.
#[test]
fn each_rule_finds_its_violations_and_spares_its_near_misses() {
    let only = std::env::var("SMP_CONFORM_RULES").unwrap_or_default();
    let entries =
        fs::read_dir(project("fixtures/lint")).unwrap().map(|entry| entry.unwrap().path());
    let mut unclaimed: Vec<PathBuf> =
        entries.filter(|path| path.extension() == Some("txt".as_ref())).collect();
    let mut problems = Vec::new();
    for rule in smp_lint::all_rules().into_iter().flat_map(|(_, rules)| rules) {
        let is_own = |path: &mut PathBuf| path.file_prefix() == Some(rule.id.as_ref());
        let own: Vec<PathBuf> = unclaimed.extract_if(.., is_own).collect();
        if !only.split(',').any(|word| rule.id.contains(word)) {
            continue;
        }
        let mut seen = String::new();
        for fixture in &own {
            match check(rule, fixture) {
                Ok(findings) => seen += &findings,
                Err(problem) => problems.push(format!("{}: {problem}", fixture.display())),
            }
        }
        let unseen = rule.error_kinds.iter().filter(|kind| !seen.contains(&format!("[{kind}]")));
        problems.extend(unseen.map(|kind| format!("{}: no fixture gives {kind}", rule.id)));
        if own.is_empty() {
            problems.push(format!("{}: no fixture", rule.id));
        }
        if !["Example", "Fix:"].iter().all(|part| rule.explanation().contains(part)) {
            problems.push(format!("{}: its doc comment needs an `Example` and a `Fix:`", rule.id));
        }
    }
    if only.is_empty() {
        problems.extend(unclaimed.iter().map(|path| format!("{}: no such rule", path.display())));
    }
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}
