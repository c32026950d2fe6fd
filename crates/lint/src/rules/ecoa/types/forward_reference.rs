use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A type is used above its definition.
    ///
    /// The standard asks for types that are already defined, but published projects do not keep to
    /// that order, and generators sort the types.
    ///
    /// Example: the record `Tally` has a field of type `Count`, which the file defines further down.
    ///
    /// Fix: move the definition up.
    "ecoa-forward-reference", Pedantic, ["ecoa 9.3.3"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types().filter(|(_, ty)| ty.cycle.is_none()) {
        for name in ty.shape.parts() {
            let Some(used) = name.target.map(|id| &types[id]) else { continue };
            if used.library == ty.library && used.name.span > ty.name.span {
                let message = format!("`{}` is used before it is defined", name.text);
                findings
                    .add(&RULE, name.span, message)
                    .related(used.name.span, "it is defined here");
            }
        }
    }
}
