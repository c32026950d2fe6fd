use smp_artefacts::catalogue::{MemberKind, TypeId};
use smp_artefacts::instances::{Object, Resolved};
use smp_artefacts::path::Path;
use smp_artefacts::xml::{Node, Text};

use super::values;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A field value in an assembly names a field of its instance, or a part of one.
    ///
    /// Inherited fields count. A value for any other name is left unresolved, which fails the load.
    ///
    /// Example: `<FieldValue Field="cuont"/>`, where the model has `count`.
    ///
    /// Fix: name a field of the model. If the model creates it at run time, allow this rule for the
    /// path.
    "unknown-field", Error,
    ["smp-l2 5.2.2.2.a", "smp-l2 5.2.6.2.c",
        "smp-l2 5.2.8.d"],
    ["AEK_FieldDoesNotExist"]
}

pub(super) fn check<'a>(site: Site<'_, 'a>, value: Node<'a>, findings: &mut Findings) {
    let Some(written) = value.attribute("Field") else {
        findings
            .add(&RULE, value.span(), "this value does not say which `Field` it is for")
            .instance_path(site.path());
        return;
    };
    let Some(name) = site.arguments.fill(written).filter(|_| site.tree[site.instance].ty.is_some())
    else {
        return;
    };
    let ty = if name.value.contains(['.', '/', '[']) {
        part(site, &name, findings)
    } else {
        site.member(MemberKind::Field, &name, &RULE, findings).ok().and_then(|field| field.ty)
    };
    values::check(site, value, ty, &name.value, values::FIELD, findings);
}

fn part(site: Site, name: &Text, findings: &mut Findings) -> Option<TypeId> {
    let problem = match Path::parse(&name.value) {
        Err(error) => format!("is not a path: {error}"),
        Ok(path) if path.has_parent_step() => "must not contain `..`".to_owned(),
        Ok(path) => match site.tree.resolve(site.types, site.instance, &path) {
            Ok(Resolved { object: Object::Field(part), .. }) => return part.ty,
            Ok(_) => "is not a field".to_owned(),
            Err(why) => {
                if !why.is_unknown() {
                    site.unresolved(&RULE, name, why, findings);
                }
                return None;
            }
        },
    };
    findings
        .add(&RULE, name.span, format!("`{}` {problem}", name.value))
        .instance_path(site.path_below(&name.value));
    None
}
