//! Turns one feature file into tests: a test for each scenario, example row and standard.

use std::fmt::Write;

use cucumber::gherkin::{Feature, GherkinEnv, Scenario, Step, StepType};

use super::edition::Edition;
use super::runner::prepare_step;
use super::{STANDARDS, Test, TestKind, ecoa};

/// A line number and what is wrong there.
pub type Mistake = (usize, String);

/// Whether to parse each step now. A step is parsed again when it runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Steps {
    Check,
    Trust,
}

/// `standard` is the one that a tag means if it names none.
pub fn tests(text: &str, standard: &str, steps: Steps) -> Result<Vec<(usize, Test)>, Mistake> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    check_table_widths(&text)?;
    let feature = Feature::parse(&text, GherkinEnv::default()).map_err(|error| {
        let cause = error.to_string();
        let line = cause.split(|c: char| !c.is_ascii_digit()).find_map(|n| n.parse().ok());
        let line = line.unwrap_or(1).min(text.lines().count());
        (
            line,
            "expected a Gherkin keyword, tag or table row on or just before this line".to_owned(),
        )
    })?;
    if let Some(rule) = feature.rules.first() {
        return Err((rule.position.line, "`Rule` is not supported".to_owned()));
    }
    let background: Vec<Step> = feature.background.iter().flat_map(|b| b.steps.clone()).collect();
    let mut tests = Vec::new();
    for outline in &feature.scenarios {
        for mut scenario in expand(outline)? {
            scenario.steps.splice(0..0, background.iter().cloned());
            scenario.tags.extend(feature.tags.iter().cloned());
            let line = scenario.position.line;
            let described = describe(&scenario, standard).map_err(|cause| (line, cause))?;
            if steps == Steps::Check {
                let edition = |test: &Test| {
                    (test.standard != ecoa::STANDARD).then(|| Edition::of(&test.standard))
                };
                let mut editions: Vec<_> = described.iter().map(edition).collect();
                editions.dedup();
                editions.into_iter().try_for_each(|edition| check_steps(&scenario, edition))?;
            }
            tests.extend(described.into_iter().map(|test| (line, test)));
        }
    }
    Ok(tests)
}

/// The Gherkin parser would drop surplus cells without a word.
fn check_table_widths(text: &str) -> Result<(), Mistake> {
    let (mut width, mut in_doc_string) = (None, false);
    for (line, content) in (1..).zip(text.lines().map(str::trim)) {
        in_doc_string ^= content.starts_with("\"\"\"") || content.starts_with("```");
        if in_doc_string || content.is_empty() || content.starts_with('#') {
            continue;
        }
        let cells = content.replace("\\\\", "").replace("\\|", "").matches('|').count();
        if !content.starts_with('|') {
            width = None;
        } else if *width.get_or_insert(cells) != cells {
            return Err((line, "this row and the table's first differ in width".to_owned()));
        }
    }
    Ok(())
}

/// Unlike cucumber's own expansion, this fills in tags, and leaves other angle brackets alone.
fn expand(outline: &Scenario) -> Result<Vec<Scenario>, Mistake> {
    if outline.examples.is_empty() {
        return Ok(vec![outline.clone()]);
    }
    let mut scenarios = Vec::new();
    for examples in &outline.examples {
        let table = examples.table.as_ref().and_then(|table| table.rows.split_first());
        let Some((headings, rows @ [_, ..])) = table else {
            return Err((examples.position.line, "these examples have no rows".to_owned()));
        };
        for row in rows {
            let fill = |text: &mut String| {
                for (heading, value) in headings.iter().zip(row) {
                    *text = fill_in(text, &format!("<{heading}>"), value);
                }
            };
            let mut scenario = outline.clone();
            scenario.tags.extend(examples.tags.iter().cloned());
            scenario.tags.iter_mut().chain([&mut scenario.name]).for_each(fill);
            for step in &mut scenario.steps {
                let cells = step.table.iter_mut().flat_map(|table| table.rows.iter_mut().flatten());
                cells.chain(&mut step.docstring).chain([&mut step.value]).for_each(fill);
            }
            scenarios.push(scenario);
        }
    }
    Ok(scenarios)
}

/// Also turns "a" into "an" where the value calls for it.
fn fill_in(text: &str, placeholder: &str, value: &str) -> String {
    let mut text = text.to_owned();
    if value.starts_with(['a', 'e', 'i', 'o']) {
        for article in [" a", "A"] {
            text =
                text.replace(&format!("{article} {placeholder}"), &format!("{article}n {value}"));
        }
    }
    text.replace(placeholder, value)
}

/// Without an edition of SMP, the steps are those of ECOA.
fn check_steps(scenario: &Scenario, edition: Option<Edition>) -> Result<(), Mistake> {
    let mut can_fail = false;
    for step in &scenario.steps {
        let asserts = match edition {
            None => ecoa::prepare_step(step).map(|step| step.asserts()),
            Some(edition) => prepare_step(edition, step).map(|action| action.asserts),
        };
        let asserts =
            asserts.map_err(|cause| (step.position.line, format!("`{}`: {cause}", step.value)))?;
        can_fail |= asserts && step.ty != StepType::Given;
    }
    let toothless = (scenario.position.line, "this scenario checks nothing".to_owned());
    if can_fail { Ok(()) } else { Err(toothless) }
}

