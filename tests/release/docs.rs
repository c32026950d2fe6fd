//! The commands of the README and of CONTRIBUTING.md work, and the pages' links lead somewhere.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use regex::Regex;
use walkdir::WalkDir;

use crate::support::{Desk, Finished, files, outcomes, project, reference_library};

const FENCE: &str = "```";

fn read(page: impl AsRef<Path>) -> String {
    fs::read_to_string(project("").join(page)).unwrap()
}

/// The contents of the code blocks in a language.
fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let blocks = page.split(FENCE).skip(1).step_by(2);
    blocks.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

fn commands(page: &str) -> impl Iterator<Item = &str> {
    let lines = blocks(page, "sh").flat_map(str::lines);
    lines.map(|line| line.split(" #").next().unwrap().trim()).filter(|line| !line.is_empty())
}

/// The reference as `libsim.so`, and the example package as `libmodels.so` and `models.smpcat`.
fn desk_with_a_delivery() -> Desk {
    let desk = Desk::new();
    symlink(reference_library(), desk.path("libsim.so")).unwrap();
    let include = format!("-I{}", project("reference-impl/include").display());
    desk.compile("fixtures/packages/thermal.c", "libmodels.so", &["-std=c99", &include]);
    desk.write("models.smpcat", &read("fixtures/packages/thermal.smpcat"));
    desk
}

/// `None` for the command that runs this test.
fn run(desk: &Desk, command: &str) -> Option<Finished> {
    let script = match command.strip_prefix("cargo run --release -- ") {
        Some(arguments) => format!("smp-conform {arguments}"),
        None if command == "cargo test --workspace" => return None,
        // The built-in reference has had all the cases of the state machines, which take long.
        None if command.starts_with("smp-conform --target ") => format!("{command} --cases 2"),
        None if command.starts_with("smp-conform ") => command.to_owned(),
        None => panic!("nothing stands in for `{command}`"),
    };
    Some(desk.shell(&script).exits(0))
}

#[test]
fn the_readme_commands_work_and_the_reference_passes_built_in_and_as_a_library() {
    let (desk, readme) = (desk_with_a_delivery(), read("README.md"));
    let finished: Vec<_> = commands(&readme).filter_map(|command| run(&desk, command)).collect();
    let [built_in, _library, package, _example, _lint, simulate] = finished.try_into().unwrap();
    package.prints("\nCONFORMS to smp-l1");
    simulate.prints("/Sat/Battery");
    assert!(desk.read("report.html").contains("libsim.so"));
    roxmltree::Document::parse(&desk.read("report.xml")).unwrap();

    let report = desk.json("report.json");
    let listed = desk.run(&["--list", "--target", "reference"]).exits(0).stdout;
    let ids = || listed.lines().map(|line| line.split(' ').next().unwrap());
    assert_eq!(outcomes(&report), ids().map(|id| (id, "passed")).collect::<Vec<_>>());
    assert_eq!(report["partial"], false);
    for standard in ["smp-l1", "smp-l2", "smp2", "ecoa"] {
        let count = ids().filter(|id| id.starts_with(&format!("{standard}/"))).count();
        let verdict = format!("\nCONFORMS to {standard}: {count} tests, {count} passed\n");
        assert!(built_in.stdout.contains(&verdict), "no {verdict:?} in:\n{}", built_in.stdout);
    }
}

#[test]
fn the_scenario_for_contributors_passes_and_can_fail() {
    let (desk, page) = (Desk::new(), read("CONTRIBUTING.md"));
    let scenario = blocks(&page, "gherkin").next().unwrap();
    let command = commands(&page).next().unwrap();
    desk.write("draft/smp-l1/links.feature", scenario);
    desk.shell(command).exits(0).prints("1 test, 1 passed");
    desk.write("draft/smp-l1/links.feature", &scenario.replace("returns 1", "returns 2"));
    desk.shell(command).exits(1).prints("1 test, 1 failed");
}

fn pages(root: &Path) -> Vec<PathBuf> {
    let folders = ["adapters", "benchmarks", "crates", "docs", "fixtures", "reference-impl"];
    let below = folders.map(|folder| WalkDir::new(root.join(folder)));
    let entries = below.into_iter().chain([WalkDir::new(root).max_depth(1)]).flatten().flatten();
    let paths = entries.map(|entry| entry.into_path());
    paths.filter(|path| path.extension() == Some("md".as_ref())).collect()
}

fn prose(page: &Path) -> String {
    read(page).split(FENCE).step_by(2).collect()
}

/// The anchors that GitHub and GitLab make of the headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "")
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_relative_link_and_anchor_resolves() {
    assert_links_resolve(&project(""));
}

/// `root` is the project, or the part of it that a release holds.
pub fn assert_links_resolve(root: &Path) {
    let link = Regex::new(r"`[^`]*`|\]\(([^)#:]*)(?:#([^)]*))?\)").unwrap();
    let (mut count, mut broken) = (0, Vec::new());
    for page in pages(root) {
        for found in link.captures_iter(&prose(&page)) {
            let target = match found.get(1).map(|path| path.as_str()) {
                None => continue,
                Some("") => page.clone(),
                Some(path) => page.with_file_name(path),
            };
            let has = |anchor: regex::Match| anchors(&target).contains(&anchor.as_str().into());
            if !(target.exists() && found.get(2).is_none_or(has)) {
                broken.push(format!("{}: {}", page.display(), &found[0]));
            }
            count += 1;
        }
    }
    assert!(count > 0 && broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_links_to_every_page_of_the_docs() {
    let readme = read("README.md");
    for page in files("docs", "md") {
        let link = format!("](docs/{})", page.file_name().unwrap().display());
        assert!(readme.contains(&link), "the README has no {link}");
    }
}
