use smp_artefacts::links::Href;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link names a file that is neither beside the linking file nor in a search path.
    ///
    /// What the link should define is missing from the delivery, and nothing that depends on it can
    /// be checked. A file gets one finding for each missing document, at its first link. Nothing is
    /// fetched; the standard catalogue is built in.
    ///
    /// Example: `xlink:href="power.smpcat#Battery"`, with no `power.smpcat` at hand.
    ///
    /// Fix: deliver the file, mend its name, or name its folder with `--search-path`.
    "unresolved-document", Error, [
        "smp-l1 5.4.1.2.1.e", "smp-l1 5.4.1.3.a", "smp-l1 5.4.1.3.e",
        "smp-l1 5.4.1.3.f", "smp-l1 6.2.5.d",
    ]
}

/// `links` all name the same document.
pub(super) fn report(links: &[Node], findings: &mut Findings) {
    let Some((link, href)) = links.first().and_then(|link| Some((link, link.href()?))) else {
        return;
    };
    let name = Href::parse(href.value).document;
    let mut message = format!("cannot find `{name}` beside this file or in a search path");
    if links.len() > 1 {
        message += &format!("; {} links lead there", links.len());
    }
    let folder = link.document().source().path.with_file_name(".");
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let neighbours = entries.filter_map(|entry| entry.file_name().into_string().ok());
    // Only the stems are compared, or a shared suffix would make any short name seem near.
    let (stem, suffix) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let stems = neighbours.filter_map(|other| other.strip_suffix(suffix).map(str::to_owned));
    let finding = findings.add(&RULE, href.span, message).suggest(stem, stems);
    finding.suggestion.iter_mut().for_each(|stem| stem.push_str(suffix));
}
