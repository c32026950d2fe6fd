//! A worker's look at a package, or at one of its components. It judges nothing.

use serde::{Deserialize, Serialize};

use super::exports::exports;
use super::members::{COLLECTIONS, COMPONENT_SCOPES, FIELD_SCOPES, Place};
use super::{STATES, Source};
use crate::outcome::Outcome;
use crate::suite::session::Session;
use crate::suite::stop::StepResult;
use crate::suite::{STANDARDS, Surroundings};
use crate::target::{Fault, Target};
use crate::value::Value;

/// Deeper parts of a field get no tests of their own.
const DEEPEST_PART: usize = 4;

#[derive(Debug, Serialize, Deserialize)]
pub enum Survey {
    Package(Vec<Registered>),
    Component(FoundComponent),
    /// The host cannot load the package, for a reason that is no deviation of the package.
    Unloadable(String),
    Failed,
}

/// A factory or a service.
#[derive(Debug, Serialize, Deserialize)]
pub struct Registered {
    pub(super) source: Source,
    pub(super) name: String,
    pub(super) uuid: String,
    /// It came with the package, and not with the host.
    pub(super) is_new: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct FoundComponent {
    pub(super) scopes: Vec<String>,
    pub(super) members: Vec<FoundMember>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct FoundMember {
    pub place: Place,
    pub scopes: Vec<String>,
}

pub fn survey(target: &'static Target, surroundings: Surroundings) -> Survey {
    let session = Session::start(target, STANDARDS[0], Vec::new(), surroundings);
    if session.subject.as_ref().is_some_and(|subject| subject.component.is_some()) {
        return session.survey_component().map_or(Survey::Failed, Survey::Component);
    }
    let before = session.create_simulator().and_then(|()| session.registered(&[]));
    match before.map(|before| session.survey_package(&before)) {
        Ok(Ok(survey)) => survey,
        Ok(Err(stop)) if stop.0.outcome != Outcome::Unsupported => Survey::Failed,
        Ok(Err(stop)) | Err(stop) => Survey::Unloadable(format!("in the host, {}", stop.0.message)),
    }
}

impl Session {
    fn survey_package(&'static self, before: &[Registered]) -> StepResult<Survey> {
        let library = &self.subject()?.package;
        let is_whole = ["Initialise", "Finalise"].map(|name| exports(library, name) != Some(false));
        Ok(match self.load_the_package()? {
            Ok(_) => Survey::Package(self.registered(before)?),
            Err(Fault::Thrown { kind, message, .. })
                if kind == "LibraryNotFound" && is_whole == [true; 2] =>
            {
                // The message so far is about the last name tried, and a host that takes paths
                // gives the true cause only for the path.
                let by_path =
                    self.call("LoadLibrary", &[Value::text(library.to_string_lossy())])?;
                let by_path = self.show_answer(&by_path);
                Survey::Unloadable(format!("the host {by_path}; by its bare name: {message}"))
            }
            Err(_) => Survey::Failed,
        })
    }

    pub(super) fn services(&'static self) -> StepResult<Vec<Value>> {
        let simulator = self.lean_on("Simulator", &[])?;
        let container = self.lean_on("GetContainer", &[simulator, Value::text("Services")])?;
        self.ask_list("GetComponents", &container)
    }

    pub(super) fn registered(&'static self, before: &[Registered]) -> StepResult<Vec<Registered>> {
        let mut found = Vec::new();
        let mut add = |source, name: String, uuid: String| {
            let is_new = !before.iter().any(|old| old.name == name && old.uuid == uuid);
            found.push(Registered { source, name, uuid, is_new });
        };
        if let Value::List(factories) = self.lean_on("GetFactories", &[])? {
            for factory in &factories {
                let (uuid, mut name) =
                    (self.ask_text("GetUuid", factory)?, self.ask_text("GetTypeName", factory)?);
                if name.is_empty() {
                    name = self.ask_text("GetName", factory)?;
                }
                add(Source::Factory { uuid: uuid.clone() }, name, uuid);
            }
        }
        for service in &self.services()? {
            let name = self.ask_text("GetName", service)?;
            add(Source::Service { name: name.clone() }, name, self.ask_text("GetUuid", service)?);
        }
        Ok(found)
    }

    fn survey_component(&'static self) -> StepResult<FoundComponent> {
        self.stage_component(None)?;
        let component = self.component()?;
        let mut scopes = self.scopes(&component, &COMPONENT_SCOPES)?;
        scopes.push("component".to_owned());
        let is_linking = self.offers(&component, "ILinkingComponent")?;
        let mut members = Vec::new();
        for collection in &COLLECTIONS {
            // A getter that throws fails its own test, and hides no other kind of member.
            for (name, member) in self.members(&component, collection).unwrap_or_default() {
                let place = Place { kind: collection.kind.to_owned(), name, parts: Vec::new() };
                let mut scopes = vec!["member".to_owned(), collection.scope.to_owned()];
                scopes.extend(self.refinements(collection.scope, &member).unwrap_or_default());
                if is_linking && scopes.iter().any(|scope| scope == "elastic-reference") {
                    scopes.push("linking-reference".to_owned());
                }
                members.push(FoundMember { place: place.clone(), scopes });
                if collection.kind == "Field" {
                    let _ = self.survey_parts(&member, &place, &mut members);
                }
            }
        }
        self.advance(STATES[self.subject()?.reach])?;
        Ok(FoundComponent { scopes, members })
    }

    fn scopes(&'static self, object: &Value, table: &[(&str, &str)]) -> StepResult<Vec<String>> {
        let mut scopes = Vec::new();
        for (interface, scope) in table {
            if self.offers(object, interface)? {
                scopes.push((*scope).to_owned());
            }
        }
        Ok(scopes)
    }

    /// The narrower scopes that a member belongs to.
    fn refinements(&'static self, scope: &str, member: &Value) -> StepResult<Vec<String>> {
        let chosen = |table: &[(bool, String)]| {
            table.iter().filter(|(holds, _)| *holds).map(|(_, scope)| scope.clone()).collect()
        };
        Ok(match scope {
            "field" => self.scopes(member, &FIELD_SCOPES)?,
            "container" | "reference" => {
                let ask = |method| self.ask_number(method, member);
                let (count, lower, upper) = (ask("GetCount")?, ask("GetLower")?, ask("GetUpper")?);
                let takes = |total| upper < 0 || total <= upper;
                chosen(&[
                    (takes(count + 1), format!("open-{scope}")),
                    (takes(count + 2), format!("roomy-{scope}")),
                    (takes(count.max(lower) + 1), format!("elastic-{scope}")),
                    (count < upper, format!("bounded-{scope}")),
                    (count < lower, format!("needy-{scope}")),
                ])
            }
            "operation" => {
                let has_result = self.ask("GetReturnParameter", member)?.is_handle();
                let has_parameter = !self.ask_list("GetParameters", member)?.is_empty();
                chosen(&[
                    (has_result, "function".to_owned()),
                    (!has_result, "void-operation".to_owned()),
                    (has_parameter, "operation-with-parameter".to_owned()),
                ])
            }
            _ => Vec::new(),
        })
    }

    /// An array's first item stands for them all.
    fn survey_parts(
        &'static self,
        field: &Value,
        place: &Place,
        found: &mut Vec<FoundMember>,
    ) -> StepResult {
        let mut parts = Vec::new();
        if self.offers(field, "IStructureField")? {
            let fields = self.named_items("GetFields", field)?;
            parts.extend(fields.into_iter().map(|(name, part)| (Some(name), part)));
        } else if self.offers(field, "IArrayField")? && self.ask_number("GetSize", field)? > 0 {
            parts.push((None, self.lean_on("GetItem", &[field.clone(), Value::Integer(0)])?));
        }
        for (step, part) in parts {
            let mut place = place.clone();
            place.parts.push(step);
            let mut scopes = self.scopes(&part, &FIELD_SCOPES)?;
            scopes.push("field".to_owned());
            found.push(FoundMember { place: place.clone(), scopes });
            if place.parts.len() < DEEPEST_PART {
                self.survey_parts(&part, &place, found)?;
            }
        }
        Ok(())
    }
}
