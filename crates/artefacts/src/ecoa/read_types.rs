//! Builds `Types`: first every name, then the constants, then the types that use them.

use std::collections::{HashMap, HashSet};

use super::{
    Basic, Constant, ConstantId, Edition, Field, Found, Label, LibraryId, Member, Number, Quantity,
    Shape, Type, TypeId, TypeLibrary, Types, Word, cycles,
};
use crate::Library;
use crate::xml::{Document, Node};

/// With the AS6 spelling of Part 4's examples, so that the wrong name is the only fault.
const TYPE_ELEMENTS: [&str; 8] = [
    "simple",
    "enum",
    "record",
    "variantRecord",
    "variantrecord",
    "array",
    "fixedArray",
    "fixedarray",
];

type Definitions<'a> = Vec<(LibraryId, Node<'a>)>;

/// `sources` are the names of libraries, each with its document if that can be read.
pub(super) fn read(files: &Library, sources: &[(&str, Option<&Document>)]) -> Types {
    let text = || include_bytes!("predefined.xml").to_vec();
    let predefined = files.document(files.load_from_memory("the library ECOA", text)).ok();
    let mut types = Types::default();
    let (mut type_nodes, mut constant_nodes, mut roots) = (Vec::new(), Vec::new(), Vec::new());
    for (name, document) in [("ECOA", predefined)].iter().chain(sources) {
        if let Some(document) = document {
            types.declare(name, document, &mut type_nodes, &mut constant_nodes);
            roots.push(document.root());
        } else {
            for spelling in [name.replace("__", "."), (*name).to_owned()] {
                types.libraries_by_name.entry(spelling).or_insert(None);
            }
        }
    }
    types.read_constants(&constant_nodes);
    for (index, (library, node)) in type_nodes.into_iter().enumerate() {
        let (name, shape) = match Basic::ALL.get(index) {
            Some(basic) => {
                (Word { text: basic.name().to_owned(), span: node.span() }, Shape::Basic(*basic))
            }
            None => (Word::name(node, "name"), types.shape(node, library)),
        };
        let (underlying, basic, range, cycle) = (None, None, None, None);
        types.types.push(Type { name, library, shape, underlying, basic, range, cycle });
    }
    types.derive();
    types.resolve_selectors();
    types.relate_libraries(&roots);
    types
}

