//! Finds a rule by its id, and describes it.

use smp_lint::{Rule, Severity};

pub fn all() -> impl Iterator<Item = &'static Rule> {
    smp_lint::all_rules().into_iter().flat_map(|(_, rules)| rules).copied()
}

pub fn find(id: &str) -> Option<&'static Rule> {
    all().find(|rule| rule.id == id)
}

/// The candidate of which `written` is a misspelling, or else a part.
pub fn nearest<'a>(written: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let written = written.to_lowercase();
    let tolerance = written.len().div_ceil(3).min(3);
    let scored = candidates.map(|candidate| (strsim::osa_distance(&written, candidate), candidate));
    let is_near = |(distance, candidate): &(usize, &str)| {
        *distance <= tolerance || (written.len() > 3 && candidate.contains(&written))
    };
    scored.filter(is_near).min().map(|(_, candidate)| candidate)
}

pub fn level(rule: &Rule) -> &'static str {
    match rule.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Pedantic => "pedantic",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(rules: &[&Rule]) -> String {
        let row = |rule: &&Rule| {
            let (summary, clauses) = (rule.summary().replace('|', "\\|"), rule.clauses.join(", "));
            format!("| `{}` | {} | {summary} | {clauses} |\n", rule.id, level(rule))
        };
        let rows: String = rules.iter().map(row).collect();
        format!("| Rule | Level | Finds | Clauses |\n|---|---|---|---|\n{rows}")
    }

    #[test]
    fn the_docs_list_every_rule() {
        let groups = smp_lint::all_rules().into_iter();
        let sections: String =
            groups.map(|(heading, rules)| format!("## {heading}\n\n{}\n", table(rules))).collect();
        crate::generated_docs::assert_current("docs/lint-rules.md", "rules", &sections);
    }

    #[test]
    fn an_id_names_one_rule_and_reads_well_in_an_option() {
        let mut seen = std::collections::HashSet::from(["warnings"]);
        for rule in all() {
            assert!(seen.insert(rule.id), "{} is taken", rule.id);
            let is_kebab = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
            assert!(rule.id.chars().all(is_kebab), "{}", rule.id);
        }
    }
}
