//! The instances and elements of a simulator, and the Level 2 files that describe them.

use std::collections::BTreeSet;

/// The path of a model instance, which is also its label.
pub type Instance = &'static str;

pub const SAT: Instance = "Sat";
/// The root of the sub-assembly.
pub const ROLL: Instance = "Sat/Roll";
pub const MOTOR: Instance = "Sat/Roll/Motor";
pub const GROUND: Instance = "Ground";
pub const INSTANCES: [Instance; 6] = [SAT, "Sat/Obc", ROLL, MOTOR, GROUND, "Ground/Obc"];
pub const FILE_COUNT: usize = 7;

/// Where in the assemblies an element stands, in the order of applying (5.5.1.2.e).
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Layer {
    Instance,
    ComponentConfiguration,
    AssemblyInstance,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Element {
    /// For the field `count`.
    Value(Instance, Layer, i32),
    /// For the property `level`.
    Call(Instance, Layer, i32),
    /// Of `start` to `Dawn`.
    Subscription(Instance, Layer),
    /// From `peers`.
    InterfaceLink(Instance, Instance),
    /// From `fired` to `onFired`.
    EventLink(Instance, Instance),
    /// From `owners`, in one of the link bases.
    Wire(usize, Instance, Instance),
    /// For the field `input`, in one of the configurations.
    Setting(usize, Instance, i32),
    /// Of the schedule. It triggers `step`, and again after each millisecond.
    Event { instance: Instance, milliseconds: u8, repeats: u8 },
}

#[derive(Debug, Clone, Default)]
pub struct Contents {
    /// Besides `Sat`, which is always there.
    pub instances: BTreeSet<Instance>,
    pub elements: Vec<Element>,
    /// The instances whose members appear only in their `Configure`.
    pub late: BTreeSet<Instance>,
}

pub struct File {
    pub name: String,
    pub content: String,
}

impl Element {
    pub fn instances(self) -> [Instance; 2] {
        match self {
            Self::InterfaceLink(owner, client)
            | Self::EventLink(owner, client)
            | Self::Wire(_, owner, client) => [owner, client],
            Self::Value(instance, ..)
            | Self::Call(instance, ..)
            | Self::Subscription(instance, _)
            | Self::Setting(_, instance, _)
            | Self::Event { instance, .. } => [instance; 2],
        }
    }

    pub fn layer(self) -> Option<Layer> {
        match self {
            Self::Value(_, layer, _) | Self::Call(_, layer, _) | Self::Subscription(_, layer) => {
                Some(layer)
            }
            _ => None,
        }
    }
}

pub fn root_of(instance: Instance) -> Instance {
    instance.split('/').next().unwrap_or(instance)
}

/// From the root of the top-level assembly.
fn relative(instance: Instance) -> &'static str {
    instance.split_once('/').map_or(".", |(_, rest)| rest)
}

fn member(instance: Instance, name: &str) -> String {
    instance.split_once('/').map_or(name.to_owned(), |(_, rest)| format!("{rest}/{name}"))
}

fn element(tag: &str, attributes: &str, children: &[String]) -> String {
    if children.is_empty() {
        return format!("<{tag} {attributes}/>");
    }
    let lines = children.iter().flat_map(|child| child.lines()).map(|line| format!("  {line}\n"));
    format!("<{tag} {attributes}>\n{}</{tag}>", lines.collect::<Vec<_>>().concat())
}

