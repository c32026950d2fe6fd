//! `--help`, and the commands that a user with nothing but the program starts from.

use std::fs;

use crate::support::{Desk, project};

/// The lines below `heading`, up to the next empty one.
fn section<'a>(help: &'a str, heading: &str) -> impl Iterator<Item = &'a str> {
    let lines = help.lines().skip_while(move |line| *line != heading).skip(1);
    lines.take_while(|line| !line.is_empty())
}

pub fn subcommands(desk: &Desk) -> Vec<String> {
    let help = desk.run(&["-h"]).exits(0).stdout;
    let entries = section(&help, "Commands:").filter(|line| !line.starts_with("   "));
    let names = entries.filter_map(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|name| *name != "help").map(str::to_owned).collect();
    assert!(names.contains(&"lint".to_owned()), "{help}");
    names
}

/// The program, as an empty name, and each subcommand, with its short help.
pub fn help_texts(desk: &Desk) -> Vec<(String, String)> {
    let names = subcommands(desk).into_iter().chain([String::new()]);
    let help = |name: &str| desk.shell(&format!("smp-conform {name} -h")).exits(0).stdout;
    names.map(|name| (name.clone(), help(&name))).collect()
}

#[test]
fn every_help_text_has_examples_that_use_known_options() {
    let desk = Desk::new();
    for (name, help) in help_texts(&desk) {
        let examples: Vec<_> = section(&help, "Examples:").collect();
        let own = format!("smp-conform {name}");
        assert!(examples.iter().any(|example| example.contains(&own)), "{help}");
        for example in examples {
            let words = example.split_once("smp-conform").expect(example).1;
            let words = words.split("  ").next().unwrap().split([')', '|']).next().unwrap();
            // The words before `--help` are parsed, and nothing is run.
            desk.shell(&format!("smp-conform {words} --help")).exits(0).prints("Usage:");
        }
    }
}

#[test]
fn the_printed_commands_lint_and_simulate_the_example() {
    let desk = Desk::new();
    let printed = desk.run(&["example", "my sat"]).exits(0).stdout;
    let mut commands = printed.lines().filter(|line| line.starts_with("  smp-conform "));
    desk.shell(commands.next().unwrap()).exits(0);
    desk.shell(commands.next().unwrap()).exits(0).prints("/Sat/Battery");
    let count = |folder| fs::read_dir(folder).unwrap().count();
    assert_eq!(count(desk.path("my sat")), count(project("fixtures/spacecraft")));
}

#[test]
fn the_example_does_not_overwrite_an_edit() {
    let desk = Desk::new();
    desk.write("sat/wheel.smpasb", "mine");
    desk.run(&["example", "sat"]).refuses("sat/wheel.smpasb");
    assert_eq!(desk.read("sat/wheel.smpasb"), "mine");
}
