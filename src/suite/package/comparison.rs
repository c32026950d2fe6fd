//! Compares what a component publishes with what its catalogue declares (5.4.1.3).

use super::declared::{Declaration, DeclaredMember};
use super::members::Collection;
use super::stage::skip;
use crate::suite::session::Session;
use crate::suite::stop::{StepResult, Stop};
use crate::value::Value;

type Facts = Vec<(String, String)>;

impl Declaration {
    fn of_kind<'a>(&'a self, kind: &'a str) -> impl Iterator<Item = &'a DeclaredMember> {
        self.members.iter().filter(move |member| member.kind == kind)
    }

    /// A property is invoked through operations named after it.
    fn is_accessor(&self, name: &str) -> bool {
        let property = name.strip_prefix("get_").or(name.strip_prefix("set_"));
        self.of_kind("Property").any(|member| Some(member.name.as_str()) == property)
    }
}

impl DeclaredMember {
    fn differences(&self, facts: &Facts) -> Vec<String> {
        let difference = |(fact, found): &(String, String)| {
            let allowed = self.facts.get(fact).filter(|allowed| !allowed.contains(found))?;
            Some(format!("{}: {fact} is {found}, but declared {}", self.name, allowed[0]))
        };
        facts.iter().filter_map(difference).collect()
    }
}

impl Session {
    fn declaration(&self) -> StepResult<&Declaration> {
        let lacking = || Stop::faulty_scenario("it needs the tag `@each:declared-component`");
        self.subject()?.declaration.as_ref().ok_or_else(lacking)
    }

    fn published(&'static self, kind: &str) -> StepResult<Vec<(String, Value)>> {
        self.members(&self.component()?, Collection::of(kind)?)
    }

    pub(super) fn undeclared(&'static self, kind: &str) -> StepResult<Vec<String>> {
        let (declaration, mut names) = (self.declaration()?, Vec::new());
        for (name, member) in self.published(kind)? {
            let is_declared = declaration.of_kind(kind).any(|declared| declared.name == name)
                || (kind == "Operation" && declaration.is_accessor(&name));
            // Only a field of a catalogued type has to be declared.
            if !is_declared && (kind != "Field" || self.type_name(&member)?.is_some()) {
                names.push(name);
            }
        }
        let may_inherit = declaration.has_standard_base && matches!(kind, "Operation" | "Property");
        if !names.is_empty() && (may_inherit || !declaration.is_complete) {
            return Err(skip("a base type that the catalogues do not hold may declare the rest"));
        }
        Ok(names)
    }

    pub(super) fn unpublished(&'static self, kind: &str) -> StepResult<Vec<String>> {
        let published = self.published(kind)?;
        let due = self.declaration()?.of_kind(kind).filter(|member| member.must_be_published);
        let missing = due.filter(|member| published.iter().all(|(name, _)| *name != member.name));
        Ok(missing.map(|member| member.name.clone()).collect())
    }

    pub(super) fn differences(&'static self, kind: &str) -> StepResult<Vec<String>> {
        let mut differences = Vec::new();
        for (name, member) in self.published(kind)? {
            let facts = self.facts(kind, &member)?;
            // Of overloaded operations, the nearest is meant.
            let namesakes = self.declaration()?.of_kind(kind).filter(|other| other.name == name);
            let nearest = namesakes.map(|other| other.differences(&facts)).min_by_key(Vec::len);
            differences.extend(nearest.unwrap_or_default());
        }
        Ok(differences)
    }

    /// `None` if the type of this field, property or parameter is in no catalogue.
    fn type_name(&'static self, typed: &Value) -> StepResult<Option<String>> {
        let ty = self.ask("GetType", typed)?;
        if ty.is_handle() {
            return Ok(self
                .subject()?
                .type_names
                .get(&self.ask_text("GetTypeUuid", &ty)?)
                .cloned());
        }
        if !self.offers(typed, "ISimpleField")? {
            return Ok(None);
        }
        Ok(Some(format!("Smp::{}", self.ask_literal("GetPrimitiveTypeKind", typed)?)))
    }

    /// Without its prefix, such as `PTK_`.
    pub(super) fn ask_literal(&'static self, method: &str, object: &Value) -> StepResult<String> {
        let literal = self.ask_text(method, object)?;
        Ok(literal.split_once('_').map_or(literal.as_str(), |(_, name)| name).to_owned())
    }

    fn facts(&'static self, kind: &str, member: &Value) -> StepResult<Facts> {
        let mut facts = Facts::new();
        let mut state = |fact: &str, value: Option<String>| {
            facts.extend(value.map(|value| (fact.to_owned(), value)));
        };
        let ask = |method| self.ask_text(method, member).map(Some);
        match kind {
            "Field" => {
                state("type", self.type_name(member)?);
                state("state", ask("IsState")?);
                state("input", ask("IsInput")?);
                state("output", ask("IsOutput")?);
                if self.offers(member, "IArrayField")?
                    || self.offers(member, "ISimpleArrayField")?
                {
                    state("size", ask("GetSize")?);
                }
                // An array or structure that is published part by part has no flags of its own.
                if !self.offers(member, "ISimpleField")?
                    && !self.offers(member, "ISimpleArrayField")?
                {
                    facts.retain(|(fact, _)| fact == "type" || fact == "size");
                }
            }
            "Container" | "Reference" => {
                state("lower bound", ask("GetLower")?);
                state("upper bound", ask("GetUpper")?);
            }
            "EventSink" => state("argument", Some(self.ask_literal("GetEventArgType", member)?)),
            "EventSource" => state("argument", Some(self.accepted_arguments(member)?.join(" or "))),
            "Property" => {
                state("type", self.type_name(member)?);
                state("access", Some(self.ask_literal("GetAccess", member)?));
            }
            "Operation" => {
                let parameters = self.named_items("GetParameters", member)?;
                let names: Vec<&str> = parameters.iter().map(|(name, _)| name.as_str()).collect();
                state("parameters", Some(format!("({})", names.join(", "))));
                for (name, parameter) in &parameters {
                    state(&format!("type of {name}"), self.type_name(parameter)?);
                    let direction = self.ask_literal("GetDirection", parameter)?;
                    state(&format!("direction of {name}"), Some(direction));
                }
                let result = self.ask("GetReturnParameter", member)?;
                state("result", Some(result.is_handle().to_string()));
                if result.is_handle() {
                    state("type of the result", self.type_name(&result)?);
                }
            }
            _ => {}
        }
        Ok(facts)
    }
}
