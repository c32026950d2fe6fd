//! Turns templates into the tests of one package. Runs in the supervisor, and so loads nothing.

use std::collections::HashMap;
use std::path::Path;

use smp_artefacts::catalogue::parse_uuid;

use super::declared::uuid_text;
use super::survey::Registered;
use super::{Declarations, STATES, Source, Subject, Survey};
use crate::suite::Test;

/// Something that tests are run for.
struct Thing {
    label: String,
    scopes: Vec<String>,
    subject: Subject,
}

/// `survey` has a worker look at a subject, and gives `None` if that worker died. The inner error
/// is why the host cannot load the package at all.
pub fn plan<E>(
    templates: &[Test],
    package: &Path,
    declarations: Option<&Declarations>,
    mut survey: impl FnMut(&Subject) -> Result<Option<Survey>, E>,
) -> Result<Result<Vec<Test>, String>, E> {
    let whole = Subject { package: package.to_owned(), ..Subject::default() };
    let thing = |label: &str, scope: &str, subject| Thing {
        label: label.to_owned(),
        scopes: vec![scope.to_owned()],
        subject,
    };
    let mut things = vec![thing("", "package", whole.clone())];
    let expected = declarations.map_or(&[][..], |declarations| &declarations.expected);
    let mut registered = match survey(&whole)? {
        Some(Survey::Package(registered)) => registered,
        Some(Survey::Unloadable(cause)) => return Ok(Err(cause)),
        // The package's own tests tell what broke.
        _ => return Ok(Ok(instantiate(templates, things))),
    };
    for (scope, name, uuid) in expected {
        things.push(thing(name, scope, Subject { uuid: Some(uuid_text(*uuid)), ..whole.clone() }));
    }
    // A host may have loaded this very library for itself.
    registered.retain(|one| one.is_new || expected.iter().any(|e| uuid_text(e.2) == one.uuid));

    let mut surveyed = Vec::new();
    for one in registered {
        let mut subject = Subject { component: Some(one.source.clone()), ..whole.clone() };
        let mut found = None;
        for reach in (0..STATES.len()).rev() {
            subject.reach = reach;
            if let Some(Survey::Component(component)) = survey(&subject)? {
                found = Some(component);
                break;
            }
        }
        surveyed.push((one, subject, found));
    }
    let is_factory = |one: &Registered| matches!(one.source, Source::Factory { .. });
    let working = surveyed.iter().filter(|(one, _, found)| is_factory(one) && found.is_some());
    let partners: Vec<String> = working.map(|(one, ..)| one.uuid.clone()).collect();

    for (one, mut subject, found) in surveyed {
        subject.partners.clone_from(&partners);
        let origin = if is_factory(&one) { "factory" } else { "service" };
        things.push(thing(&one.name, origin, subject.clone()));
        let Some(found) = found else { continue };
        if let Some(declarations) = declarations {
            let declaration = parse_uuid(&one.uuid).and_then(|id| declarations.components.get(&id));
            let is_model = found.scopes.iter().any(|scope| scope == "model");
            let scope = if is_model { "catalogued-model" } else { "catalogued-service" };
            let (declaration, type_names) = (declaration.cloned(), declarations.type_names.clone());
            let mut declared =
                thing(&one.name, scope, Subject { declaration, type_names, ..subject.clone() });
            if declared.subject.declaration.is_some() {
                declared.scopes.push("declared-component".to_owned());
            }
            things.push(declared);
        }
        things.push(Thing {
            label: one.name.clone(),
            scopes: found.scopes,
            subject: subject.clone(),
        });
        things.extend(found.members.into_iter().map(|member| Thing {
            label: format!("{}.{}", one.name, member.place.full_name()),
            scopes: member.scopes,
            subject: Subject { member: Some(member.place), ..subject.clone() },
        }));
    }
    Ok(Ok(instantiate(templates, things)))
}

fn instantiate(templates: &[Test], things: Vec<Thing>) -> Vec<Test> {
    let (mut tests, mut uses) = (Vec::new(), HashMap::<String, usize>::new());
    for thing in things {
        let applies = |test: &&Test| test.each.iter().any(|scope| thing.scopes.contains(scope));
        for template in templates.iter().filter(applies) {
            let mut test =
                Test { subject: Some(Box::new(thing.subject.clone())), ..template.clone() };
            if !thing.label.is_empty() {
                test.id = format!("{}/{}", test.id, id_part(&thing.label));
                test.name = format!("{}: {}", thing.label, test.name);
            }
            let count = uses.entry(test.id.clone()).or_default();
            *count += 1;
            if *count > 1 {
                test.id = format!("{}~{count}", test.id);
            }
            tests.push(test);
        }
    }
    tests
}

/// The label is the package's own text.
fn id_part(label: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_:.[]".contains(c);
    label.chars().map(|c| if is_plain(c) { c } else { '-' }).collect()
}
