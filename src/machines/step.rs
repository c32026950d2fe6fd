//! The steps of a case, before the reference has said what they should give.

use crate::suite::transcript::{Question, Reply};

/// Which orders of the executions the standard allows, given the reference's.
#[derive(Debug, Clone, Copy)]
pub enum Order {
    Exact,
    Any,
}

#[derive(Debug, Clone)]
pub struct Step {
    pub(super) keyword: &'static str,
    pub(super) question: Question,
    /// Shrinking may delete it alone.
    pub(super) is_dispensable: bool,
    pub(super) clause: Option<&'static str>,
    order: Order,
    hides_value: bool,
    alternatives: Vec<String>,
}

impl Step {
    fn new(keyword: &'static str, question: Question) -> Self {
        Self {
            keyword,
            question,
            is_dispensable: false,
            clause: None,
            order: Order::Exact,
            hides_value: false,
            alternatives: Vec::new(),
        }
    }

    fn literal(keyword: &'static str, text: impl Into<String>) -> Self {
        Self::new(keyword, Question::Step { text: text.into(), doc_string: None })
    }

    /// Any step, as it stands. If it fails, the test is blocked.
    pub fn given(text: impl Into<String>) -> Self {
        Self::literal("Given", text)
    }

    /// A `given` that shrinking deletes if the case gives the same without it, such as a model.
    pub fn prop(text: impl Into<String>) -> Self {
        Self::given(text).dispensable()
    }

    /// `a file "NAME":` with its content.
    pub fn file(name: &str, content: impl Into<String>) -> Self {
        let (text, doc_string) = (format!("a file \"{name}\":"), Some(content.into()));
        Self::new("Given", Question::Step { text, doc_string })
    }

    /// Any step that acts, as it stands.
    pub fn when(text: impl Into<String>) -> Self {
        Self::literal("When", text)
    }

    /// Any step that judges, as it stands. It must hold on the reference.
    pub fn then(text: impl Into<String>) -> Self {
        Self::literal("Then", text)
    }

    /// `CALL` or `name = CALL`, which must return or throw as on the reference.
    pub fn call(statement: impl Into<String>) -> Self {
        Self::new("Then", Question::Call(statement.into()))
    }

    /// A `call` that changes nothing, so that shrinking may delete it.
    pub fn observe(call: impl Into<String>) -> Self {
        Self::call(call).dispensable()
    }

    /// An ECOA call, which must succeed or fail as on the reference. After a success, `fields` of
    /// the reply must be the reference's too.
    pub fn probe_call(probe: &str, call: impl Into<String>, fields: &[&str]) -> Self {
        let fields = fields.iter().map(|&field| field.to_owned()).collect();
        let (probe, call) = (probe.to_owned(), call.into());
        Self::new("Then", Question::ProbeCall { probe, variable: None, call, fields })
    }

    /// Keeps the reply of a `probe_call` in a variable.
    pub fn kept_as(mut self, name: impl Into<String>) -> Self {
        if let Question::ProbeCall { variable, .. } = &mut self.question {
            *variable = Some(name.into());
        }
        self
    }

    /// What a reaction of `label` got from the call or variable `name`. It is left out unless the
    /// reference gave at least one answer, and always the same.
    pub fn saw(label: impl Into<String>, name: impl Into<String>) -> Self {
        Self::new("Then", Question::Saw { label: label.into(), name: name.into() }).dispensable()
    }

    /// The executions since the transition began. `columns` are any of `at`, `in`, `epoch`,
    /// `mission` and `with`.
    pub fn executions(order: Order, columns: &[&str]) -> Self {
        let columns = columns.iter().map(|&word| word.to_owned()).collect();
        let question = Question::Executions { columns, only: Vec::new() };
        Self { order, ..Self::new("Then", question).dispensable() }
    }

    /// Narrows `executions` to these labels.
    pub fn of(mut self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        if let Question::Executions { only, .. } = &mut self.question {
            only.extend(labels.into_iter().map(Into::into));
        }
        self
    }

