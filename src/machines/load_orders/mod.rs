//! Level 2 files with generated contents, loaded in any order (5.5.1, 5.5.2). The transitions first
//! gather elements; one then writes the files and builds the simulator, and the rest look at it.

mod files;

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use self::files::{
    Contents, Element, FILE_COUNT, GROUND, INSTANCES, Instance, Layer, MOTOR, ROLL, SAT, root_of,
};
use super::{Machine, Move, Order, Step};

/// Events are due at whole milliseconds, and are over before a run ends at one.
const RUN: &str = "the simulator runs for 1700 us";

pub struct LoadOrders;

#[derive(Debug, Clone, Default)]
pub struct State {
    contents: Contents,
    is_built: bool,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Create(Instance),
    Add(Element),
    MakeLate(Instance),
    /// With the order of the files.
    Build(Vec<usize>),
    /// Looks at what the element should have brought about.
    Check(Element),
}

fn elements(contents: &Contents) -> impl Strategy<Value = Element> + use<> {
    let known: Vec<Instance> = INSTANCES.into_iter().filter(|it| contents.has(it)).collect();
    let (instance, value) = (|| select(known.clone()), || 1..100);
    let layers = [Layer::Instance, Layer::ComponentConfiguration, Layer::AssemblyInstance];
    // Elements meet more often on the one instance that has all three layers.
    let place = || (prop_oneof![instance(), Just(MOTOR)], select(layers.to_vec()));
    prop_oneof![
        5 => (place(), value()).prop_map(|((at, layer), value)| Element::Value(at, layer, value)),
        5 => (place(), value()).prop_map(|((at, layer), value)| Element::Call(at, layer, value)),
        2 => place().prop_map(|(at, layer)| Element::Subscription(at, layer)),
        2 => (instance(), instance()).prop_map(|(from, to)| Element::InterfaceLink(from, to)),
        2 => (instance(), instance()).prop_map(|(from, to)| Element::EventLink(from, to)),
        5 => (0..2usize, instance(), instance()).prop_map(|(file, from, to)| Element::Wire(file, from, to)),
        2 => (0..2usize, instance(), value()).prop_map(|(file, at, it)| Element::Setting(file, at, it)),
        3 => (instance(), 1..4u8, 0..3u8).prop_map(|(instance, milliseconds, repeats)| {
            Element::Event { instance, milliseconds, repeats }
        }),
    ]
}

/// Whether the second would be an error after the first, or replace it in no set order.
fn collide(first: Element, second: Element) -> bool {
    match (first, second) {
        (Element::InterfaceLink(..) | Element::EventLink(..), _) => first == second,
        (Element::Subscription(..), Element::Subscription(..))
        | (Element::Setting(..), Element::Setting(..))
        | (Element::Wire(..), Element::Wire(..)) => first.instances() == second.instances(),
        _ => false,
    }
}

fn fits(contents: &Contents, element: Element) -> bool {
    let [owner, client] = element.instances();
    let has_layer = match element.layer() {
        None | Some(Layer::Instance) => true,
        // What waits keeps the order of the file (5.5.1.2.n), which is not that of the layers.
        Some(_) if contents.late.contains(owner) => false,
        Some(Layer::ComponentConfiguration) => ![SAT, ROLL, GROUND].contains(&owner),
        Some(Layer::AssemblyInstance) => owner == MOTOR,
    };
    // With two top-level assemblies it is open which of them a link base belongs to.
    let is_astray = matches!(element, Element::Wire(..)) && contents.has(GROUND);
    has_layer
        && contents.has(owner)
        && contents.has(client)
        && root_of(owner) == root_of(client)
        && !is_astray
        && !contents.elements.iter().any(|known| collide(*known, element))
}

impl ReferenceStateMachine for LoadOrders {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let known = &state.contents.elements;
        if state.is_built {
            return select(known.clone()).prop_map(Transition::Check).boxed();
        }
        let order = Just((0..FILE_COUNT).collect::<Vec<_>>()).prop_shuffle();
        let gather = prop_oneof![
            if state.contents.instances.len() < 3 { 120 } else { 2 } =>
                select(&INSTANCES[..]).prop_map(Transition::Create),
            20 => elements(&state.contents).prop_map(Transition::Add),
            1 => select(&INSTANCES[..]).prop_map(Transition::MakeLate),
        ];
        match known.len() {
            0..7 => gather.boxed(),
            _ => prop_oneof![3 => gather, 1 => order.prop_map(Transition::Build)].boxed(),
        }
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        let known = &state.contents.elements;
        match *transition {
            Transition::Check(element) => state.is_built && known.contains(&element),
            _ if state.is_built => false,
            Transition::Create(instance) => {
                let has_place = match instance.rsplit_once('/') {
                    Some((parent, _)) => state.contents.has(parent),
                    None => !state.contents.has_wires(),
                };
                has_place && !state.contents.has(instance)
            }
            Transition::Add(element) => fits(&state.contents, element),
            Transition::MakeLate(instance) => {
                state.contents.has(instance)
                    && known.iter().all(|it| {
                        it.instances()[0] != instance
                            || it.layer().is_none_or(|it| it == Layer::Instance)
                    })
            }
            Transition::Build(_) => true,
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match *transition {
            Transition::Create(instance) => state.contents.instances.extend([instance]),
            Transition::Add(element) => state.contents.elements.push(element),
            Transition::MakeLate(instance) => state.contents.late.extend([instance]),
            Transition::Build(_) => state.is_built = true,
            Transition::Check(_) => {}
        }
        state
    }
}

