//! What `release/stage` lays out, from the programs that the tests have built.

use std::fs;

use crate::docs::assert_links_resolve;
use crate::help::subcommands;
use crate::support::{Desk, Finished, PROGRAM, project, reference_library};

#[test]
fn a_staged_release_works_by_itself() {
    let desk = Desk::new();
    let mut stage = desk.command(project("release/stage").to_str().unwrap());
    stage.arg(PROGRAM).arg(reference_library()).arg("my prefix");
    Finished::from(stage.output().unwrap()).exits(0);
    desk.shell("mv 'my prefix' prefix").exits(0);

    let run = "prefix/bin/smp-conform --target prefix/lib/libsmp_reference.so";
    desk.shell(&format!("{run} --test smp-l1/remove-running-event")).exits(0).prints("1 passed");
    desk.shell("for h in prefix/include/*.h; do ${CC:-cc} -fsyntax-only $h || exit; done").exits(0);
    check_completions(&desk);
    check_manual(&desk);
    let doc = desk.path("prefix/share/doc/smp-conform");
    assert!(doc.join("README.md").is_file());
    assert_links_resolve(&doc);
}

fn check_completions(desk: &Desk) {
    const BASH: &str = "bash-completion/completions/smp-conform";
    for script in
        [BASH, "zsh/site-functions/_smp-conform", "fish/vendor_completions.d/smp-conform.fish"]
    {
        let text = desk.read(&format!("prefix/share/{script}"));
        assert!(text.contains("write-waivers") && !text.contains("__worker"), "{script}");
    }
    let complete = r#"COMP_WORDS=(smp-conform lint --ped); COMP_CWORD=2
        $(complete -p smp-conform | grep -o "_smp[^ ]*") smp-conform --ped lint
        echo "${COMPREPLY[@]}""#;
    desk.write("complete.bash", &format!("source prefix/share/{BASH}\n{complete}"));
    assert_eq!(desk.shell("bash complete.bash").exits(0).stdout, "--pedantic\n");
}

fn check_manual(desk: &Desk) {
    let mut pages = vec!["smp-conform.1".to_owned()];
    pages.extend(subcommands(desk).iter().map(|name| format!("smp-conform-{name}.1")));
    assert_eq!(fs::read_dir(desk.path("prefix/share/man/man1")).unwrap().count(), pages.len());
    for page in pages {
        let text = desk.read(&format!("prefix/share/man/man1/{page}"));
        assert!(text.contains(".SH EXAMPLES\n.TP\n") && !text.contains("__worker"), "{text}");
    }
}