    /// Changes nothing but `executions`.
    pub(super) fn with_executions_in(self, order: Order) -> Self {
        if matches!(self.question, Question::Executions { .. }) {
            Self { order, ..self }
        } else {
            self
        }
    }

    pub fn is_call(&self, statement: &str) -> bool {
        matches!(&self.question, Question::Call(own) if own == statement)
    }

    /// Shrinking may delete this step alone: no free choice comes into play without it.
    pub fn dispensable(self) -> Self {
        Self { is_dispensable: true, ..self }
    }

    pub fn charged_to(self, clause: &'static str) -> Self {
        Self { clause: Some(clause), ..self }
    }

    /// The call gives a list whose order is free.
    pub fn in_any_order(self) -> Self {
        Self { order: Order::Any, ..self }
    }

    /// The value is the target's choice, as a new id is. Only an exception is compared.
    pub fn any_value(self) -> Self {
        Self { hides_value: true, ..self }
    }

    /// These values, or these exceptions, count as the same: such as `[]` and `null`.
    pub fn alike(self, alternatives: &[&str]) -> Self {
        Self { alternatives: alternatives.iter().map(|&text| text.to_owned()).collect(), ..self }
    }

    /// The step's text with the reference's answer in it, or `None` if there is nothing to compare.
    pub(super) fn answered(&self, reply: &Reply) -> Option<String> {
        Some(match (&self.question, reply) {
            (Question::Step { text, doc_string: None }, _) => text.clone(),
            (Question::Step { text, doc_string: Some(content) }, _) => {
                let lines = ["\"\"\""].into_iter().chain(content.trim().lines()).chain(["\"\"\""]);
                lines.fold(text.clone(), |text, line| format!("{text}\n      {line}"))
            }
            (Question::Call(call), _) => format!("{call} {}", self.outcome(reply)?),
            (Question::Saw { label, name }, _) => {
                format!("\"{label}\" saw {name} {}", self.outcome(reply)?)
            }
            (Question::Executions { only, .. }, Reply::Executions(executions)) => {
                let of = if only.is_empty() { "" } else { " of " };
                let (only, list) = (only.join(", "), self.timeline(executions));
                format!("the executions{of}{only} are exactly: {list}")
            }
            (Question::ProbeCall { probe, variable, call, .. }, Reply::Returns(checks)) => {
                let name = variable.as_ref().map(|name| format!("{name} = ")).unwrap_or_default();
                let giving = if checks.is_empty() { "" } else { " giving " };
                format!("\"{probe}\" calls {name}{call}{giving}{checks}")
            }
            (Question::Executions { .. } | Question::ProbeCall { .. }, _) => return None,
        })
    }

    fn outcome(&self, reply: &Reply) -> Option<String> {
        let or_alike = |text: &String| match self.alternatives.contains(text) {
            true => self.alternatives.join(" or "),
            false => text.clone(),
        };
        Some(match reply {
            Reply::Returns(_) if self.hides_value => "returns normally".to_owned(),
            Reply::Returns(value) => {
                let is_free = matches!(self.order, Order::Any) && value.starts_with('[');
                let suffix = if is_free && value.contains(',') { " in any order" } else { "" };
                format!("returns {}{suffix}", or_alike(value))
            }
            Reply::Throws(kind) => format!("throws {}", or_alike(kind)),
            Reply::Nothing | Reply::Executions(_) => return None,
        })
    }

    fn timeline(&self, executions: &[(String, String)]) -> String {
        let groups = executions.chunk_by(|_, _| matches!(self.order, Order::Any));
        let show = |group: &[(String, String)]| {
            let items: Vec<_> = group.iter().map(|(label, cells)| label.clone() + cells).collect();
            if items.len() == 1 { items.concat() } else { format!("{{{}}}", items.join(", ")) }
        };
        let groups: Vec<String> = groups.map(show).collect();
        if groups.is_empty() { "none".to_owned() } else { groups.join(", ") }
    }
}
