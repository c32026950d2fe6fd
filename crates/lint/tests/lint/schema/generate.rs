//! Random valid documents, from a published schema.

use fastrand::Rng;

use super::mutate;
use super::published::{Member, Published};

#[derive(Clone, Default)]
pub struct Element {
    pub name: String,
    pub type_name: String,
    /// Name, value, and the name of the value's type.
    pub attributes: Vec<(String, String, String)>,
    pub children: Vec<Element>,
    pub text: String,
}

struct Generator<'a> {
    set: &'a Published,
    random: &'a mut Rng,
    mutates: bool,
    change: Option<String>,
}

/// A document that holds `route`, and the change that was made at the route's end.
pub fn document(
    set: &Published,
    route: &[(Member, String)],
    mutates: bool,
    random: &mut Rng,
) -> (String, Option<String>) {
    let mut generator = Generator { set, random, mutates, change: None };
    let mut root = generator.along(route);
    let fixed = [
        ("xsi", "http://www.w3.org/2001/XMLSchema-instance"),
        ("xsd", "http://www.w3.org/2001/XMLSchema"),
        ("xlink", "http://www.w3.org/1999/xlink"),
    ];
    for (prefix, uri) in set.namespaces.iter().map(|(p, u)| (p.as_str(), u.as_str())).chain(fixed) {
        root.set(&format!("xmlns:{prefix}"), uri);
    }
    (root.write(), generator.change)
}

impl Generator<'_> {
    fn along(&mut self, route: &[(Member, String)]) -> Element {
        let ((member, type_name), rest) = route.split_first().unwrap();
        let mut element = self.element(member, type_name, rest, rest.is_empty());
        if rest.is_empty() && self.mutates {
            self.change = Some(mutate::mutate(&mut element, self.set, self.random));
        }
        element
    }

    /// Only the end of the route is rich in optional parts.
    fn element(
        &mut self,
        member: &Member,
        type_name: &str,
        rest: &[(Member, String)],
        is_rich: bool,
    ) -> Element {
        let set = self.set;
        let mut element = Element {
            name: member.name.clone(),
            type_name: type_name.to_owned(),
            ..Element::default()
        };
        if set.types.get(type_name).is_none_or(|found| found.is_simple) {
            element.text = self.value(type_name);
        }
        if type_name != member.type_name {
            element.set("xsi:type", type_name);
        }
        for (_, found) in set.lineage(type_name) {
            for attribute in &found.attributes {
                if attribute.is_required || (is_rich && self.random.u8(..4) > 0) {
                    let value = self.value(&attribute.type_name);
                    element.attributes.push((
                        attribute.name.clone(),
                        value,
                        attribute.type_name.clone(),
                    ));
                }
            }
            for child in &found.elements {
                if rest.first().is_some_and(|(next, _)| next.name == child.name) {
                    element.children.push(self.along(rest));
                    continue;
                }
                let most = if is_rich { 1 + usize::from(child.repeats) } else { 0 };
                for _ in 0..self.random.usize(..=most).max(usize::from(child.is_required)) {
                    let chosen = self.random.choice(set.substitutes(&child.type_name));
                    element.children.push(self.element(
                        child,
                        chosen.unwrap_or(&child.type_name),
                        &[],
                        false,
                    ));
                }
            }
        }
        element
    }

    fn value(&mut self, type_name: &str) -> String {
        let literals = self.set.types.get(type_name).map_or(&[][..], |found| &found.literals);
        let plain = match type_name.rsplit(':').next().unwrap() {
            _ if !literals.is_empty() => self.random.choice(literals).unwrap(),
            "Identifier" => &format!("i{}", self.random.u64(..)),
            "UUID" => "01234567-89ab-cdef-ABCD-0123456789ab",
            "dateTime" => "2024-02-29T12:00:00Z",
            "duration" | "DayTimeDuration" => "PT1S",
            "Name" | "Path" | "UuidOrTypeName" | "string" | "Description" | "anyURI" => "abc",
            _ => "1",
        };
        plain.to_owned()
    }
}

impl Element {
    pub fn set(&mut self, name: &str, value: &str) {
        self.attributes.retain(|attribute| attribute.0 != name);
        self.attributes.push((name.to_owned(), value.to_owned(), String::new()));
    }

    fn write(&self) -> String {
        let attributes: String =
            self.attributes.iter().map(|(name, value, _)| format!(" {name}=\"{value}\"")).collect();
        let children: String = self.children.iter().map(Self::write).collect();
        format!("<{0}{attributes}>{1}{children}</{0}>", self.name, self.text)
    }
}
