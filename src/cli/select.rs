//! Chooses the tests to run. Repeating an option widens the choice; different options narrow it.

use crate::clauses::is_under;
use crate::report::Selection;
use crate::suite::{Test, is_under_test};

#[derive(Debug, thiserror::Error)]
pub enum SelectionError {
    #[error("there are no tests")]
    NoTests,
    #[error("there are no tests for the standard `{0}`")]
    NoTestsOfStandard(String),
    #[error("no test covers the clause `{0}`; `smp-conform --list` shows tests and their clauses")]
    UnknownClause(String),
    #[error("there is no test `{id}`; {}", hint(similar.as_deref()))]
    UnknownTest { id: String, similar: Option<String> },
    #[error("the target does not claim `{standard}`; it claims {}", listed(claims))]
    NotClaimed { standard: String, claims: Vec<String> },
    #[error("there are no tests for this target, which claims {}", listed(.0))]
    NothingClaimed(Vec<String>),
    #[error("`{0}` selects no test together with the other options; a test must match each kind")]
    Disjoint(String),
}

fn hint(similar: Option<&str>) -> String {
    match similar {
        Some(id) => format!("did you mean `{id}`?"),
        None => "`smp-conform --list` shows the ids".to_owned(),
    }
}

fn listed(claims: &[String]) -> String {
    if claims.is_empty() { "no standard".to_owned() } else { format!("`{}`", claims.join("`, `")) }
}

/// One option with its value.
#[derive(Clone, Copy)]
enum Selector<'a> {
    Standard(&'a str),
    Clause(&'a str),
    Test(&'a str),
}

impl Selector<'_> {
    fn matches(self, test: &Test) -> bool {
        match self {
            Self::Standard(standard) => test.standard == standard,
            Self::Clause(prefix) => test.clauses.iter().any(|own| is_under(own, prefix)),
            Self::Test(id) if test.subject.is_some() => is_under_test(&test.id, id),
            Self::Test(id) => test.id == id,
        }
    }

    fn option(self) -> String {
        match self {
            Self::Standard(standard) => format!("--standard {standard}"),
            Self::Clause(prefix) => format!("--clause {prefix}"),
            Self::Test(id) => format!("--test {id}"),
        }
    }

    fn unknown(self, catalogue: &[Test]) -> SelectionError {
        match self {
            Self::Standard(standard) => SelectionError::NoTestsOfStandard(standard.into()),
            Self::Clause(prefix) => SelectionError::UnknownClause(prefix.into()),
            Self::Test(id) => {
                SelectionError::UnknownTest { id: id.into(), similar: similar_id(id, catalogue) }
            }
        }
    }
}

fn similar_id(id: &str, catalogue: &[Test]) -> Option<String> {
    let ids = || catalogue.iter().map(|test| &test.id);
    let nearest = ids().min_by_key(|other| strsim::levenshtein(id, other));
    let misspelt = nearest.filter(|other| strsim::levenshtein(id, other) <= 3);
    misspelt.or_else(|| ids().find(|other| other.contains(id))).cloned()
}

/// The chosen tests, in the catalogue's order. `claims` are the target's standards, if there is
/// a target. Every selector must choose something, so that a typing error cannot pass a delivery.
pub fn select(
    catalogue: &[Test],
    selection: &Selection,
    claims: Option<&[String]>,
) -> Result<Vec<Test>, SelectionError> {
    let kinds: [Vec<Selector>; 3] = [
        selection.standards.iter().map(|standard| Selector::Standard(standard)).collect(),
        selection.clauses.iter().map(|prefix| Selector::Clause(prefix)).collect(),
        selection.tests.iter().map(|id| Selector::Test(id)).collect(),
    ];
    let require_claim = |standard: &String| match claims {
        Some(claims) if !claims.contains(standard) => {
            Err(SelectionError::NotClaimed { standard: standard.clone(), claims: claims.to_vec() })
        }
        _ => Ok(()),
    };
    selection.standards.iter().try_for_each(require_claim)?;

    let wanted = |test: &&Test| {
        kinds.iter().all(|kind| kind.is_empty() || kind.iter().any(|one| one.matches(test)))
    };
    let claimed = |test: &&Test| claims.is_none_or(|claims| claims.contains(&test.standard));
    let chosen: Vec<Test> = catalogue.iter().filter(wanted).filter(claimed).cloned().collect();

    let selectors = || kinds.iter().flatten();
    if let Some(unknown) = selectors().find(|one| !catalogue.iter().any(|test| one.matches(test))) {
        return Err(unknown.unknown(catalogue));
    }
    if let Some(idle) = selectors().find(|one| !chosen.iter().any(|test| one.matches(test))) {
        let mut left_out = catalogue.iter().filter(wanted).filter(|test| idle.matches(test));
        left_out.try_for_each(|test| require_claim(&test.standard))?;
        return Err(SelectionError::Disjoint(idle.option()));
    }
    match claims {
        _ if !chosen.is_empty() => Ok(chosen),
        Some(claims) if !catalogue.is_empty() => Err(SelectionError::NothingClaimed(claims.into())),
        _ => Err(SelectionError::NoTests),
    }
}
