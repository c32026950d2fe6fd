//! Holds the values of an assembly against their types.

use smp_artefacts::catalogue::TypeId;
use smp_artefacts::xml::Node;

use super::site::Site;
use crate::finding::Findings;
use crate::rules::value::check_value;

/// The clause and the error kind of a value that does not fit.
type Role = (&'static str, &'static str);

pub(super) const FIELD: Role = ("smp-l2 5.2.2.2.a", "AEK_FieldTypeMismatch");
pub(super) const PROPERTY: Role = ("smp-l2 5.2.3.2.e", "AEK_PropertyTypeMismatch");
pub(super) const PARAMETER: Role = ("smp-l2 5.2.4.2.h", "AEK_OperationParameterTypeMismatch");
pub(super) const RETURN: Role = ("smp-l2 5.2.4.2.h", "AEK_OperationReturnTypeMismatch");

pub(super) fn check(
    site: Site,
    value: Node,
    ty: Option<TypeId>,
    member: &str,
    (clause, error_kind): Role,
    findings: &mut Findings,
) {
    let Some(ty) = ty else { return };
    check_value(site.types, value, Some(site.arguments), ty, findings, &|finding| {
        (finding.clause, finding.error_kind) = (Some(clause), Some(error_kind));
        finding.instance_path(site.path_below(member));
    });
}
