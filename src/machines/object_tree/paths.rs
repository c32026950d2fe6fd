//! Path strings (5.1.3): how they are generated, written and followed.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample::select;

/// What a name can stand for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Object {
    Model,
    Service,
    /// An entry point, an event source or sink, or a failure.
    Member,
    /// An array or a structure.
    Compound,
    /// A simple field, with a value that no other has.
    Number(usize),
}

impl Object {
    pub fn is_component(self) -> bool {
        matches!(self, Self::Model | Self::Service)
    }
}

/// The names and indices that lead to an object from the simulator, whose own place is empty.
pub type Place = Vec<Hop>;
pub type Tree = BTreeMap<Place, Object>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hop {
    Name(&'static str),
    Index(isize),
    Up,
    Here,
    Empty,
    /// Text that is neither a name nor a step.
    Junk(&'static str),
}

#[derive(Debug, Clone)]
pub struct Path {
    /// The component that a relative path starts at.
    pub sender: Option<Place>,
    pub hops: Vec<Hop>,
    /// Whether a dot, not a slash, stands between a component and what it owns.
    pub is_dotted: bool,
    pub has_trailing_slash: bool,
}

/// A path as it is written, and the place that it leads to, if any.
pub struct Route {
    pub text: String,
    pub end: Option<Place>,
}

impl Path {
    /// `None` if the standard does not say where the path leads.
    pub fn follow(&self, tree: &Tree) -> Option<Route> {
        let is_relative = self.sender.is_some();
        if self.sender.as_ref().is_some_and(|sender| !tree.contains_key(sender)) {
            return None;
        }
        let mut place = Some(self.sender.clone().unwrap_or_default());
        let mut text = String::from(if is_relative { "" } else { "/" });
        for (position, &hop) in self.hops.iter().enumerate() {
            let here = place.as_ref().and_then(|place| tree.get(place)).copied();
            let is_in_component = here.is_none_or(Object::is_component);
            let follows_name =
                position > 0 && matches!(self.hops[position - 1], Hop::Name(_) | Hop::Index(_));
            place = match hop {
                // Only components are sure to have the parent that their path suggests.
                Hop::Up | Hop::Here | Hop::Empty if !is_in_component => return None,
                Hop::Empty if is_relative && position == 0 => return None,
                Hop::Index(_) if !follows_name => return None,
                Hop::Here | Hop::Empty => place,
                Hop::Up => place.and_then(|mut place| place.pop().map(|_| place)),
                Hop::Junk(_) => None,
                Hop::Name(_) | Hop::Index(_) => {
                    place.map(|place| below(&place, hop)).filter(|place| tree.contains_key(place))
                }
            };
            let is_owned = place.as_ref().and_then(|place| tree.get(place));
            let is_owned = is_owned.is_some_and(|object| !object.is_component());
            let is_dotted = is_owned && (follows_name || position == 0) && self.is_dotted;
            text += match hop {
                Hop::Index(_) => "",
                Hop::Name(_) if is_dotted || !is_in_component => ".",
                _ if position == 0 => "",
                _ => "/",
            };
            text += &hop.text();
        }
        if self.has_trailing_slash && !self.hops.is_empty() {
            text.push('/');
        }
        // The simulator is none of the things that the resolver must find.
        (place.as_ref().is_none_or(|place| !place.is_empty())).then_some(Route { text, end: place })
    }
}

impl Hop {
    pub fn text(self) -> String {
        match self {
            Self::Name(text) | Self::Junk(text) => text.to_owned(),
            Self::Index(index) => format!("[{index}]"),
            Self::Up => "..".to_owned(),
            Self::Here => ".".to_owned(),
            Self::Empty => String::new(),
        }
    }
}

pub fn below(place: &[Hop], hop: Hop) -> Place {
    [place, &[hop]].concat()
}

/// The shortest way from one place to another.
fn way(from: &[Hop], to: &[Hop]) -> Vec<Hop> {
    let shared = from.iter().zip(to).take_while(|(left, right)| left == right).count();
    [&vec![Hop::Up; from.len() - shared], &to[shared..]].concat()
}

/// Ways to an object, some by way of another component, and some with stray hops that may spoil them.
pub fn paths(tree: &Tree, names: &'static [&'static str]) -> impl Strategy<Value = Path> + use<> {
    let components = tree.iter().filter(|(_, object)| object.is_component());
    let components: Vec<Place> = components.map(|(place, _)| place.clone()).collect();
    let stray = prop_oneof![
        3 => Just(Hop::Here),
        3 => Just(Hop::Empty),
        2 => Just(Hop::Up),
        2 => select(names).prop_map(Hop::Name),
        2 => (-1..3isize).prop_map(Hop::Index),
        1 => select(&["...", "?"][..]).prop_map(Hop::Junk),
    ];
    (
        proptest::option::of(select(components.clone())),
        proptest::option::weighted(0.3, select(components)),
        select(tree.keys().cloned().collect::<Vec<_>>()),
        proptest::collection::vec((0..8usize, stray), 0..3),
        any::<bool>(),
        proptest::bool::weighted(0.2),
    )
        .prop_map(|(sender, detour, goal, strays, is_dotted, has_trailing_slash)| {
            let start = sender.clone().unwrap_or_default();
            let detour = detour.unwrap_or_else(|| start.clone());
            let mut hops = [way(&start, &detour), way(&detour, &goal)].concat();
            for (position, hop) in strays {
                let index = hops.iter().position(|hop| matches!(hop, Hop::Index(_)));
                match (hop, index) {
                    (Hop::Index(_), Some(index)) => hops[index] = hop,
                    _ => hops.insert(position % (hops.len() + 1), hop),
                }
            }
            Path { sender, hops, is_dotted, has_trailing_slash }
        })
}
