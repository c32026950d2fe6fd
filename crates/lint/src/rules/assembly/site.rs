//! The instance whose content is being checked.

use smp_artefacts::catalogue::{Member, MemberKind, TypeModel};
use smp_artefacts::instances::{InstanceId, Instances, ScopeId, Unresolved};
use smp_artefacts::template::Arguments;
use smp_artefacts::xml::Text;

use crate::context::Context;
use crate::finding::Findings;
use crate::{Finding, Rule};

#[derive(Clone, Copy)]
pub(crate) struct Site<'c, 'a> {
    pub tree: &'c Instances<'a>,
    pub types: &'c TypeModel<'a>,
    pub instance: InstanceId,
    /// Those of the file in which the content is written.
    pub arguments: &'c Arguments,
}

impl<'c, 'a> Site<'c, 'a> {
    pub fn new(context: &'c Context<'a>, instance: InstanceId, scope: ScopeId) -> Self {
        let tree = context.instances();
        Self { tree, types: context.types(), instance, arguments: &tree[scope].arguments }
    }

    pub fn at(self, instance: InstanceId) -> Self {
        Self { instance, ..self }
    }

    pub fn path(self) -> String {
        self.tree.path(self.instance)
    }

    pub fn path_below(self, relative: &str) -> String {
        self.tree.path_below(self.instance, relative)
    }

    pub fn type_name(self) -> &'c str {
        self.tree[self.instance].ty.map_or("?", |ty| &self.types[ty].qualified_name)
    }

    /// Empty if the instance has no known type.
    pub fn members(self, kind: MemberKind) -> impl Iterator<Item = &'c Member<'a>> {
        self.tree[self.instance]
            .ty
            .into_iter()
            .flat_map(move |ty| self.types.members(ty).of_kind(kind))
    }

    /// Finds a member. If there is surely none, reports that under `rule`.
    pub fn member<'f>(
        self,
        kind: MemberKind,
        name: &Text,
        rule: &'static Rule,
        findings: &'f mut Findings,
    ) -> Result<&'c Member<'a>, Option<&'f mut Finding>> {
        let members = self.types.members(self.tree[self.instance].ty.ok_or(None)?);
        let written = name.value.trim();
        members.get(kind, written).ok_or_else(|| {
            members.is_complete().then(|| {
                let message =
                    format!("`{}` has no {} named `{written}`", self.type_name(), noun(kind));
                let finding = findings.add(rule, name.span, message);
                finding.suggest(written, self.members(kind).map(|member| member.name));
                finding.instance_path(self.path_below(written))
            })
        })
    }

    /// Reports a path that leads nowhere.
    pub fn unresolved<'f>(
        self,
        rule: &'static Rule,
        text: &Text,
        why: Unresolved,
        findings: &'f mut Findings,
    ) -> &'f mut Finding {
        let may_suggest = findings.as_slice().len() < SUGGESTIONS_TRIED;
        let place = match why {
            Unresolved::NoMember { instance, .. } => {
                format!(" in `{}`", self.at(instance).type_name())
            }
            Unresolved::NoPart { ty: Some(ty), .. } => {
                format!(" in `{}`", self.types[ty].qualified_name)
            }
            _ => String::new(),
        };
        let finding =
            findings.add(rule, text.span, format!("`{}` leads nowhere: {why}{place}", text.value));
        if let Unresolved::NoChild { name, .. }
        | Unresolved::NoMember { name, .. }
        | Unresolved::NoPart { name, .. } = why
            && may_suggest
        {
            finding.suggest(name, self.tree.candidates(self.types, why).take(SUGGESTIONS_TRIED));
        }
        finding.instance_path(self.path_below(&text.value))
    }
}

/// Bounds both the names tried, and the faults of one instance that get a suggestion. That keeps a
/// file with very many faults, under a parent with very many children, quick.
const SUGGESTIONS_TRIED: usize = 200;

fn noun(kind: MemberKind) -> String {
    match kind {
        MemberKind::EntryPoint => "entry point".to_owned(),
        kind => kind.name().to_lowercase(),
    }
}
