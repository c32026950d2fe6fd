//! Rules on libraries, types and constants (9).

mod array_size;
mod as6_enum_order;
mod below_minimum;
mod constant_value;
mod duplicate_field;
mod duplicate_type;
mod enum_base;
mod enum_order;
mod enum_value;
mod forward_reference;
mod hidden_basic_type;
mod library_cycle;
pub(super) mod numbers;
mod recursive_definition;
mod repeated_when;
mod reserved_library;
mod simple_base;
mod simple_range;
pub(super) mod unknown_constant;
pub(super) mod unknown_library;
mod unknown_type;
mod variant_selector;
mod variant_when;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] = &[
    &reserved_library::RULE,
    &unknown_library::RULE,
    &unknown_type::RULE,
    &unknown_constant::RULE,
    &recursive_definition::RULE,
    &library_cycle::RULE,
    &forward_reference::RULE,
    &duplicate_type::RULE,
    &duplicate_field::RULE,
    &hidden_basic_type::RULE,
    &simple_base::RULE,
    &simple_range::RULE,
    &below_minimum::RULE,
    &enum_base::RULE,
    &enum_order::RULE,
    &as6_enum_order::RULE,
    &enum_value::RULE,
    &variant_selector::RULE,
    &variant_when::RULE,
    &repeated_when::RULE,
    &array_size::RULE,
    &constant_value::RULE,
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    reserved_library::check(scope, findings);
    unknown_library::check(scope, findings);
    unknown_type::check(scope, findings);
    unknown_constant::check(scope, findings);
    recursive_definition::check(scope, findings);
    library_cycle::check(scope, findings);
    forward_reference::check(scope, findings);
    duplicate_type::check(scope, findings);
    duplicate_field::check(scope, findings);
    hidden_basic_type::check(scope, findings);
    simple_base::check(scope, findings);
    simple_range::check(scope, findings);
    below_minimum::check(scope, findings);
    enum_base::check(scope, findings);
    enum_order::check(scope, findings);
    enum_value::check(scope, findings);
    variant_selector::check(scope, findings);
    variant_when::check(scope, findings);
    repeated_when::check(scope, findings);
    array_size::check(scope, findings);
    constant_value::check(scope, findings);
}
