//! Keeps the list of calls in `docs/scenarios.md` true.

use super::language::Callee;

#[test]
fn the_docs_list_every_call() {
    let signatures: Vec<String> =
        Callee::all().map(|call| format!("`{}`", call.signature())).collect();
    crate::generated_docs::assert_current("docs/scenarios.md", "calls", &signatures.join(",\n"));
}
