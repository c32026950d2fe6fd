//! Turns the definitions of a schema into its model.

use rustc_hash::FxHashMap;

use super::definitions::{self, Part, SchemaError, XS};
use super::lexical::{BUILT_IN, Space};
use super::model::{Attribute, Body, Complex, Element, Name, Schema, Simple, Slot, Type, TypeId};
use super::pattern;

type Result<T> = std::result::Result<T, SchemaError>;

/// Of bases and groups. Only a circular definition goes deeper.
const NESTING_LIMIT: usize = 32;

/// The first of the built-in types.
const STRING: TypeId = 0;

#[derive(Default)]
struct Compiler<'a> {
    ids: FxHashMap<Name, TypeId>,
    built: Vec<Option<Type>>,
    /// Of the types that follow the built-in ones.
    sources: Vec<Part<'a>>,
    /// The other global definitions, by kind and name.
    globals: FxHashMap<(&'a str, Name), Part<'a>>,
}

impl Schema {
    /// Compiles the file `entry` of `files`, which are paths and their texts.
    pub fn compile(entry: &str, files: &[(&str, &str)]) -> Result<Self> {
        let files = definitions::read(entry, files)?;
        let parts = files.iter().flat_map(|file| file.root().children());
        let parts = parts.filter(|part| !matches!(part.kind(), "import" | "include"));
        let mut compiler = Compiler::default();
        compiler.add_built_in_types();
        parts.clone().try_for_each(|part| compiler.declare(part))?;
        for id in 0..compiler.built.len() {
            compiler.build(id, 0)?;
        }
        let (mut elements, mut attributes) = (Vec::new(), Vec::new());
        for part in parts {
            match part.kind() {
                "element" => elements.push(compiler.element(part, true)?),
                "attribute" => attributes.push(compiler.attribute(part, true)?),
                _ => {}
            }
        }
        let types: Vec<Type> = compiler.built.into_iter().flatten().collect();
        let mut types_by_local_name = FxHashMap::<String, Vec<TypeId>>::default();
        for (id, built) in types.iter().enumerate() {
            types_by_local_name.entry(built.name.local.clone()).or_default().push(id);
        }
        Ok(Self { types, types_by_local_name, elements, attributes })
    }
}

impl<'a> Compiler<'a> {
    fn add_built_in_types(&mut self) {
        for (id, &(local, base, lexical)) in BUILT_IN.iter().enumerate() {
            let space = match local {
                "string" => Space::Preserve,
                "normalizedString" => Space::Replace,
                _ => Space::Collapse,
            };
            let (patterns, choices, is_id) = (Vec::new(), Vec::new(), local == "ID");
            let body = Body::Simple(Simple {
                lexical,
                space,
                is_id,
                patterns,
                choices,
                min_length: 0,
                max_length: None,
                description: None,
            });
            let (name, base) =
                (Name::new(Some(XS), local), BUILT_IN.iter().position(|t| t.0 == base));
            self.ids.insert(name.clone(), id);
            self.built.push(Some(Type { name, base, is_abstract: false, body }));
        }
    }

    fn declare(&mut self, part: Part<'a>) -> Result<()> {
        part.forbid(&["ref", "minOccurs", "maxOccurs", "use", "fixed"])?;
        let name = Name::new(part.target(), part.require("name")?);
        let is_repeated = if matches!(part.kind(), "simpleType" | "complexType") {
            self.sources.push(part);
            self.built.push(None);
            self.ids.insert(name, self.built.len() - 1).is_some()
        } else {
            self.globals.insert((part.kind(), name), part).is_some()
        };
        if is_repeated { Err(part.error("its name is defined twice")) } else { Ok(()) }
    }

    fn type_id(&self, part: Part, attribute: &str) -> Result<TypeId> {
        let name = part.reference(attribute)?;
        let unknown = || part.error(&format!("the type `{}` is unknown", name.local));
        self.ids.get(&name).copied().ok_or_else(unknown)
    }

