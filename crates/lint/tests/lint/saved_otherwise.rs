//! Every rule's fixtures, saved as other tools save them, give the same findings.

use crate::fixtures::{SNAPSHOT, lint_archive};
use crate::project;

type Saver = fn(&str) -> Vec<u8>;

fn other_prefixes(text: &str) -> Vec<u8> {
    let mut text = text.to_owned();
    for prefix in ["Catalogue", "Types", "Assembly", "LinkBase", "Schedule", "xsi", "xlink"] {
        for (before, after) in [("<", ":"), ("</", ":"), (" ", ":"), ("\"", ":"), ("xmlns:", "=")] {
            text = text
                .replace(&format!("{before}{prefix}{after}"), &format!("{before}q{prefix}{after}"));
        }
    }
    text.into()
}

/// Rewrites the text of each element that holds nothing else.
fn rewrite_text(text: &str, rewrite: fn(&str) -> String) -> Vec<u8> {
    let piece = |piece: &str| match piece.split_once("</") {
        Some((inner, end)) if !inner.trim().is_empty() && !inner.contains(['&', '<', '\n']) => {
            format!("{}</{end}", rewrite(inner))
        }
        _ => piece.to_owned(),
    };
    text.split_inclusive('>').map(piece).collect::<String>().into()
}

const SAVERS: [(&str, Saver); 7] = [
    ("a byte-order mark and CRLF", |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into()),
    ("UTF-16", |text| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
    }),
    ("ASCII", |text| {
        let escape =
            |c: char| if c.is_ascii() { c.to_string() } else { format!("&#{};", c as u32) };
        format!(
            "<?xml version='1.0' encoding='ASCII'?>{}",
            text.chars().map(escape).collect::<String>()
        )
        .into()
    }),
    ("other prefixes", other_prefixes),
    ("CDATA", |text| rewrite_text(text, |inner| format!("<![CDATA[{inner}]]>"))),
    ("comments", |text| {
        rewrite_text(text, |inner| inner.chars().map(|c| format!("{c}<!-- c -->")).collect())
    }),
    ("character references", |text| {
        rewrite_text(text, |inner| inner.chars().map(|c| format!("&#{};", c as u32)).collect())
    }),
];

#[test]
fn the_way_a_file_is_saved_changes_no_finding() {
    let mut compared = 0;
    for entry in std::fs::read_dir(project("fixtures/lint")).unwrap() {
        let path = entry.unwrap().path();
        let Ok(text) = std::fs::read_to_string(&path) else { continue };
        let Some((archive, _)) = text.split_once(&format!("\n{SNAPSHOT}")) else { continue };
        let findings = |save: Saver| -> Vec<String> {
            let found = lint_archive(archive, true, save);
            // Columns move, and a message may quote a prefix.
            let line = |text: &str| text.split(':').take(2).collect::<Vec<_>>().join(":");
            let facts = |f: &crate::Found| {
                format!("{} {} {:?}", line(&f.text), f.rule(), f.finding.suggestion.is_some())
            };
            found.iter().map(facts).collect()
        };
        let clean = findings(|text| text.into());
        for (way, save) in SAVERS {
            assert_eq!(findings(save), clean, "{} with {way}", path.display());
            compared += 1;
        }
    }
    assert!(compared > 300);
}
