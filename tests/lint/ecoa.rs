//! How ECOA files are found, and sorted into workspaces.

use serde_json::json;

use crate::support::Desk;
use crate::{CATALOGUE, findings, report};

fn xml(root: &str, namespace: &str, content: &str) -> String {
    format!(r#"<{root} xmlns="http://www.ecoa.technology/{namespace}">{content}</{root}>"#)
}

fn library(content: &str) -> String {
    xml("library", "DataTypes/3.0", content)
}

fn assembly(level: &str) -> String {
    let instance = format!(
        r#"<instance name="g" componentType="Gauge" implementation="C">
             <propertyValue name="level" value="{level}"/>
           </instance><links/>"#
    );
    xml("assembly", "Assembly/3.0", &instance)
}

/// Its one instance has the level 300.
fn write_workspace(desk: &Desk, root: &str, level_type: &str) {
    let level = format!(r#"<simple name="Level" type="{level_type}"/>"#);
    let declared =
        r#"<properties><property name="level" type="a.Level"/></properties><operations/>"#;
    let code = r#"<language.c fullName="Gauge"/>"#;
    for (path, text) in [
        ("00-Types/a.types.xml", library(&level)),
        ("01-Components/Gauge/Gauge.comp.xml", xml("componentType", "ComponentType/3.0", declared)),
        (
            "01-Components/Gauge/C/Gauge.C.impl.xml",
            xml("implementation", "Implementation/3.0", code),
        ),
        ("02-Assemblies/a.assembly.xml", assembly("300")),
    ] {
        desk.write(&format!("{root}/{path}"), &text);
    }
}

#[test]
fn workspaces_under_one_folder_do_not_mix() {
    let desk = Desk::new();
    write_workspace(&desk, "narrow", "uint8");
    write_workspace(&desk, "wide", "uint16");
    let expected = ["narrow/02-Assemblies/a.assembly.xml error ecoa-property-value"];
    assert_eq!(findings(&desk, &["."]), expected);
    let finding = &report(&desk, "json", &["."])["findings"][0];
    assert_eq!([&finding["standard"], &finding["clause"]], ["ecoa", "11.2.2"]);
}

#[test]
fn one_file_is_checked_against_its_workspace() {
    let desk = Desk::new();
    write_workspace(&desk, "w", "uint8");
    desk.shell("cd w/02-Assemblies && smp-conform lint a.assembly.xml").exits(1).prints("0 to 255");
    desk.write("copy.assembly.xml", &assembly("300"));
    let alone = findings(&desk, &["copy.assembly.xml"]);
    assert_eq!(alone, ["copy.assembly.xml warning ecoa-not-checked"]);
    let helped = findings(&desk, &["copy.assembly.xml", "--search-path", "w"]);
    assert_eq!(helped, ["copy.assembly.xml error ecoa-property-value"]);
}

#[test]
fn a_folder_gives_both_standards_and_no_other_xml() {
    let desk = Desk::new();
    desk.write("a.smpcat", CATALOGUE);
    desk.write("a.types.xml", &library(""));
    desk.write("old/Radar.impl.xml", &xml("componentImplementation", "implementation-2.0", ""));
    desk.write("04-Integration/app/Generated.xml", &assembly("1"));
    desk.write("maven.assembly.xml", "<assembly/>");
    desk.write("workspace.xml", "<project/>");
    desk.write("catalog.xml", r#"<catalog uri="http://www.ecoa.technology/Assembly/3.0"/>"#);
    let report = report(&desk, "json", &["."]);
    assert_eq!(report["files"], json!(["a.smpcat", "a.types.xml", "old/Radar.impl.xml"]));
    let finding = &report["findings"][0];
    assert!(finding["message"].as_str().unwrap().contains("AS6"));
    assert_eq!(json!([finding["standard"], finding["clause"]]), json!(["ecoa", null]));
}
