//! The spacecraft in `fixtures/`.

use std::path::PathBuf;
use std::process::Command;

use crate::support::{Desk, project};

fn files() -> impl Iterator<Item = PathBuf> {
    project("fixtures/spacecraft").read_dir().unwrap().map(|entry| entry.unwrap().path())
}

#[test]
fn it_is_clean_even_to_a_pedant() {
    let folder = project("fixtures/spacecraft");
    let run = Desk::new().run(&["lint", "--pedantic", folder.to_str().unwrap()]).exits(0);
    assert_eq!(run.stdout, format!("Checked {} files: no findings\n", files().count()));
}

#[test]
fn it_is_valid_by_the_published_schemas() {
    let has_xmllint = Command::new("xmllint").arg("--version").output().is_ok();
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS").filter(|_| has_xmllint) else {
        let notice = b"skipped: the published schemas need SMP_CONFORM_CORPUS and xmllint\n";
        return std::io::Write::write_all(&mut std::io::stderr(), notice).unwrap();
    };
    for file in files() {
        let schema = match file.extension().unwrap().to_str().unwrap() {
            "smpcat" => "l1-2025/Catalogue.xsd",
            "smppkg" => "l1-2025/Package.xsd",
            "smpcfg" => "l1-2025/Configuration.xsd",
            "smpasb" => "l2-2025/Smdl/Assembly.xsd",
            "smplnk" => "l2-2025/Smdl/LinkBase.xsd",
            "smpsed" => "l2-2025/Smdl/Schedule.xsd",
            _ => continue,
        };
        let schema = PathBuf::from(&corpus).join("smp/xsd").join(schema);
        let mut xmllint = Command::new("xmllint");
        let run =
            xmllint.args(["--nonet", "--noout", "--schema"]).args([schema, file]).output().unwrap();
        assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    }
}
