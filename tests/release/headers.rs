//! Today's headers against those of earlier releases. The C compiler does the comparing.

use std::fmt::Write;
use std::fs;

use regex::Regex;

use crate::releases;
use crate::support::{Desk, Finished, project};

const HEADERS: [(&str, &str); 3] = [
    ("adapters", "smp_conform.h"),
    ("reference-impl/include", "smp_reference_choices.h"),
    ("reference-impl/include", "smp_reference_package.h"),
];
const STRUCT: &str = r"typedef struct (\w+) \{([^}]*)\} \w+;";

fn pattern(text: &str) -> Regex {
    Regex::new(text).unwrap()
}

/// The headers as one text, with no comments and nothing that is only for C++.
fn declarations(read: impl Fn(&str, &str) -> std::io::Result<String>) -> String {
    let text = HEADERS.map(|(folder, name)| read(folder, name).unwrap()).concat();
    let noise = pattern(r#"//.*|/\*.*\*/|#include ".*"|#ifdef __cplusplus\n.*\n#endif"#);
    noise.replace_all(&text, "").into_owned()
}

fn current() -> String {
    declarations(|folder, name| fs::read_to_string(project(folder).join(name)))
}

/// The name that a member, a typedef or a prototype declares.
fn declared_name(declaration: &str) -> &str {
    let head = match declaration.split_once("(*") {
        Some((_, pointer)) => pointer.split(')').next(),
        None => declaration.split(['(', '[']).next(),
    };
    head.unwrap().rsplit(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(';').map(str::trim).filter(|item| !item.is_empty())
}

/// C that compiles after `current` only if that keeps all that `frozen` declares.
fn checks(frozen: &str, current: &str) -> Result<String, std::fmt::Error> {
    let mut code = String::new();
    // A macro, typedef or prototype may be repeated only as it was.
    for constant in pattern(r"#define (\w+) .*").captures_iter(frozen) {
        let (line, [name]) = constant.extract();
        writeln!(code, "#ifndef {name}\n#error {name} is gone\n#endif\n{line}")?;
    }
    let rest = pattern(&format!(r"{STRUCT}|#.*|__attribute__.*")).replace_all(frozen, "");
    for item in items(&rest).filter(|item| !item.starts_with("struct ")) {
        writeln!(code, "typeof({0}) *uses_{0};\n{item};", declared_name(item))?;
    }

    let structs = pattern(STRUCT);
    for (_, [name, body]) in structs.captures_iter(frozen).map(|found| found.extract()) {
        writeln!(code, "typedef struct {{{body}}} Old{name};")?;
        let mut require = |condition: String, complaint: &str| {
            writeln!(code, "_Static_assert({condition}, \"{name}{complaint}\");")
        };
        let members: Vec<_> = items(body).map(declared_name).collect();
        for member in &members {
            let [old, new] = ["Old", ""].map(|age| format!("offsetof({age}{name}, {member})"));
            require(format!("{old} == {new}"), &format!(".{member} has moved"))?;
            let [old, new] = ["Old", ""].map(|age| format!("typeof((({age}{name} *)0)->{member})"));
            let is_same = format!("__builtin_types_compatible_p({old}, {new})");
            require(is_same, &format!(".{member} has another type"))?;
        }
        let today = structs.captures_iter(current).find(|found| &found[1] == name);
        let today = today.map_or("", |found| found.extract::<2>().1[1]);
        for added in items(today).map(declared_name).filter(|member| !members.contains(member)) {
            let may_grow = i32::from(members[0] == "size");
            require(may_grow.to_string(), " has no size, and cannot grow")?;
            // An old writer's `size` covers its padding, whose bytes are arbitrary.
            let is_beyond = format!("offsetof({name}, {added}) >= sizeof(Old{name})");
            require(is_beyond, &format!(".{added} starts within the old size"))?;
        }
    }
    Ok(code)
}

fn compare(frozen: &str, current: &str) -> Finished {
    let desk = Desk::new();
    desk.write("compare.c", &format!("{current}\n{}", checks(frozen, current).unwrap()));
    desk.shell("${CC:-cc} -std=gnu11 -Wall -Wextra -Werror -fsyntax-only compare.c")
}

#[test]
fn every_frozen_constant_type_and_layout_stands() {
    for release in releases() {
        let frozen = declarations(|_, name| fs::read_to_string(release.join("include").join(name)));
        compare(&frozen, &current()).exits(0);
    }
}

#[test]
fn the_comparison_allows_growth_and_nothing_else() {
    let header = current();
    let changed = |from: &str, to: &str| {
        assert!(header.contains(from), "{from}");
        compare(&header, &header.replace(from, to))
    };
    changed("} SmpcLoggerTable;", "void (*flush)(void); } SmpcLoggerTable;").exits(0);
    for (from, to, complaint) in [
        ("SMPC_VIEW_ALL 3", "SMPC_VIEW_ALL 4", "SMPC_VIEW_ALL"),
        ("#define SMPC_VIEW_ALL 3", "", "SMPC_VIEW_ALL is gone"),
        ("int32_t SmpcViewKind", "uint32_t SmpcViewKind", "SmpcViewKind"),
        ("bool Finalise", "bool Finish", "Finalise"),
        ("bool hard", "int hard", "SmpcSimulatorTable.hold has another type"),
        ("SmpcStatus (*hold)", "void *new; SmpcStatus (*hold)", "Table.hold has moved"),
        ("} SmpcValue;", "bool new; } SmpcValue;", "SmpcValue has no size"),
        ("bool simple_array;", "bool simple_array; bool new;", "new starts within the old size"),
    ] {
        let refusal = changed(from, to).exits(1).stderr;
        assert!(refusal.contains(complaint), "{refusal}");
    }
}
