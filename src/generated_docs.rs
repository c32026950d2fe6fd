//! Test support: holds the generated parts of the docs against their source.
#![forbid(unsafe_code)]

use std::path::Path;

/// The part lies between `<!-- name -->` and `<!-- /name -->`. `SMP_CONFORM_BLESS=1` rewrites it.
pub fn assert_current(page: &str, name: &str, content: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(page);
    let text = std::fs::read_to_string(&path).unwrap();
    let (opener, closer) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let (before, rest) = text.split_once(&opener).expect("an opening marker");
    let (_, after) = rest.split_once(&closer).expect("a closing marker");
    let current = format!("{before}{opener}{}\n{closer}{after}", content.trim_end());
    if std::env::var_os("SMP_CONFORM_BLESS").is_some() {
        std::fs::write(&path, current).unwrap();
    } else {
        assert!(text == current, "{page} is stale: run the tests with SMP_CONFORM_BLESS=1");
    }
}
