//! How C names a model's types, and the descriptions that let a probe print and parse them.

use smp_artefacts::ecoa::{Basic, Field, Ref, Shape, TypeId, Types};

use super::indent;

/// Collects a description of each type that it is asked about.
pub(super) struct CTypes<'a> {
    types: &'a Types,
    described: Vec<TypeId>,
    /// Each type after its parts.
    pub descriptions: String,
}

pub(super) struct CType {
    pub name: String,
    /// The name of its `ProbeType`.
    pub description: String,
    is_scalar: bool,
}

/// A parameter of an operation. Its variable has a prefix, so that no name is taken already.
pub(super) struct Parameter {
    pub name: String,
    pub variable: String,
    pub ty: CType,
}

impl<'a> CTypes<'a> {
    pub fn new(types: &'a Types) -> Self {
        Self { types, described: Vec::new(), descriptions: String::new() }
    }

    pub fn parameters(&mut self, prefix: &str, fields: &[Field]) -> Vec<Parameter> {
        let parameter = |field: &Field| Parameter {
            name: field.name.text.clone(),
            variable: format!("{prefix}_{}", field.name.text),
            ty: self.of(&field.ty),
        };
        fields.iter().map(parameter).collect()
    }

    pub fn of(&mut self, reference: &Ref<TypeId>) -> CType {
        let id = reference.target.expect("an application's references are resolved");
        let types = self.types;
        let (library, local) = (&types[types[id].library].name, &types[id].name.text);
        let (name, description) = match types[id].shape {
            Shape::Basic(basic) => {
                (format!("SHIM_BASIC({})", basic.name()), format!("type_{}", basic.name()))
            }
            _ => (format!("SHIM_TYPE({library}, {local})"), format!("type_{library}__{local}")),
        };
        let ty = CType { name, description, is_scalar: types[id].basic.is_some() };
        if !self.described.contains(&id) {
            self.described.push(id);
            let layout = self.layout(id, &ty);
            self.descriptions +=
                &format!("static const ProbeType {} =\n    {layout};\n", ty.description);
        }
        ty
    }

    fn layout(&mut self, id: TypeId, ty: &CType) -> String {
        let (types, name) = (self.types, &ty.name);
        let members = match &types[types[id].underlying.unwrap_or(id)].shape {
            Shape::Array { item, max, is_fixed } => {
                let kind = if *is_fixed { "FIXED" } else { "VARIABLE" };
                let (item, count) = (self.of(item).description, max.count().unwrap_or(0));
                return format!("PROBE_{kind}_ARRAY_OF({name}, {item}, {count})");
            }
            Shape::Record { fields } => {
                fields.iter().map(|field| self.member(name, "", field, "PROBE_ALWAYS, 0")).collect()
            }
            Shape::Variant { selector, fields, members, default } => {
                let union = format!("SHIM_UNION({}).", selector.name.text);
                let mut lines = Vec::new();
                for field in [selector].into_iter().chain(fields) {
                    lines.push(self.member(name, "", field, "PROBE_ALWAYS, 0"));
                }
                for member in members {
                    let when = format!("PROBE_WHEN, {}", member.when.target.unwrap_or(0));
                    lines.push(self.member(name, &union, &member.field, &when));
                }
                if let Some(field) = default {
                    lines.push(self.member(name, &union, field, "PROBE_OTHERWISE, 0"));
                }
                lines
            }
            Shape::Basic(_) | Shape::Simple { .. } | Shape::Enum { .. } => {
                let kind = match types[id].basic {
                    Some(Basic::Float32 | Basic::Double64) => "REAL",
                    Some(Basic::Int8 | Basic::Int16 | Basic::Int32 | Basic::Int64) => "SIGNED",
                    _ => "UNSIGNED",
                };
                return format!("PROBE_SCALAR(PROBE_{kind}, {name})");
            }
        };
        let list = format!("members_of_{}", ty.description);
        self.descriptions +=
            &format!("static const ProbeMember {list}[] = {{\n{}}};\n", indent(&members));
        format!("PROBE_RECORD_OF({name}, {list})")
    }

    fn member(&mut self, record: &str, union: &str, field: &Field, presence: &str) -> String {
        let (description, name) = (self.of(&field.ty).description, &field.name.text);
        format!("{{&{description}, offsetof({record}, {union}{name}), {presence}}},")
    }
}

/// Scalars go in by value, and all else by address.
impl Parameter {
    pub fn as_input(&self) -> String {
        let Self { variable, ty, .. } = self;
        if ty.is_scalar {
            format!("{} {variable}", ty.name)
        } else {
            format!("const {} *{variable}", ty.name)
        }
    }

    /// Adds it to the fields of a visit.
    pub fn put_input(&self) -> String {
        let Self { name, variable, ty } = self;
        let address = if ty.is_scalar { "&" } else { "" };
        format!("probe_put(&fields, \"{name}\", &{}, {address}{variable});", ty.description)
    }

    /// Declares it, with the value that the call gives.
    pub fn take(&self) -> String {
        let Self { name, variable, ty } = self;
        let take = format!("probe_take(call, \"{name}\", &{}, &{variable});", ty.description);
        format!("{} {variable};\n{take}", ty.name)
    }

    pub fn as_argument(&self) -> String {
        format!("{}{}", if self.ty.is_scalar { "" } else { "&" }, self.variable)
    }
}
