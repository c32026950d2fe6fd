//! Component types and their implementations.

use std::time::Duration;

use super::{AssemblyId, Field, LinkKind, Ref, TypeId, Types, Word, count, flag};
use crate::Span;
use crate::xml::Node;

#[derive(Debug, Clone)]
pub struct ComponentType {
    /// That of its folder.
    pub name: String,
    /// Of the root element.
    pub span: Span,
    pub kind: ComponentKind,
    pub properties: Vec<Field>,
    pub pinfos: Vec<Pinfo>,
    pub variables: Vec<Field>,
    pub operations: Vec<Operation>,
    pub triggers: Vec<Trigger>,
    pub implementations: Vec<Implementation>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComponentKind {
    Standard,
    PeriodicTriggerManager,
    DynamicTriggerManager,
    External,
    Supervisor,
}

#[derive(Debug, Clone)]
pub struct Pinfo {
    pub name: Word,
    pub is_writable: bool,
}

#[derive(Debug, Clone)]
pub struct Trigger {
    pub name: Word,
    /// An index into `operations`, of whatever kind.
    pub event: Ref<usize>,
}

/// What does not apply to its kind is empty, or has the schema's default.
#[derive(Debug, Clone)]
pub struct Operation {
    pub name: Word,
    pub kind: OperationKind,
    pub inputs: Vec<Field>,
    pub outputs: Vec<Field>,
    pub data_type: Option<Ref<TypeId>>,
    pub period: Option<Milliseconds>,
    pub delay: Option<Milliseconds>,
    /// `None` is for ever.
    pub timeout: Option<Duration>,
    pub max_versions: u32,
    pub max_concurrent_requests: u32,
    pub is_notifying: bool,
    pub is_write_only: bool,
    pub is_immediate: bool,
    pub is_synchronous: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum OperationKind {
    EventSent,
    EventReceived,
    RequestSent,
    RequestReceived,
    DataWritten,
    DataRead,
}

#[derive(Debug, Clone, Copy)]
pub struct Milliseconds {
    /// Zero if it is malformed.
    pub value: Duration,
    pub span: Span,
}

#[derive(Debug, Clone)]
pub struct Implementation {
    /// That of its folder.
    pub name: String,
    /// Of the root element.
    pub span: Span,
    /// What follows `language.`, such as `c`. A composite has none.
    pub language: Option<String>,
    /// The prefix, namespace or package of its code.
    pub full_name: Option<Word>,
    pub file_prefix: Option<String>,
    pub api_type: Option<String>,
    /// Those that are switched on.
    pub options: Vec<Word>,
    /// The assembly inside a composite.
    pub composite: Option<Ref<AssemblyId>>,
}

impl OperationKind {
    const ALL: [Self; 6] = [
        Self::EventSent,
        Self::EventReceived,
        Self::RequestSent,
        Self::RequestReceived,
        Self::DataWritten,
        Self::DataRead,
    ];

    pub fn element(self) -> &'static str {
        match self {
            Self::EventSent => "eventSent",
            Self::EventReceived => "eventReceived",
            Self::RequestSent => "requestSent",
            Self::RequestReceived => "requestReceived",
            Self::DataWritten => "dataWritten",
            Self::DataRead => "dataRead",
        }
    }

    pub fn link_kind(self) -> LinkKind {
        match self {
            Self::EventSent | Self::EventReceived => LinkKind::Event,
            Self::RequestSent | Self::RequestReceived => LinkKind::Request,
            Self::DataWritten | Self::DataRead => LinkKind::Data,
        }
    }

    /// It is a sender, a client or a writer.
    pub fn is_source(self) -> bool {
        matches!(self, Self::EventSent | Self::RequestSent | Self::DataWritten)
    }
}

impl ComponentType {
    pub fn operation(&self, name: &str) -> Option<usize> {
        self.operations.iter().position(|operation| operation.name.text == name)
    }

    pub fn property(&self, name: &str) -> Option<usize> {
        self.properties.iter().position(|property| property.name.text == name)
    }

    pub fn pinfo(&self, name: &str) -> Option<usize> {
        self.pinfos.iter().position(|pinfo| pinfo.name.text == name)
    }

