//! What is done with the published members afterwards: look-ups, values (5.2.11) and requests (5.2.8.2).

use proptest::prelude::*;
use proptest::sample::select;

use super::declarations::{FIELDS, Form, Members, Name, OPERATIONS, PARAMETERS, PROPERTIES};
use super::types::{Leaf, Shape};
use crate::machines::{Move, Step};

#[derive(Debug, Clone)]
pub enum Use {
    List,
    DescribeField(Name),
    /// A leaf of the field, and a seed for the values.
    Read(Name, usize, usize),
    Write(Name, usize, usize),
    /// With a value of another kind.
    Spoil(Name, usize),
    /// One step beyond a leaf.
    Overshoot(Name, usize),
    DescribeProperty(Name),
    DescribeOperation(Name),
    Index(Name, Name),
    /// Sets a parameter of a new request, and reads it.
    Pass(Name, i32, usize),
    Return(Name, usize),
}

pub fn uses() -> BoxedStrategy<Use> {
    let (field, operation) = (|| select(&FIELDS[..]), || select(&OPERATIONS[..]));
    let (leaf, seed) = (|| 0..12usize, || 0..99usize);
    prop_oneof![
        1 => Just(Use::List),
        1 => field().prop_map(Use::DescribeField),
        12 => (field(), leaf(), seed()).prop_map(|(at, leaf, seed)| Use::Read(at, leaf, seed)),
        12 => (field(), leaf(), seed()).prop_map(|(at, leaf, seed)| Use::Write(at, leaf, seed)),
        2 => (field(), leaf()).prop_map(|(at, leaf)| Use::Spoil(at, leaf)),
        3 => (field(), leaf()).prop_map(|(at, leaf)| Use::Overshoot(at, leaf)),
        4 => select(&PROPERTIES[..]).prop_map(Use::DescribeProperty),
        1 => operation().prop_map(Use::DescribeOperation),
        3 => (operation(), select(&PARAMETERS[..])).prop_map(|(of, name)| Use::Index(of, name)),
        6 => (operation(), -1..4, seed()).prop_map(|(of, index, seed)| Use::Pass(of, index, seed)),
        2 => (operation(), seed()).prop_map(|(of, seed)| Use::Return(of, seed)),
    ]
    .boxed()
}

/// A model, with what it has published.
pub struct Owner<'a>(pub &'static str, pub &'a Members);

