//! Keeps the lists of calls in `docs/scenario-calls.md` true.

use super::edition::Edition;
use crate::generated_docs::assert_current;

#[test]
fn the_docs_list_every_call() {
    let signatures = |edition: Edition| -> Vec<String> {
        edition.callees().map(|call| format!("`{}`", call.signature())).collect()
    };
    assert_current("docs/scenario-calls.md", "calls", &signatures(Edition::Ecss).join(",\n"));
    assert_current("docs/scenario-calls.md", "smp2-calls", &signatures(Edition::Smp2).join(",\n"));
}
