use std::collections::HashSet;

use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An element of a catalogue is named by a keyword of C++11.
    ///
    /// Its generated code would not compile. A return parameter may be named `return`, as in the
    /// standard catalogue.
    ///
    /// Example: `<Field Name="switch" ...>`.
    ///
    /// Fix: choose another name.
    "keyword-as-name", Error, ["smp-l1 5.4.1.2.3.d"]
}

const KEYWORDS: &str = "\
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t \
    char32_t class compl const const_cast constexpr continue decltype default delete do double \
    dynamic_cast else enum explicit export extern false float for friend goto if inline int \
    long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected \
    public register reinterpret_cast return short signed sizeof static static_assert \
    static_cast struct switch template this thread_local throw true try typedef typeid \
    typename union unsigned using virtual void volatile wchar_t while xor xor_eq";

pub(super) fn check(catalogue: &Document, findings: &mut Findings) {
    let keywords: HashSet<&str> = KEYWORDS.split(' ').collect();
    for node in catalogue.root().descendants().filter(|node| node.name() != "Platform") {
        let Some(name) = node.attribute("Name").filter(|name| keywords.contains(name.value)) else {
            continue;
        };
        if name.value != "return"
            || node.attribute("Direction").is_none_or(|direction| direction.value != "return")
        {
            findings.add(&RULE, name.span, format!("`{}` is a C++ keyword", name.value));
        }
    }
}
