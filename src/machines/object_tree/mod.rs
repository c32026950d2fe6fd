//! The tree of objects (5.3.7.q to s), and the resolver that finds them (5.1.3, 5.3.5).

mod paths;
mod smp2;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use proptest_state_machine::ReferenceStateMachine;

use self::paths::{Hop, Object, Path, Place, Tree, below, paths};
pub use self::smp2::Smp2ObjectTree;
use super::{Machine, Move, Step};

type Name = &'static str;

/// They are alike, to catch a search that ignores case or stops early.
const COMPONENTS: [Name; 4] = ["Sat", "Sat2", "sat", "Unit"];
const MEMBERS: [(Name, &str); 4] = [
    ("step", "an entry point"),
    ("step2", "an event sink"),
    ("fired", "an event source"),
    ("broken", "a failure"),
];
const STRAY_NAMES: [Name; 8] = ["Sat", "Sat2", "sat", "Unit", "Uni", "step", "gain", "member0"];
const DEEPEST: usize = 4;
/// The set-up shares this need with every path, so that it is the last to be left out.
const RESOLVER: &str = "the resolver";

pub struct ObjectTree;

#[derive(Debug, Clone, Default)]
pub struct State {
    tree: Tree,
    /// Each is a probe that no later step may use, and so needs a label of its own.
    refusals: usize,
    is_set_up: bool,
}

#[derive(Debug, Clone, Copy)]
pub enum Field {
    Simple,
    Structure,
    ArrayOfStructures,
}