    pub fn variable(&self, name: &str) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name.text == name)
    }

    pub fn trigger(&self, name: &str) -> Option<usize> {
        self.triggers.iter().position(|trigger| trigger.name.text == name)
    }

    pub(super) fn read(
        name: &str,
        root: Node,
        types: &Types,
        implementations: Vec<Implementation>,
    ) -> Self {
        let listed = |list: &'static str, element: &'static str| {
            root.children_named(list).flat_map(move |list| list.children_named(element))
        };
        let pinfo = |node| Pinfo {
            name: Word::name(node, "name"),
            is_writable: flag(node, "writable", false),
        };
        let operations = root.children_named("operations").flat_map(Node::children);
        let mut component = Self {
            name: name.to_owned(),
            span: root.span(),
            kind: match &*Word::name(root, "kind").text {
                "PERIODIC_TRIGGER_MANAGER" => ComponentKind::PeriodicTriggerManager,
                "DYNAMIC_TRIGGER_MANAGER" => ComponentKind::DynamicTriggerManager,
                "EXTERNAL" => ComponentKind::External,
                "SUPERVISOR" => ComponentKind::Supervisor,
                _ => ComponentKind::Standard,
            },
            properties: listed("properties", "property").map(|n| types.field(n, None)).collect(),
            pinfos: listed("pinfos", "pinfo").map(pinfo).collect(),
            variables: listed("variables", "variable").map(|n| types.field(n, None)).collect(),
            operations: operations.filter_map(|node| Operation::read(node, types)).collect(),
            triggers: Vec::new(),
            implementations,
        };
        let trigger = |node| Trigger {
            name: Word::name(node, "name"),
            event: Word::name(node, "event").resolve(|name| component.operation(name).into()),
        };
        component.triggers = listed("triggers", "trigger").map(trigger).collect();
        component
    }
}

impl Operation {
    fn read(node: Node, types: &Types) -> Option<Self> {
        let kind = OperationKind::ALL.into_iter().find(|kind| kind.element() == node.name())?;
        let milliseconds = |name| {
            let written = node.attribute(name)?;
            let nanoseconds =
                written.value.trim().parse().map_or(0.0, |ms: f64| (ms * 1e6).round());
            Some(Milliseconds {
                value: Duration::from_nanos(nanoseconds as u64),
                span: written.span,
            })
        };
        Some(Self {
            name: Word::name(node, "name"),
            kind,
            inputs: types.fields(node, "parameter", None),
            outputs: types.fields(node, "out", None),
            data_type: (kind.link_kind() == LinkKind::Data)
                .then(|| types.named(node, "type", None)),
            period: milliseconds("period"),
            delay: milliseconds("delay"),
            timeout: milliseconds("timeout").map(|ms| ms.value).filter(|value| !value.is_zero()),
            max_versions: count(node, "maxVersions").unwrap_or(1),
            max_concurrent_requests: count(node, "maxConcurrentRequests").unwrap_or(8),
            is_notifying: flag(node, "notifying", false),
            is_write_only: flag(node, "writeOnly", false),
            is_immediate: flag(node, "immediate", false),
            is_synchronous: flag(node, "isSynchronous", false),
        })
    }

    /// Every type that it names.
    pub fn types(&self) -> impl Iterator<Item = &Ref<TypeId>> {
        self.inputs.iter().chain(&self.outputs).map(|field| &field.ty).chain(&self.data_type)
    }
}

impl Implementation {
    pub fn has_option(&self, name: &str) -> bool {
        self.options.iter().any(|option| option.text == name)
    }

    pub(super) fn read(name: &str, root: Node, composite: Option<Ref<AssemblyId>>) -> Self {
        let code = root.children().find(|child| child.name().starts_with("language."));
        let attribute = |name| Word::optional(code?, name);
        let options = root.children_named("option").filter(|node| flag(*node, "value", true));
        Self {
            name: name.to_owned(),
            span: root.span(),
            language: code.map(|code| code.name().trim_start_matches("language.").to_owned()),
            full_name: ["fullName", "namespace", "packageName"].into_iter().find_map(attribute),
            file_prefix: attribute("filePrefix").map(|word| word.text),
            api_type: attribute("APIType").map(|word| word.text),
            options: options.map(|node| Word::name(node, "name")).collect(),
            composite,
        }
    }
}