impl Owner<'_> {
    /// `None` if the member is missing, or the outcome open.
    pub fn render(&self, what: &Use) -> Option<Move> {
        let Self(owner, members) = self;
        let ask = |call: &str, name: &str| Step::observe(format!(r#"{call}("{owner}.{name}")"#));
        Some(match *what {
            Use::List => {
                let list = |(what, clause)| {
                    let names = Step::observe(format!(r#"Names(Published{what}("{owner}"))"#));
                    names.in_any_order().charged_to(clause)
                };
                let lists = [
                    ("Fields", "5.3.9.1.l"),
                    ("Properties", "5.3.9.1.m"),
                    ("Operations", "5.3.9.1.n"),
                ];
                Move::new("5.3.9.1.l", &["the lists of what is published"], lists.map(list))
            }
            Use::DescribeField(name) => match members.fields.get(name) {
                Some((form, shape)) => {
                    // A type may publish its parts one by one, through calls that take no input or output flag.
                    let is_whole =
                        !matches!(form, Form::ByType(_)) || matches!(shape, Shape::Simple(_));
                    let getters = &["GetView", "IsState", "IsInput", "IsOutput"]
                        [..if is_whole { 4 } else { 2 }];
                    let steps = getters.iter().map(|getter| ask(getter, name));
                    Move::new(form.call().0, &["the attributes of fields"], steps)
                }
                None => self.miss(name),
            },
            Use::Read(name, leaf, mut seed) => {
                let (shape, leaf) = self.leaf(name, leaf)?;
                let fill =
                    format!(r#"Assign("{owner}.{name}", {}) is called"#, shape.content(&mut seed));
                let read = Step::observe(format!("GetValue({})", self.arguments(&leaf)));
                let clause = if leaf.index.is_some() { "5.2.11.4.c" } else { "5.2.11.1.b" };
                Move::new(clause, &["GetValue"], [Step::given(fill), read])
            }
            Use::Write(name, leaf, seed) => {
                let (_, leaf) = self.leaf(name, leaf)?;
                let write =
                    format!("SetValue({}, {})", self.arguments(&leaf), leaf.shape.value(seed));
                let clause = if leaf.index.is_some() { "5.2.11.4.d" } else { "5.2.11.1.c" };
                Move::new(clause, &["SetValue"], [Step::call(write), ask("ValueOf", name)])
            }
            Use::Spoil(name, leaf) => {
                let (_, leaf) = self.leaf(name, leaf)?;
                let value = match leaf.shape {
                    Shape::Text(_) => "Int32(1)",
                    _ => r#"String8("a")"#,
                };
                let write = Step::call(format!("SetValue({}, {value})", self.arguments(&leaf)));
                let clause = if leaf.index.is_some() { "5.2.11.4.d" } else { "5.2.11.1.c" };
                Move::new(clause, &["SetValue with another kind"], [write, ask("ValueOf", name)])
            }
            Use::Overshoot(name, leaf) => {
                let (_, leaf) = self.leaf(name, leaf)?;
                self.miss(&format!("{}.member0", leaf.path))
            }
            Use::DescribeProperty(name) => {
                members.properties.contains(&name).then_some(())?;
                let kind = Step::observe(format!(r#"GetTypeKind(GetType("{owner}.{name}"))"#));
                let steps = ["GetAccess", "GetView", "GetDescription"].map(|it| ask(it, name));
                Move::new(
                    "5.3.9.1.j",
                    &["the attributes of properties"],
                    steps.into_iter().chain([kind]),
                )
            }
            Use::DescribeOperation(name) if members.operations.contains_key(name) => {
                let parameters =
                    Step::observe(format!(r#"Names(GetParameters("{owner}.{name}"))"#));
                let steps = [
                    ask("GetView", name),
                    ask("GetDescription", name),
                    parameters.charged_to("5.3.9.2.b"),
                ];
                Move::new("5.3.9.1.i", &["the attributes of operations"], steps)
            }
            Use::DescribeOperation(name) => {
                Move::new("5.3.9.1.o", &["CreateRequest"], [Step::observe(self.request(name))])
            }
            Use::Index(operation, name) => {
                let index = Step::observe(format!(r#"GetParameterIndex(request, "{name}")"#));
                let count = Step::observe("GetParameterCount(request)").charged_to("5.2.8.2.c");
                self.with_request(operation, "5.2.8.2.d", "GetParameterIndex", [count, index])?
            }
            Use::Pass(operation, index, seed) => {
                let parameters = &members.operations.get(operation)?.parameters;
                let parameter = usize::try_from(index).ok().and_then(|at| parameters.get(at));
                let value = Shape::Simple(parameter.map_or("Int32", |it| it.1)).value(seed);
                let steps = [
                    Step::call(format!("SetParameterValue(request, {index}, {value})")),
                    Step::observe(format!("GetParameterValue(request, {index})"))
                        .charged_to("5.2.8.2.f"),
                ];
                self.with_request(operation, "5.2.8.2.e", "SetParameterValue", steps)?
            }
            Use::Return(operation, seed) => {
                let result = members.operations.get(operation)?.result;
                let value = Shape::Simple(result.map_or("Int32", |it| it.1)).value(seed);
                let steps = [
                    Step::call(format!("SetReturnValue(request, {value})")),
                    Step::observe("GetReturnValue(request)").charged_to("5.2.8.2.h"),
                ];
                self.with_request(operation, "5.2.8.2.g", "SetReturnValue", steps)?
            }
        })
    }

    /// A row is left out, since it may be an array of either kind.
    fn leaf(&self, name: Name, choice: usize) -> Option<(&Shape, Leaf)> {
        let (_, shape) = self.1.fields.get(name).filter(|it| !matches!(it.0, Form::Row(..)))?;
        let mut leaves = shape.leaves(name);
        Some((shape, leaves.swap_remove(choice % leaves.len())))
    }

    fn arguments(&self, leaf: &Leaf) -> String {
        let index = leaf.index.map(|index| format!(", {index}")).unwrap_or_default();
        format!(r#"PublishedField("{}", "{}"){index}"#, self.0, leaf.path)
    }

    fn miss(&self, path: &str) -> Move {
        let search = Step::observe(format!(r#"PublishedField("{}", "{path}")"#, self.0));
        Move::new("5.3.9.1.k", &["GetField of no field"], [search])
    }

    fn request(&self, operation: Name) -> String {
        format!(r#"CreatePublishedRequest("{}", "{operation}")"#, self.0)
    }

    fn with_request(
        &self,
        operation: Name,
        clause: &'static str,
        need: &'static str,
        steps: [Step; 2],
    ) -> Option<Move> {
        self.1.operations.get(operation)?;
        let create = format!("request = {} returns anything but null", self.request(operation));
        let create = Step::then(create).charged_to("5.3.9.1.o");
        Some(Move::new(clause, &[need, "CreateRequest"], [create].into_iter().chain(steps)))
    }
}
