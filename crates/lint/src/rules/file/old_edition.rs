use smp_artefacts::ecoa::Recognised;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa;

rule! {
    /// A file is of SMP2, of a draft from before the ECSS standard, or of ECOA before AS7.
    ///
    /// Those editions have their own schemas, with namespaces under `http://www.esa.int/`. A loader
    /// of ECSS SMP need not read them, and nothing else in the file is checked. ECOA AS6 has
    /// another component model than AS7, so only its type libraries are checked.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Catalogue:Catalogue xmlns:Catalogue="http://www.esa.int/2005/10/Smdl/Catalogue">
    /// ```
    ///
    /// Fix: migrate the file to ECSS SMP, or to AS7, with the tool that made it.
    "old-edition", Error, []
}

/// Whether it reported the file.
pub(super) fn check(root: Node, findings: &mut Findings) -> bool {
    let of_ecoa = match root.document().ecoa() {
        Some(Recognised::OtherAs6) => Some("ECOA AS6"),
        Some(Recognised::BeforeAs6) => Some("an ECOA edition before AS6"),
        _ => None,
    };
    if let Some(edition) = of_ecoa {
        let message =
            format!("this file is of {edition}; only AS7 files and AS6 type libraries are checked");
        findings.add(&RULE, root.span(), message).standard = Some(ecoa::STANDARD);
        return true;
    }
    let Some(edition) = root.namespace().and_then(edition) else { return false };
    let message = format!(
        "this file is of {edition}; only ECSS SMP, in its 2020 and 2025 editions, is checked"
    );
    findings.add(&RULE, root.span(), message);
    true
}

fn edition(namespace: &str) -> Option<String> {
    let mut parts = namespace.strip_prefix("http://www.esa.int/")?.split('/');
    let (year, month, area) = (parts.next()?, parts.next()?, parts.next()?);
    if !["Smdl", "Smp", "Core"].contains(&area) {
        return None;
    }
    Some(match (year.parse::<u16>().ok()?, month) {
        (2005, "10") => "SMP2 1.2 (2005/10)".to_owned(),
        (..=2005, _) => format!("an SMP2 edition before 1.2 ({year}/{month})"),
        _ => format!("a draft between SMP2 and the ECSS standard ({year}/{month})"),
    })
}
