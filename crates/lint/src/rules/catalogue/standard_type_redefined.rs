use std::collections::HashMap;

use smp_artefacts::catalogue::standard::FILE_NAME;
use smp_artefacts::catalogue::{Origin, Shape, Type, TypeModel, name_of};
use smp_artefacts::xml::Document;

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A catalogue defines for itself what the standard catalogue defines.
    ///
    /// Models of different suppliers fit together only if they share the standard types. A copy of
    /// the standard catalogue is not reported.
    ///
    /// Example: a project catalogue has its own `PrimitiveType` named `Int32`.
    ///
    /// Fix: remove the type, and link to `http://www.ecss.nl/smp/2019/Smdl#Smp.Int32` or its like.
    "standard-type-redefined", Error, ["smp-l1 5.4.1.2.1.a"]
}

pub(super) fn check(model: &TypeModel, findings: &mut Findings) {
    let built_in = model.types().iter().filter(|ty| ty.origin == Origin::BuiltIn);
    let standard: HashMap<&str, &Type> =
        built_in.map(|ty| (ty.qualified_name.as_str(), ty)).collect();
    for ty in model.types().iter().filter(|ty| ty.origin == Origin::Given) {
        let is_standard = standard.contains_key(ty.qualified_name.as_str())
            || matches!(ty.shape, Shape::Primitive(_));
        if is_standard && !is_standard_catalogue(ty.node.document()) {
            let message =
                format!("`{}` is a type of the standard catalogue, and must be linked to", ty.name);
            findings.add(&RULE, at(ty.node, "Name"), message);
        }
    }
}

fn is_standard_catalogue(document: &Document) -> bool {
    name_of(document.root()) == "ecss_smp_smp" || document.source().path.ends_with(FILE_NAME)
}