fn field_value(field: &str, value: i32) -> String {
    format!(r#"<FieldValue xsi:type="Types:Int32Value" Field="{field}" Value="{value}"/>"#)
}

fn link(kind: &str, owner: &str, client: &str, reference: Option<&str>) -> String {
    let mut parts =
        vec![format!("<OwnerPath>{owner}</OwnerPath><ClientPath>{client}</ClientPath>")];
    parts.extend(reference.map(|name| format!("<Reference>{name}</Reference>")));
    element("Link", &format!(r#"xsi:type="LinkBase:{kind}""#), &parts)
}

impl Contents {
    pub fn has(&self, instance: Instance) -> bool {
        instance == SAT || self.instances.contains(instance)
    }

    pub fn has_wires(&self) -> bool {
        self.elements.iter().any(|element| matches!(element, Element::Wire(..)))
    }

    fn each(&self, write: impl Fn(Element) -> Option<String>) -> Vec<String> {
        self.elements.iter().copied().filter_map(write).collect()
    }

    /// In a configuration the schema wants values first, then calls, then subscriptions.
    fn settings(&self, instance: Instance, layer: Layer) -> Vec<String> {
        let mut settings = self.each(|it| match it {
            _ if it.instances()[0] != instance || it.layer() != Some(layer) => None,
            Element::Value(.., value) => Some(field_value("count", value)),
            Element::Call(.., value) => Some(element(
                "Invocation",
                r#"xsi:type="Assembly:PropertyValue" Property="level""#,
                &[format!(r#"<Value xsi:type="Types:Int32Value" Value="{value}"/>"#)],
            )),
            _ => Some(
                r#"<GlobalEventHandler EntryPointName="start" GlobalEventName="Dawn"/>"#.into(),
            ),
        });
        if layer != Layer::Instance {
            settings.sort_by_key(|it| (it.starts_with("<Global"), it.starts_with("<Invocation")));
        }
        settings
    }

    fn configuration(&self, tag: &str, instance: Instance, layer: Layer) -> Option<String> {
        let (settings, name) = (self.settings(instance, layer), instance.rsplit('/').next()?);
        (!settings.is_empty())
            .then(|| element(tag, &format!(r#"InstancePath="{name}""#), &settings))
    }

    fn model(&self, instance: Instance, is_root: bool, mut children: Vec<String>) -> String {
        let name = instance.rsplit('/').next().unwrap_or(instance);
        let kind = if self.late.contains(instance) { "Late" } else { "Unit" };
        let container = if is_root { "" } else { r#" Container="units""# };
        children.extend(self.settings(instance, Layer::Instance));
        element(
            "Model",
            &format!(r#"Name="{name}"{container} Implementation="demo::{kind}""#),
            &children,
        )
    }

    fn assembly(&self, root: Instance, child: Instance, mut children: Vec<String>) -> String {
        children.extend(self.has(child).then(|| self.model(child, false, Vec::new())));
        children.extend(self.each(|it| match it {
            _ if root_of(it.instances()[0]) != root => None,
            Element::InterfaceLink(owner, client) => {
                Some(link("InterfaceLink", relative(owner), relative(client), Some("peers")))
            }
            Element::EventLink(owner, client) => {
                Some(link("EventLink", &member(owner, "fired"), &member(client, "onFired"), None))
            }
            _ => None,
        }));
        let tag = "ComponentConfiguration";
        let configuration = self.configuration(tag, child, Layer::ComponentConfiguration);
        let parts: Vec<_> =
            configuration.into_iter().chain([self.model(root, true, children)]).collect();
        parts.join("\n")
    }

    /// The path `/Sat` in a link base may start at the simulator or at the assembly's root. With a
    /// bare copy of the tree below that root, it resolves either way.
    fn twin(&self, instance: Instance) -> String {
        let children = INSTANCES.into_iter().filter(|child| {
            self.has(child) && child.rsplit_once('/').is_some_and(|(parent, _)| parent == instance)
        });
        let children: Vec<String> = children.map(|child| self.twin(child)).collect();
        Self { elements: Vec::new(), ..self.clone() }.model(instance, false, children)
    }

    /// The sub-assembly, which another file names.
    pub fn wheel(&self) -> Option<File> {
        let content = self.assembly(ROLL, MOTOR, Vec::new());
        self.has(ROLL).then(|| File { name: "wheel.smpasb".to_owned(), content })
    }

    fn sat(&self) -> String {
        let mut parts = vec!["<Assembly>wheel.smpasb</Assembly>".to_owned()];
        parts.extend(self.configuration("ModelConfiguration", MOTOR, Layer::AssemblyInstance));
        let roll =
            self.has(ROLL).then(|| element("Assembly", r#"Name="Roll" Container="units""#, &parts));
        let twin = self.has_wires().then(|| self.twin(SAT));
        self.assembly(SAT, "Sat/Obc", roll.into_iter().chain(twin).collect())
    }

    fn link_base(&self, number: usize) -> String {
        let links = self.each(|it| match it {
            Element::Wire(file, owner, client) if file == number => {
                Some(link("InterfaceLink", relative(owner), relative(client), Some("owners")))
            }
            _ => None,
        });
        if links.is_empty() {
            String::new()
        } else {
            element("Component", r#"Path="/Sat""#, &links)
        }
    }

    fn configuration_file(&self, number: usize) -> String {
        let components = self.each(|it| match it {
            Element::Setting(file, instance, value) if file == number => Some(element(
                "Component",
                &format!(r#"Path="/{instance}""#),
                &[field_value("input", value)],
            )),
            _ => None,
        });
        components.join("\n")
    }

    fn schedule(&self) -> String {
        let (mut tasks, mut events) = (Vec::new(), Vec::new());
        for it in &self.elements {
            let Element::Event { instance, milliseconds, repeats } = it else { continue };
            // The names run backwards, so that an order by name is not that of the file.
            let number = 99 - events.len();
            let named = |letter| format!(r#"Id="{letter}{number}" Name="{letter}{number}""#);
            let trigger = element(
                "Activity",
                &format!(r#"xsi:type="Schedule:Trigger" {}"#, named('A')),
                &[format!("<EntryPoint>/{instance}.step</EntryPoint>")],
            );
            tasks.push(element("Task", &named('T'), &[trigger]));
            let cycle = match repeats {
                0 => String::new(),
                _ => format!(r#" CycleTime="PT0.001S" RepeatCount="{repeats}""#),
            };
            let time = format!(r#"SimulationTime="PT0.00{milliseconds}S"{cycle}"#);
            events.push(element(
                "Event",
                &format!(r#"xsi:type="Schedule:SimulationEvent" {} {time}"#, named('E')),
                &[format!(r##"<Task xlink:href="#T{number}" xlink:title="T{number}"/>"##)],
            ));
        }
        if events.is_empty() {
            return String::new();
        }
        let root = r#"<Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>"#;
        [vec![root.to_owned()], tasks, events].concat().join("\n")
    }

    /// The files to load. One that would hold nothing is `None`.
    pub fn files(&self) -> [Option<File>; FILE_COUNT] {
        let ground = self.has(GROUND).then(|| self.assembly(GROUND, "Ground/Obc", Vec::new()));
        let files = [
            ("sat.smpasb", self.sat()),
            ("ground.smpasb", ground.unwrap_or_default()),
            ("first.smplnk", self.link_base(0)),
            ("second.smplnk", self.link_base(1)),
            ("first.smpcfg", self.configuration_file(0)),
            ("second.smpcfg", self.configuration_file(1)),
            ("main.smpsed", self.schedule()),
        ];
        files.map(|(name, content)| {
            (!content.is_empty()).then(|| File { name: name.to_owned(), content })
        })
    }
}