impl Types {
    fn declare<'a>(
        &mut self,
        name: &str,
        document: &'a Document,
        types: &mut Definitions<'a>,
        constants: &mut Definitions<'a>,
    ) {
        let (id, root) = (LibraryId(self.libraries.len()), document.root());
        let edition = document.ecoa_kind().map_or(Edition::As7, |(_, edition)| edition);
        let mut library = TypeLibrary {
            name: if edition == Edition::As6 { name.replace("__", ".") } else { name.to_owned() },
            span: root.span(),
            edition,
            uses: Vec::new(),
            types: Vec::new(),
            constants: Vec::new(),
            needs: Vec::new(),
            cycle: None,
            types_by_name: HashMap::new(),
            constants_by_name: HashMap::new(),
        };
        let mut add_type = |name: String, node| {
            library.types.push(TypeId(types.len()));
            library.types_by_name.entry(name).or_insert(TypeId(types.len()));
            types.push((id, node));
        };
        if id == LibraryId::PREDEFINED {
            Basic::ALL.iter().for_each(|basic| add_type(basic.name().to_owned(), root));
        }
        for node in root.children().chain(root.children_named("types").flat_map(Node::children)) {
            let name = Word::name(node, "name").text;
            if TYPE_ELEMENTS.contains(&node.name()) {
                add_type(name, node);
            } else if node.name() == "constant" {
                library.constants.push(ConstantId(constants.len()));
                library.constants_by_name.entry(name).or_insert(ConstantId(constants.len()));
                constants.push((id, node));
            }
        }
        for spelling in [name, &library.name] {
            self.libraries_by_name.entry(spelling.to_owned()).or_insert(Some(id));
        }
        self.libraries.push(library);
    }

    fn read_constants(&mut self, nodes: &Definitions) {
        let read = |&(library, node): &(LibraryId, Node)| Constant {
            name: Word::name(node, "name"),
            library,
            ty: self.named(node, "type", Some(library)),
            value: self.quantity(Word::verbatim(node, "value"), library),
            cycle: None,
        };
        self.constants = nodes.iter().map(read).collect();
        let source = |constant: &Constant| Some(constant.value.constant.as_ref()?.target?.0);
        let edges: Vec<_> = self.constants.iter().map(|c| Vec::from_iter(source(c))).collect();
        let cycles = cycles::find(&edges);
        for index in cycles.order {
            self.constants[index].cycle = cycles.of[index];
            if let [source] = edges[index][..] {
                self.constants[index].value.value = self.constants[source].value.value;
            }
        }
    }

    fn quantity(&self, Word { text, span }: Word, from: LibraryId) -> Quantity {
        let name = text.trim().strip_prefix('%').and_then(|rest| rest.strip_suffix('%'));
        let constant = name.map(|name| {
            Word { text: name.to_owned(), span }
                .resolve(|name| self.find_constant(name, Some(from)))
        });
        let value = match (&constant, text.as_bytes()) {
            (Some(constant), _) => {
                constant.target.and_then(|id| self.constants.get(id.0)?.value.value)
            }
            (None, b"INF") => Some(Number::Real(f64::INFINITY)),
            (None, b"-INF") => Some(Number::Real(f64::NEG_INFINITY)),
            (None, b"NaN") => Some(Number::Real(f64::NAN)),
            (None, [b'\'', code, b'\'']) => Some(Number::Integer((*code).into())),
            // AS6 writes a character with no quotes.
            (None, [code]) if !code.is_ascii_digit() => Some(Number::Integer((*code).into())),
            (None, _) => Number::parse(text.trim()),
        };
        Quantity { text, span, constant, value }
    }

    fn shape(&self, node: Node, library: LibraryId) -> Shape {
        let from = Some(library);
        let quantity = |node, name| Some(self.quantity(Word::optional(node, name)?, library));
        match node.name() {
            "simple" => Shape::Simple {
                base: self.named(node, "type", from),
                min: quantity(node, "minRange"),
                max: quantity(node, "maxRange"),
            },
            "enum" => {
                let mut next = Some(0);
                let label = |node| {
                    let written = quantity(node, "valNum").or_else(|| quantity(node, "valnum"));
                    let value = written.as_ref().map_or(next, |written| written.value?.integer());
                    next = value.and_then(|value| value.checked_add(1));
                    Label { name: Word::name(node, "name"), written, value }
                };
                let labels = node.children_named("value").map(label).collect();
                Shape::Enum { base: self.named(node, "type", from), labels }
            }
            "record" => Shape::Record { fields: self.fields(node, "field", from) },
            "variantRecord" | "variantrecord" => {
                let member = |node| Member {
                    field: self.field(node, from),
                    when: Word::name(node, "when").resolve(|_| Found::Unknown),
                };
                Shape::Variant {
                    selector: Field {
                        name: Word::name(node, "selectName"),
                        ty: self.named(node, "selectType", from),
                    },
                    fields: self.fields(node, "field", from),
                    members: node.children_named("union").map(member).collect(),
                    default: node.child("default").map(|node| self.field(node, from)),
                }
            }
            element => {
                let item = if node.attribute("type").is_some() { "type" } else { "itemType" };
                Shape::Array {
                    item: self.named(node, item, from),
                    max: self.quantity(Word::verbatim(node, "maxNumber"), library),
                    is_fixed: element != "array",
                }
            }
        }
    }

    /// Works out what each type takes from its base.
    fn derive(&mut self) {
        let parts = |ty: &Type| ty.shape.parts().iter().filter_map(|p| Some(p.target?.0)).collect();
        let cycles = cycles::find(&self.types.iter().map(parts).collect::<Vec<_>>());
        for &index in &cycles.order {
            let this = Some(TypeId(index));
            let (underlying, basic, range) = match &self.types[index].shape {
                Shape::Basic(basic) => (this, Some(*basic), Some(basic.range())),
                Shape::Simple { base, min, max } => {
                    base.target.map_or((None, None, None), |base| {
                        let bound = |own: &Option<Quantity>, inherited| {
                            own.as_ref().and_then(|own| own.value).unwrap_or(inherited)
                        };
                        let Type { underlying, basic, range, .. } = self[base];
                        (
                            underlying,
                            basic,
                            range.map(|(low, high)| (bound(min, low), bound(max, high))),
                        )
                    })
                }
                Shape::Enum { base, .. } => {
                    let base = base.target.map(|base| &self[base]);
                    (this, base.and_then(|base| base.basic), base.and_then(|base| base.range))
                }
                _ => (this, None, None),
            };
            let ty = &mut self.types[index];
            (ty.underlying, ty.basic, ty.range, ty.cycle) =
                (underlying, basic, range, cycles.of[index]);
        }
        self.order = cycles.order.into_iter().map(TypeId).collect();
    }

    fn resolve_selectors(&mut self) {
        for index in 0..self.types.len() {
            let Type { shape: Shape::Variant { selector, members, .. }, library, .. } =
                &self.types[index]
            else {
                continue;
            };
            let resolve = |member: &Member| {
                let word = Word { text: member.when.text.clone(), span: member.when.span };
                word.resolve(|text| self.discrete(selector.ty.target, text, Some(*library)))
            };
            let resolved: Vec<_> = members.iter().map(resolve).collect();
            if let Shape::Variant { members, .. } = &mut self.types[index].shape {
                members.iter_mut().zip(resolved).for_each(|(member, when)| member.when = when);
            }
        }
    }

    fn relate_libraries(&mut self, roots: &[Node]) {
        for (index, root) in roots.iter().enumerate() {
            let library = &self.libraries[index];
            let shapes = library.types.iter().map(|id| &self[*id].shape);
            let constants = library.constants.iter().map(|id| &self[*id]);
            let types =
                shapes.clone().flat_map(Shape::parts).chain(constants.clone().map(|c| &c.ty));
            let quantities = shapes.flat_map(Shape::quantities).chain(constants.map(|c| &c.value));
            let mut needs: Vec<_> = (types
                .filter_map(|ty| Some((self[ty.target?].library, ty.span))))
            .chain(
                quantities
                    .filter_map(|q| Some((self[q.constant.as_ref()?.target?].library, q.span))),
            )
            .collect();
            needs.sort_by_key(|(_, span)| *span);
            let mut seen = HashSet::from([LibraryId::PREDEFINED, LibraryId(index)]);
            needs.retain(|(library, _)| seen.insert(*library));
            let used = |node| Word::name(node, "library").resolve(|name| self.find_library(name));
            let uses = root.children_named("use").map(used).collect();
            (self.libraries[index].needs, self.libraries[index].uses) = (needs, uses);
        }
        let needed = |library: &TypeLibrary| library.needs.iter().map(|(id, _)| id.0).collect();
        let cycles = cycles::find(&self.libraries.iter().map(needed).collect::<Vec<_>>());
        self.libraries.iter_mut().zip(cycles.of).for_each(|(library, cycle)| library.cycle = cycle);
    }
}
