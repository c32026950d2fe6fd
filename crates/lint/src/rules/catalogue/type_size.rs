use smp_artefacts::catalogue::{Type, TypeKind, number};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An array has no items, or a string a negative length.
    ///
    /// An array needs a size of at least 1, and a string a length of at least 0.
    ///
    /// Example: `<Type xsi:type="Types:Array" Size="0" ...>`.
    ///
    /// Fix: give the real size.
    "type-size", Error, ["smp-l1 5.4.1.2.2.a", "smp-l1 5.4.1.2.2.e"]
}

pub(super) fn check(ty: &Type, findings: &mut Findings) {
    let (name, least, clause) = match ty.kind {
        TypeKind::Array => ("Size", 1, "smp-l1 5.4.1.2.2.a"),
        TypeKind::String => ("Length", 0, "smp-l1 5.4.1.2.2.e"),
        _ => return,
    };
    if let Some(size) = number::<i64>(ty.node, name).filter(|size| *size < least) {
        let message =
            format!("the {name} of `{}` is {size}, and must be at least {least}", ty.name);
        findings.add(&RULE, at(ty.node, name), message).clause(clause);
    }
}