fn describe(scenario: &Scenario, default_standard: &str) -> Result<Vec<Test>, String> {
    let named = scenario.tags.iter().find_map(|tag| tag.strip_prefix("id:"));
    let name = slug(named.unwrap_or(&scenario.name));
    let mut tests: Vec<Test> = Vec::new();
    let scopes = scenario.tags.iter().filter_map(|tag| tag.strip_prefix("each:"));
    let each: Vec<String> = scopes.map(str::to_owned).collect();
    if let Some(scope) = each.iter().find(|scope| !super::package::is_scope(scope)) {
        return Err(format!("`@each:{scope}` names nothing that a package has"));
    }
    let is_clause = |tag: &&String| !tag.starts_with("id:") && !tag.starts_with("each:");
    for tag in scenario.tags.iter().filter(is_clause) {
        let (standard, clause) = tag.split_once(':').unwrap_or((default_standard, tag));
        if !STANDARDS.contains(&standard) || !clause.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(format!("the tag `@{tag}` is neither a clause nor `@id:NAME`"));
        }
        match tests.iter_mut().find(|test| test.standard == standard) {
            Some(test) => test.clauses.push(clause.to_owned()),
            None => tests.push(Test {
                id: format!("{standard}/{name}"),
                name: scenario.name.clone(),
                kind: TestKind::Scenario,
                standard: standard.to_owned(),
                clauses: vec![clause.to_owned()],
                gherkin: render(scenario),
                each: each.clone(),
                subject: None,
            }),
        }
    }
    if tests.is_empty() { Err("this scenario has no clause tag".to_owned()) } else { Ok(tests) }
}

/// `SMP_EnterStandby` becomes `smp-enter-standby`.
fn slug(text: &str) -> String {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for character in text.chars() {
        if character.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
        previous = character;
    }
    let words = spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-")
}

fn render(scenario: &Scenario) -> String {
    let mut text = format!("Feature: One test\n  Scenario: {}\n", scenario.name);
    for step in &scenario.steps {
        let _ = writeln!(text, "    {} {}", step.keyword.trim_end(), step.value);
        if let Some(content) = &step.docstring {
            let fence = if content.contains(r#"""""#) { "```" } else { r#"""""# };
            for line in [fence].into_iter().chain(content.trim().lines()).chain([fence]) {
                let _ = writeln!(text, "      {line}");
            }
        }
        for row in step.table.iter().flat_map(|table| &table.rows) {
            let escape =
                |cell: &String| cell.replace('\\', "\\\\").replace('|', "\\|").replace('\n', "\\n");
            let _ = writeln!(
                text,
                "      | {} |",
                row.iter().map(escape).collect::<Vec<_>>().join(" | ")
            );
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn feature(body: &str) -> Result<Vec<(usize, Test)>, Mistake> {
        tests(&format!("Feature: F\n{body}\n"), "smp-l1", Steps::Check)
    }

    #[test]
    fn an_outline_fills_in_its_id_and_clause() {
        let tests = feature(
            "@<clause> @id:state-<call>\nScenario Outline: S\nThen <call>() returns 0\n\
             Examples:\n| call | clause |\n| GetEpochTime | 5.3.2.h |",
        );
        let (_, test) = &tests.unwrap()[0];
        assert_eq!((&*test.id, &*test.clauses[0]), ("smp-l1/state-get-epoch-time", "5.3.2.h"));
        assert!(test.gherkin.contains("Then GetEpochTime() returns 0"));
    }

    #[test]
    fn an_outline_fills_in_a_doc_string_and_keeps_its_xml() {
        let tests = feature(
            "@5.1\nScenario Outline: S\nGiven a file \"a.smpasb\":\n```\n<Model Name=\"<name>\"/>\n```\n\
             Then Build(\"a.smpasb\") returns normally\nExamples:\n| name |\n| Sat |",
        );
        let rendered = Feature::parse(&tests.unwrap()[0].1.gherkin, GherkinEnv::default()).unwrap();
        let content = rendered.scenarios[0].steps[0].docstring.as_deref();
        assert_eq!(content.map(str::trim), Some("<Model Name=\"Sat\"/>"));
    }

    #[test]
    fn a_mistake_is_given_with_its_line() {
        for (body, line, cause) in [
            ("@5.1\nScenario: S\nThen all is well", 4, "no step has this form"),
            ("@5.1\nScenario: S\nGiven a simulator in Standby", 3, "checks nothing"),
            ("Scenario: S\nThen GetState() returns Standby", 2, "no clause tag"),
            ("@5.1\nScenario: S\nGiven a file \"a.xml\":\n```\nx\n```", 4, "ends in none of"),
            ("@5.1\nScenario: S\nGiven a file \"a.smpasb\":\n| a |", 4, "doc string"),
            ("@5.1\nScenario: S\nGiven a verbatim file \"../a\":\n```\nx\n```", 4, "no step has"),
            ("@slow\nScenario: S\nThen GetState() returns Standby", 3, "`@slow`"),
            (
                "@5.1\nScenario: S\nThen the executions are exactly:\n| event |\n| a | b |",
                6,
                "width",
            ),
            ("@5.1\nScenario: S\nThen GetState() returns Standby\n| a |", 4, "colon"),
            (
                "@5.1\nScenario: S\nThen GetState() returns Standby\nnonsense",
                5,
                "a Gherkin keyword",
            ),
        ] {
            let (found_line, found) = feature(body).unwrap_err();
            assert!(found_line == line && found.contains(cause), "{body}: {found_line}: {found}");
        }
    }
}
