//! What a model publishes from inside its `Publish` (5.3.9).

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample::select;

use super::types::{KINDS, Kind, Registry, Shape, Type};

pub type Name = &'static str;

pub const FIELDS: [Name; 4] = ["x", "x2", "X", "y"];
pub const OPERATIONS: [Name; 2] = ["go", "go2"];
pub const PARAMETERS: [Name; 4] = ["a", "a2", "A", "b"];
pub const PROPERTIES: [Name; 2] = ["level", "Level"];
const INVALID: Name = "1st";
const UNKNOWN: Type = Type::Registered("Unknown");
const VIEWS: [&str; 4] = ["VK_All", "VK_Expert", "VK_Debug", "VK_None"];
const ACCESS: [&str; 3] = ["AK_ReadWrite", "AK_ReadOnly", "AK_WriteOnly"];
const RETURN: &str = "PDK_Return";
const DIRECTIONS: [&str; 4] = ["PDK_In", "PDK_Out", "PDK_InOut", RETURN];

#[derive(Debug, Clone, Copy)]
pub enum Form {
    Primitive(Kind),
    Typed(Type),
    ByType(Type),
    /// An array of primitives with no registered type.
    Row(Kind, usize),
}

#[derive(Debug, Clone)]
pub enum Declaration {
    Field { name: Name, form: Form, view: &'static str, flags: Vec<&'static str> },
    Operation { name: Name, view: &'static str },
    Parameter { operation: Name, name: Name, of: Type, direction: &'static str },
    Property { name: Name, of: Type, access: &'static str, view: &'static str },
    Unpublish,
}

#[derive(Debug, Clone, Default)]
pub struct Operation {
    pub parameters: Vec<(Name, Kind)>,
    pub result: Option<(Name, Kind)>,
}

/// What one model has published.
#[derive(Debug, Clone, Default)]
pub struct Members {
    pub fields: BTreeMap<Name, (Form, Shape)>,
    pub operations: BTreeMap<Name, Operation>,
    pub properties: Vec<Name>,
}

impl Form {
    fn shape(self, registry: &Registry) -> Option<Shape> {
        match self {
            Self::Primitive(kind) => Some(Shape::Simple(kind)),
            Self::Typed(of) | Self::ByType(of) => registry.shape(of),
            Self::Row(kind, count) => Some(Shape::SimpleArray(kind, count)),
        }
    }

    /// The clause, the call, and its arguments between the name and the options.
    pub fn call(self) -> (&'static str, &'static str, String) {
        match self {
            Self::Primitive(kind) => ("5.3.9.1.c", "PublishField", format!("PTK_{kind}")),
            Self::Typed(of) => ("5.3.9.1.d", "PublishTypedField", of.text()),
            Self::ByType(of) => ("5.3.10.2.d", "PublishByType", of.text()),
            Self::Row(kind, count) => {
                ("5.3.9.1.f", "PublishSimpleArray", format!("{count}, PTK_{kind}"))
            }
        }
    }
}

pub fn declarations(registry: &Registry) -> BoxedStrategy<Declaration> {
    let (kind, view) = (|| select(&KINDS[..]), || select(&VIEWS[..]));
    let name = |names: &'static [Name]| prop_oneof![12 => select(names), 1 => Just(INVALID)];
    let simple = || prop_oneof![9 => kind().prop_map(Type::Primitive), 1 => Just(UNKNOWN)];
    let form = prop_oneof![
        3 => kind().prop_map(Form::Primitive),
        10 => registry.types().prop_map(Form::Typed),
        4 => registry.types().prop_map(Form::ByType),
        2 => (kind(), 1..4usize).prop_map(|(kind, count)| Form::Row(kind, count)),
        1 => Just(Form::Typed(UNKNOWN)),
    ];
    let flags = proptest::sample::subsequence(&["transient", "input", "output"][..], 0..=3);
    let parameter = (select(&OPERATIONS[..]), name(&PARAMETERS), simple(), select(&DIRECTIONS[..]));
    prop_oneof![
        12 => (name(&FIELDS), form, view(), flags)
            .prop_map(|(name, form, view, flags)| Declaration::Field { name, form, view, flags }),
        5 => (select(&OPERATIONS[..]), view())
            .prop_map(|(name, view)| Declaration::Operation { name, view }),
        40 => parameter.prop_map(|(operation, name, of, direction)| {
            Declaration::Parameter { operation, name, of, direction }
        }),
        3 => (select(&PROPERTIES[..]), simple(), select(&ACCESS[..]), view())
            .prop_map(|(name, of, access, view)| Declaration::Property { name, of, access, view }),
        1 => Just(Declaration::Unpublish),
    ]
    .boxed()
}

fn is_unknown(of: Type) -> bool {
    matches!(of, Type::Registered("Unknown"))
}

impl Members {
    /// The reasons to refuse a declaration, or `None` if what it does is open.
    pub fn faults(&self, registry: &Registry, it: &Declaration) -> Option<Vec<&'static str>> {
        let (is_taken, is_invalid, has_no_type) = match *it {
            Declaration::Field { name, form, .. } => {
                let has_no_type = matches!(form, Form::Typed(of) if is_unknown(of));
                let is_named_well = name != INVALID && !self.fields.contains_key(name);
                // No exception is named for `IType::Publish`.
                if (!has_no_type && form.shape(registry).is_none())
                    || (matches!(form, Form::ByType(_)) && !is_named_well)
                {
                    return None;
                }
                (self.fields.contains_key(name), name == INVALID, has_no_type)
            }
            // An operation that is published again may lose its parameters.
            Declaration::Operation { name, .. } => {
                let known = self.operations.get(name);
                let is_bare =
                    known.is_none_or(|it| it.parameters.is_empty() && it.result.is_none());
                return is_bare.then(Vec::new);
            }
            Declaration::Parameter { operation, name, of, direction } => {
                let Operation { parameters, result } = self.operations.get(operation)?;
                if direction == RETURN && result.is_some() {
                    return None;
                }
                let is_taken = parameters.iter().chain(result).any(|known| known.0 == name);
                (is_taken, name == INVALID, is_unknown(of))
            }
            Declaration::Property { of, .. } => (false, false, is_unknown(of)),
            Declaration::Unpublish => (false, false, false),
        };
        let faults = [
            (is_taken, "publishing under a name that is taken"),
            (is_invalid, "publishing under an invalid name"),
            (has_no_type, "publishing with an unknown type"),
        ];
        Some(faults.into_iter().filter_map(|(holds, fault)| holds.then_some(fault)).collect())
    }

    pub fn apply(&mut self, registry: &Registry, declaration: &Declaration) {
        if self.faults(registry, declaration).is_none_or(|faults| !faults.is_empty()) {
            return;
        }
        match *declaration {
            Declaration::Field { name, form, .. } => {
                self.fields.extend(form.shape(registry).map(|shape| (name, (form, shape))));
            }
            Declaration::Operation { name, .. } => {
                self.operations.entry(name).or_default();
            }
            Declaration::Parameter { operation, name, of: Type::Primitive(kind), direction } => {
                let operation = self.operations.entry(operation).or_default();
                match direction {
                    RETURN => operation.result = Some((name, kind)),
                    _ => operation.parameters.push((name, kind)),
                }
            }
            Declaration::Parameter { .. } => {}
            Declaration::Property { name, .. } => self.properties.push(name),
            Declaration::Unpublish => *self = Self::default(),
        }
    }
}

impl Declaration {
    /// The clause, the call, and its arguments.
    pub fn call(&self, owner: &str) -> (&'static str, &'static str, String) {
        match self {
            Self::Field { name, form, view, flags } => {
                let (clause, call, what) = form.call();
                let flags = flags.iter().map(|flag| format!(", {flag:?}")).collect::<Vec<_>>();
                (
                    clause,
                    call,
                    format!(r#""{owner}", "{name}", {what}, [{view}{}]"#, flags.concat()),
                )
            }
            Self::Operation { name, view } => {
                let arguments = format!(r#""{owner}", "{name}", "For {view}", {view}"#);
                ("5.3.9.1.i", "PublishOperation", arguments)
            }
            Self::Parameter { operation, name, of, direction } => {
                let arguments =
                    format!(r#""{owner}.{operation}", "{name}", {}, {direction}"#, of.text());
                ("5.3.9.2.b", "PublishParameter", arguments)
            }
            Self::Property { name, of, access, view } => {
                let arguments = format!(
                    r#""{owner}", "{name}", {}, {access}, "For {view}", {view}"#,
                    of.text()
                );
                ("5.3.9.1.j", "PublishProperty", arguments)
            }
            Self::Unpublish => ("5.3.9.1.q", "Unpublish", format!("{owner:?}")),
        }
    }
}
