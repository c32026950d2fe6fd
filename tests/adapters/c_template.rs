use std::process::Command;

use tempfile::TempDir;

use crate::{adapter, count, report_on, smp_conform, succeed, text};

#[test]
fn the_printed_command_builds_a_target_that_runs_and_does_not_conform() {
    let folder = TempDir::new().unwrap();
    let printed = text(&adapter("c", folder.path()));
    let compile = printed.lines().find(|line| line.starts_with("  cc ")).expect(&printed);
    assert!(compile.contains("-std=c99 -Wall -Wextra -Werror"));
    succeed(Command::new("sh").args(["-c", &format!("{compile} -pedantic")]).current_dir(&folder));

    let report = report_on("libtarget.so", folder.path());
    assert_eq!(report["target"]["name"], "C template");
    assert_eq!(report["conforms"], false);
    assert!(count(&report, "unsupported") > 0);
    assert_eq!(count(&report, "crashed"), 0);

    // It claims Level 1 alone, so Level 2 is neither run nor failed.
    let results = report["results"].as_array().unwrap();
    assert!(results.iter().all(|result| result["id"].as_str().unwrap().starts_with("smp-l1/")));
    let arguments = ["--target", "libtarget.so", "--standard", "smp-l2"];
    let refusal = smp_conform().args(arguments).current_dir(&folder).output().unwrap();
    assert_eq!(refusal.status.code(), Some(2));
    assert!(text(&refusal).contains("does not claim `smp-l2`"), "{}", text(&refusal));
}
