//! The `explain` subcommand.

use smp_lint::Rule;

use super::{Error, clauses};
use crate::lint::rules;
use crate::machines;
use crate::suite::Test;

/// With no subject, the list of rules.
pub(super) fn explain(subject: Option<&str>) -> Result<String, Error> {
    let Some(subject) = subject else { return Ok(rule_list()) };
    if let Some(rule) = rules::find(subject) {
        return Ok(of_rule(rule));
    }
    let tests = machines::catalogue(None)?;
    if let Some(test) = tests.iter().find(|test| test.id == subject) {
        return Ok(of_test(test));
    }
    if clauses::is_clause(subject) {
        return clauses::explain(subject, &tests);
    }
    let rule_ids = rules::all().map(|rule| -> &str { rule.id });
    let hint = match rules::nearest(subject, rule_ids.chain(tests.iter().map(|test| &*test.id))) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => "`smp-conform explain` lists the rules, and `smp-conform --list` the tests".into(),
    };
    Err(Error::Usage(format!("there is no rule or test `{subject}`; {hint}")))
}

fn rule_list() -> String {
    let width = rules::all().map(|rule| rule.id.len()).max().unwrap_or(0);
    let line = |rule: &&Rule| {
        format!("  {:width$}  {:8}  {}\n", rule.id, rules::level(rule), rule.summary())
    };
    let groups = smp_lint::all_rules().into_iter().map(|(heading, rules)| {
        format!("{heading}\n{}", rules.iter().map(line).collect::<String>())
    });
    groups.collect::<Vec<_>>().join("\n")
}

fn of_rule(rule: &Rule) -> String {
    let mut text = format!("{} ({})\n\n{}\n", rule.id, rules::level(rule), rule.explanation());
    for (label, items) in [("Clauses", rule.clauses), ("Error kinds", rule.error_kinds)] {
        if !items.is_empty() {
            text += &format!("\n{label}: {}\n", items.join(", "));
        }
    }
    text
}

fn of_test(test: &Test) -> String {
    let scenario = match test.scenario() {
        Some(scenario) => scenario.to_owned(),
        None => format!(
            "  State machine: {}\n    Random sequences of calls must give what they give on the \
             reference.\n",
            test.name
        ),
    };
    let Test { id, standard, clauses, .. } = test;
    format!("{id} (test)\n\n{scenario}\nClauses: {standard} {}\n", clauses.join(", "))
}