    fn referenced(&self, part: Part<'a>) -> Result<Part<'a>> {
        part.forbid(&["name", "type"])?;
        let found = self.globals.get(&(part.kind(), part.reference("ref")?));
        let found = found.filter(|_| part.children().next().is_none());
        found.copied().ok_or_else(|| part.error("it must refer to a definition, and be empty"))
    }

    fn build(&mut self, id: TypeId, depth: usize) -> Result<&Type> {
        let built = match self.built[id].take() {
            Some(built) => built,
            None => self.define(self.sources[id - BUILT_IN.len()], depth)?,
        };
        Ok(self.built[id].insert(built))
    }

    fn define(&mut self, part: Part<'a>, depth: usize) -> Result<Type> {
        if depth > NESTING_LIMIT {
            return Err(part.error("it is defined by itself"));
        }
        let derivation = match part.kind() {
            "simpleType" => Some(part.only_child()?),
            _ if part.children().any(|child| child.kind().ends_with("Content")) => {
                Some(part.only_child()?.only_child()?)
            }
            _ => None,
        };
        let base = derivation.map(|derivation| self.type_id(derivation, "base")).transpose()?;
        let inherited = match base {
            Some(base) => self.build(base, depth + 1)?.body.clone(),
            None => Body::Complex(Complex::default()),
        };
        let content = derivation.unwrap_or(part);
        let is_text = part.children().any(|child| child.kind() == "simpleContent");
        let inherited = match (is_text, base) {
            (false, _) => inherited,
            (true, Some(STRING)) => Body::Complex(Complex { is_text, ..Complex::default() }),
            (true, _) => return Err(part.error("simple content is supported on `string` only")),
        };
        let body = match (inherited, part.kind()) {
            (Body::Simple(simple), "simpleType") => {
                let description = part.documentation().map(str::to_owned);
                Body::Simple(Simple { description, ..restrict(simple, content)? })
            }
            (Body::Complex(mut complex), "complexType") => {
                self.extend(&mut complex, content, depth)?;
                check_supported(&complex, part)?;
                Body::Complex(complex)
            }
            _ => return Err(part.error("its base is of another kind")),
        };
        let name = Name::new(part.target(), part.require("name")?);
        Ok(Type { name, base, is_abstract: part.switch("abstract", "true", "false")?, body })
    }

    fn extend(&mut self, complex: &mut Complex, parent: Part<'a>, depth: usize) -> Result<()> {
        if depth > NESTING_LIMIT {
            return Err(parent.error("it is defined by itself"));
        }
        for part in parent.children() {
            let (min, max) = (part.number("minOccurs")?, part.number("maxOccurs")?);
            if max < min.max(1) {
                return Err(part.error("`maxOccurs` is too small"));
            }
            let is_attribute = part.kind().starts_with("attribute");
            if (complex.is_text || complex.ends_outside.is_some()) && !is_attribute {
                return Err(part.error("only attributes are supported here"));
            }
            match part.kind() {
                "sequence" => self.extend(complex, part, depth)?,
                "group" | "attributeGroup" => {
                    self.extend(complex, self.referenced(part)?, depth + 1)?
                }
                "attribute" => complex.attributes.push(self.attribute(part, false)?),
                "element" => {
                    complex.slots.push(Slot {
                        elements: vec![self.element(part, false)?],
                        min,
                        max,
                    });
                }
                "choice" => {
                    part.children().try_for_each(|one| one.forbid(&["minOccurs", "maxOccurs"]))?;
                    let elements = part.children().map(|one| self.element(one, false));
                    complex.slots.push(Slot {
                        elements: elements.collect::<Result<_>>()?,
                        min,
                        max,
                    });
                }
                "any"
                    if (min, max, part.get("processContents")) == (0, usize::MAX, Some("lax")) =>
                {
                    match (part.get("namespace"), part.target()) {
                        (None, _) => complex.is_open = true,
                        (Some("##other"), Some(own)) => complex.ends_outside = Some(own.to_owned()),
                        _ => return Err(part.error("this `namespace` is not supported")),
                    }
                }
                _ => return Err(part.error("this form of it is not supported")),
            }
        }
        Ok(())
    }

    fn element(&self, part: Part, is_global: bool) -> Result<Element> {
        part.forbid(if is_global { &[] } else { &["abstract"] })?;
        let is_qualified = part.qualifies_elements()? || is_global;
        Ok(Element {
            name: Name::new(part.target().filter(|_| is_qualified), part.require("name")?),
            type_id: self.type_id(part, "type")?,
            default: part.get("default").map(str::to_owned),
            is_abstract: part.switch("abstract", "true", "false")?,
        })
    }

    fn attribute(&mut self, part: Part<'a>, is_global: bool) -> Result<Attribute> {
        let is_reference = part.get("ref").is_some();
        let declaration = if is_reference { self.referenced(part)? } else { part };
        let namespace = declaration.target().filter(|_| is_global || is_reference);
        let type_id = self.type_id(declaration, "type")?;
        let source = type_id.checked_sub(BUILT_IN.len()).map(|index| self.sources[index]);
        if source.is_some_and(|source| source.kind() != "simpleType") {
            return Err(part.error("its type must be simple"));
        }
        if !matches!(&self.build(type_id, 0)?.body, Body::Simple(s) if s.lexical.is_textual()) {
            part.forbid(&["fixed"])?;
        }
        Ok(Attribute {
            name: Name::new(namespace, declaration.require("name")?),
            type_id,
            is_required: part.switch("use", "required", "optional")?,
            fixed: part.get("fixed").map(str::to_owned),
        })
    }
}

fn restrict(mut simple: Simple, restriction: Part) -> Result<Simple> {
    let (mut patterns, mut choices) = (Vec::new(), Vec::new());
    for facet in restriction.children() {
        let value = facet.require("value")?;
        match facet.kind() {
            "pattern" => patterns.push(value),
            _ if !simple.lexical.is_textual() => {
                return Err(facet.error("it is supported on text only"));
            }
            "enumeration" => choices.push(value.to_owned()),
            "maxLength" => simple.max_length = Some(facet.number("value")?),
            _ => simple.min_length = facet.number("value")?,
        }
    }
    if !patterns.is_empty() {
        let either = patterns.join("|");
        let compiled = pattern::compile(&either).map_err(|cause| restriction.error(&cause))?;
        simple.patterns.push((either, compiled));
    }
    if !choices.is_empty() {
        simple.choices = choices;
    }
    Ok(simple)
}

fn check_supported(complex: &Complex, part: Part) -> Result<()> {
    fn repeats<'n>(names: impl Iterator<Item = &'n Name> + Clone) -> bool {
        let mut numbered = names.clone().enumerate();
        numbered.any(|(index, name)| names.clone().take(index).any(|n| n.local == name.local))
    }
    if repeats(complex.elements().map(|e| &e.name))
        || repeats(complex.attributes.iter().map(|a| &a.name))
    {
        Err(part.error("two elements or two attributes of one name are not supported"))
    } else if part.switch("mixed", "true", "false")? != complex.is_open
        || (complex.is_open && !complex.slots.is_empty())
    {
        Err(part.error("`mixed` and <any> are supported only together, with no other element"))
    } else {
        Ok(())
    }
}
