//! The index for scripts.

use serde_json::{Value, json};

use super::index::{Behaviour, Index, Requirement, Section};
use super::totals::Totals;

const FORMAT: u32 = 1;

pub fn document(indexes: &[Index]) -> String {
    let clauses = indexes.iter().flat_map(|index| {
        index.requirements.iter().map(move |requirement| clause(index, requirement))
    });
    let document = json!({
        "format": FORMAT,
        "clauses": clauses.collect::<Value>(),
        "standards": indexes.iter().map(standard).collect::<Value>(),
    });
    format!("{document:#}\n")
}

fn clause(index: &Index, requirement: &Requirement) -> Value {
    let behaviour = |Behaviour { clause, checks }: &Behaviour| {
        json!({
            "clause": clause,
            "tests": checks.tests,
            "rules": checks.rules,
            "reason": index.reason(clause, checks),
        })
    };
    let Requirement { clause, summary, checks, behaviours, .. } = requirement;
    json!({
        "standard": index.standard,
        "clause": clause,
        "summary": summary,
        "tests": checks.tests,
        "rules": checks.rules,
        "reason": index.reason(clause, checks),
        "behaviours": behaviours.iter().map(behaviour).collect::<Value>(),
    })
}

fn standard(index: &Index) -> Value {
    let section = |Section { number, title }: &Section| json!({"section": number, "title": title, "totals": Totals::of(index, index.under(number))});
    json!({
        "standard": index.standard,
        "document": index.document,
        "totals": Totals::of(index, &index.requirements),
        "sections": index.sections.iter().map(section).collect::<Value>(),
    })
}