impl Machine for LoadOrders {
    const NAME: &'static str = "load-orders";
    const TITLE: &'static str = "Files give the same simulator in whatever order they are loaded";
    const STANDARD: &'static str = "smp-l2";
    #[rustfmt::skip]
    const CLAUSES: &'static [&'static str] = &[
        "5.5.1.2.c", "5.5.1.2.d", "5.5.1.2.e", "5.5.1.2.f", "5.5.1.2.g", "5.5.1.2.h", "5.5.1.2.i",
        "5.5.1.2.j", "5.5.1.2.m", "5.5.1.2.n", "5.5.1.2.o", "5.5.1.2.p", "5.5.1.2.q", "5.5.1.2.r",
        "5.5.2.b", "5.5.2.c", "5.5.2.d", "5.5.4.b",
    ];
    const LENGTH: usize = 44;

    fn set_up(_: &State) -> Vec<Step> {
        vec![Step::given("a simulator in Building"), Step::given("the standard models")]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Add(element) => {
                let (clause, _, need) = subject(element);
                Move::new(clause, &[need, "LoadAssembly"], [])
            }
            Transition::Create(ROLL) => Move::new("5.5.4.b", &["assembly instances"], []),
            Transition::Create(GROUND) => Move::new("5.5.4.b", &["a second assembly"], []),
            Transition::Create(_) => Move::new("5.5.4.b", &["child instances"], []),
            Transition::MakeLate(_) => Move::new("5.5.4.b", &["members that appear late"], []),
            Transition::Build(ref order) => build(&state.contents, order),
            Transition::Check(element) => {
                let (clause, _, need) = subject(element);
                Move::new(clause, &[need, "LoadAssembly"], check(element))
            }
        }
    }

    /// A build that fails does not say which element it failed on, but shrinking leaves just that.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let elements = minimal.iter().filter_map(|transition| match transition {
            Transition::Add(element) => Some(*element),
            _ => None,
        });
        let elements: Vec<Element> = elements.collect();
        let (&first, others) = elements.split_first()?;
        let (clause, clause_if_late, _) = subject(first);
        let is_late = minimal.iter().any(|it| matches!(it, Transition::MakeLate(_)));
        // If it takes two elements that stand side by side, their order is at fault.
        let is_order = !others.is_empty() && others.iter().all(|it| it.layer() == first.layer());
        others.iter().all(|it| subject(*it).0 == clause).then_some(match first {
            Element::Value(..) | Element::Call(..) if is_order && is_late => "5.5.1.2.n",
            Element::Value(..) | Element::Call(..) if is_order => "5.5.1.2.m",
            Element::Event { .. } if is_order => "5.5.2.b",
            _ if is_late => clause_if_late,
            _ => clause,
        })
    }
}

/// The element's clause, its clause if it has to wait, and what it needs.
fn subject(element: Element) -> (&'static str, &'static str, &'static str) {
    match element {
        Element::InterfaceLink(..) => ("5.5.1.2.c", "5.5.1.2.d", "interface links"),
        Element::EventLink(..) => ("5.5.1.2.c", "5.5.1.2.d", "event links"),
        Element::Value(..) => ("5.5.1.2.e", "5.5.1.2.f", "field values"),
        Element::Call(..) => ("5.5.1.2.g", "5.5.1.2.h", "property values"),
        Element::Subscription(..) => ("5.5.1.2.i", "5.5.1.2.j", "global event handlers"),
        Element::Setting(..) => ("5.5.1.2.o", "5.5.1.2.p", "LoadConfiguration"),
        Element::Wire(..) => ("5.5.1.2.q", "5.5.1.2.r", "LoadLinkBase"),
        Element::Event { .. } => ("5.5.2.c", "5.5.2.d", "LoadSchedule"),
    }
}

fn build(contents: &Contents, order: &[usize]) -> Move {
    let mut files = contents.files();
    let files: Vec<_> = order.iter().filter_map(|&position| files[position].take()).collect();
    let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
    let wheel = contents.wheel();
    let mut steps: Vec<Step> =
        wheel.iter().chain(&files).map(|file| Step::file(&file.name, &file.content)).collect();
    steps.push(Step::then(format!("Build({names:?}) returns normally")));
    // The order of calls is fixed only within one instance.
    for instance in INSTANCES {
        let is_called = |it: &Element| matches!(it, Element::Call(at, ..) if *at == instance);
        if contents.elements.iter().any(is_called) {
            let calls = Step::executions(Order::Exact, &["with"]);
            steps.push(calls.of([format!("{instance}.set_level")]).charged_to("5.5.1.2.g"));
        }
    }
    Move::new("5.5.4.b", &["LoadAssembly"], steps)
}

fn check(element: Element) -> Vec<Step> {
    let [instance, _] = element.instances();
    let emit =
        |call: String| vec![Step::given(call + " is called"), Step::executions(Order::Any, &[])];
    let observe = |call: String| vec![Step::observe(call).in_any_order()];
    match element {
        Element::Value(..) | Element::Call(..) => {
            observe(format!(r#"ValueOf("{instance}.count")"#))
        }
        Element::Setting(..) => observe(format!(r#"ValueOf("{instance}.input")"#)),
        Element::InterfaceLink(..) => observe(format!(r#"GetComponents("{instance}.peers")"#)),
        Element::Wire(..) => {
            observe(format!(r#"GetCount("{instance}.owners") + GetCount("Sat/{instance}.owners")"#))
        }
        Element::EventLink(..) => emit(format!(r#"Emit("{instance}.fired", None())"#)),
        Element::Subscription(..) => emit(r#"Emit("Dawn", true)"#.to_owned()),
        Element::Event { .. } => vec![Step::when(RUN), Step::executions(Order::Exact, &["at"])],
    }
}