#[derive(Debug, Clone)]
pub enum Transition {
    AddRoot(Name, Object),
    AddChild(Place, Name),
    AddMember(Place, (Name, &'static str)),
    Publish(Place, Field),
    SetUp,
    GetService(Name),
    Resolve(Path),
}

impl Field {
    fn name(self) -> Name {
        match self {
            Self::Simple => "gain",
            Self::Structure => "pose",
            Self::ArrayOfStructures => "track",
        }
    }

    /// Enters the field and its parts into the tree, and gives their values as text.
    fn plant(self, tree: &mut Tree, place: Place) -> String {
        let (hops, part) = match self {
            Self::Simple => {
                let number = tree.len();
                tree.insert(place, Object::Number(number));
                return number.to_string();
            }
            Self::Structure => ([Hop::Name("member0"), Hop::Name("member1")], Self::Simple),
            Self::ArrayOfStructures => ([Hop::Index(0), Hop::Index(1)], Self::Structure),
        };
        let values = hops.map(|hop| part.plant(tree, below(&place, hop)));
        tree.insert(place, Object::Compound);
        format!("[{}]", values.join(", "))
    }
}

impl State {
    fn holder(&self, place: &[Hop], name: Name) -> Option<Object> {
        self.tree.get(&below(place, Hop::Name(name))).copied()
    }

    fn can_take(&self, owner: &Place, name: Name) -> bool {
        !self.is_set_up && self.tree.contains_key(owner) && self.holder(owner, name).is_none()
    }

    fn is_too_late_for(&self, kind: Object) -> bool {
        self.is_set_up && kind == Object::Service
    }
}

impl ReferenceStateMachine for ObjectTree {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let name = || select(&COMPONENTS[..]);
        let kind = select(&[Object::Model, Object::Model, Object::Service][..]);
        let mut choices = vec![
            (3, (name(), kind).prop_map(|(name, kind)| Transition::AddRoot(name, kind)).boxed()),
            (1, name().prop_map(Transition::GetService).boxed()),
        ];
        let components = state.tree.iter().filter(|(_, object)| object.is_component());
        let components: Vec<Place> = components.map(|(place, _)| place.clone()).collect();
        let owner = || select(components.clone());
        if state.is_set_up && !components.is_empty() {
            let resolve = paths(&state.tree, &STRAY_NAMES).prop_map(Transition::Resolve);
            choices.push((40, resolve.boxed()));
        } else if !components.is_empty() {
            let fields = select(&[Field::Simple, Field::Structure, Field::ArrayOfStructures][..]);
            let child = (owner(), name()).prop_map(|(at, name)| Transition::AddChild(at, name));
            let member = (owner(), select(&MEMBERS[..]));
            choices.extend([
                (6, child.boxed()),
                (3, member.prop_map(|(at, member)| Transition::AddMember(at, member)).boxed()),
                (3, (owner(), fields).prop_map(|(at, it)| Transition::Publish(at, it)).boxed()),
                (if state.tree.len() < 7 { 1 } else { 6 }, Just(Transition::SetUp).boxed()),
            ]);
        }
        Union::new_weighted(choices).boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match transition {
            // With both faults, either exception would do.
            Transition::AddRoot(name, kind) => {
                !state.is_too_late_for(*kind) || state.holder(&[], name).is_none()
            }
            Transition::AddChild(parent, name) => {
                state.can_take(parent, name) && parent.len() < DEEPEST
            }
            // A service is no fallible model.
            Transition::AddMember(owner, (name, _)) => {
                state.can_take(owner, name)
                    && (*name != "broken" || state.tree[owner] == Object::Model)
            }
            Transition::Publish(owner, field) => state.can_take(owner, field.name()),
            Transition::SetUp => !state.is_set_up,
            Transition::GetService(_) => true,
            Transition::Resolve(path) => state.is_set_up && path.follow(&state.tree).is_some(),
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        let mut add = |owner: &[Hop], name, object| {
            state.tree.insert(below(owner, Hop::Name(name)), object);
        };
        match transition {
            Transition::AddChild(parent, name) => add(parent, name, Object::Model),
            Transition::AddMember(owner, (name, _)) => add(owner, name, Object::Member),
            Transition::AddRoot(name, kind) => {
                if state.is_too_late_for(*kind) || state.holder(&[], name).is_some() {
                    state.refusals += 1;
                } else {
                    state.tree.insert(vec![Hop::Name(name)], *kind);
                }
            }
            Transition::Publish(owner, field) => {
                field.plant(&mut state.tree, below(owner, Hop::Name(field.name())));
            }
            Transition::SetUp => state.is_set_up = true,
            Transition::GetService(_) | Transition::Resolve(_) => {}
        }
        state
    }
}

impl Machine for ObjectTree {
    const NAME: &'static str = "object-tree";
    const TITLE: &'static str = "Every path into any tree of objects leads where it should";
    const CLAUSES: &'static [&'static str] = &[
        "5.1.3.a", "5.1.3.e", "5.1.3.f", "5.1.3.g", "5.1.3.h", "5.3.5.b", "5.3.5.c", "5.3.7.q",
        "5.3.7.r", "5.3.7.s",
    ];
    const LENGTH: usize = 40;

    fn set_up(_: &State) -> Vec<Step> {
        vec![
            Step::given("a simulator in Building"),
            Step::prop(r#"AddStructureType("Pose", [PTK_Int32, PTK_Int32]) is called"#),
            Step::prop(r#"AddArrayType("Track", "Pose", 2) is called"#),
        ]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        let given = |need, text: String| Move::new("5.3.5.b", &[need], [Step::given(text)]);
        match transition {
            Transition::AddRoot(name, kind) => add_root(state, name, *kind),
            Transition::AddChild(parent, name) => {
                given("child components", format!(r#"a model "{}/{name}""#, label(parent)))
            }
            Transition::AddMember(owner, (name, kind)) => {
                given("paths to members", format!(r#""{}" has {kind} "{name}""#, label(owner)))
            }
            Transition::Publish(place, field) => {
                let (owner, name) = (label(place), field.name());
                let value = field.plant(&mut state.tree.clone(), below(place, Hop::Name(name)));
                let (call, of) = match field {
                    Field::Simple => ("PublishField", "PTK_Int32"),
                    Field::Structure => ("PublishTypedField", r#""Pose""#),
                    Field::ArrayOfStructures => ("PublishTypedField", r#""Track""#),
                };
                let calls = format!(
                    r#"{call}("{owner}", "{name}", {of}), then Assign("{owner}.{name}", {value})"#
                );
                given(
                    "paths to fields",
                    format!(r#""{owner}.Publish" calls {calls} if it ever runs"#),
                )
            }
            Transition::SetUp => given(RESOLVER, "the simulator is set up".to_owned()),
            Transition::GetService(name) => {
                let service = Step::observe(format!(r#"GetService("{name}")"#));
                Move::new("5.3.7.s", &["GetService"], [service])
            }
            Transition::Resolve(path) => resolve(&state.tree, path),
        }
    }

    /// Shrinking leaves a path only the features that matter.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let Transition::Resolve(path) = minimal.last()? else { return None };
        features(path).next().map(|(clause, _)| clause)
    }
}

fn label(component: &[Hop]) -> String {
    component.iter().map(|hop| hop.text()).collect::<Vec<_>>().join("/")
}

fn add_root(state: &State, name: Name, kind: Object) -> Move {
    let (clause, call, word, refusal) = match kind {
        Object::Service => ("5.3.7.r", "AddService", "service", "an AddService that must fail"),
        _ => ("5.3.7.q", "AddModel", "model", "an AddModel that must fail"),
    };
    let (label, need) = match state.is_too_late_for(kind) || state.holder(&[], name).is_some() {
        true => (format!("{name}#{}", state.refusals + 2), refusal),
        false => (name.to_owned(), call),
    };
    add_detached(clause, call, word, &label, need)
}

fn add_detached(clause: Name, call: Name, word: &str, label: &str, need: Name) -> Move {
    let steps = [
        Step::given(format!(r#"a detached {word} "{label}""#)),
        Step::call(format!(r#"{call}("{label}")"#)),
    ];
    Move::new(clause, &[need], steps)
}

/// The clause and the need of each feature that a path has, the most telling first.
fn features(path: &Path) -> impl Iterator<Item = (&'static str, &'static str)> {
    let has = |is_wanted: fn(&Hop) -> bool| path.hops.iter().any(is_wanted);
    let features = [
        (has(|hop| matches!(hop, Hop::Junk(_))), ("5.1.3.a", "malformed paths")),
        (has(|hop| matches!(hop, Hop::Index(..0 | 2..))), ("5.1.3.h", "paths with a bad index")),
        (has(|hop| matches!(hop, Hop::Here | Hop::Empty)), ("5.1.3.g", "paths with idle steps")),
        (path.hops.is_empty(), ("5.1.3.g", "empty paths")),
        (path.has_trailing_slash, ("5.1.3.e", "paths that end in a slash")),
        (has(|hop| matches!(hop, Hop::Index(_))), ("5.1.3.h", "paths with an index")),
        (has(|hop| *hop == Hop::Up), ("5.1.3.f", "paths to a parent")),
    ];
    features.into_iter().filter_map(|(is_used, feature)| is_used.then_some(feature))
}

fn resolve(tree: &Tree, path: &Path) -> Move {
    let (text, end) = path.follow(tree).map(|route| (route.text, route.end)).unwrap_or_default();
    let (clause, method, sender) = match &path.sender {
        Some(sender) => ("5.3.5.c", "ResolveRelative", format!(r#", "{}""#, label(sender))),
        None => ("5.3.5.b", "ResolveAbsolute", String::new()),
    };
    let call = format!(r#"{method}("{text}"{sender})"#);
    let needs: Vec<_> = features(path).map(|(_, need)| need).chain([method, RESOLVER]).collect();
    // A field has no label, and need not be the same object each time. Its value tells it apart.
    let step = match end.as_ref().map(|place| tree[place]) {
        Some(Object::Number(_)) => Step::observe(format!("GetValue({call})")),
        Some(Object::Compound) => Step::then(format!("{call} returns an object")),
        _ => Step::observe(call),
    };
    Move::new(clause, &needs, [step])
}
