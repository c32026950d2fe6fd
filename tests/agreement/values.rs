//! Values for fields, properties and parameters.

use crate::catalogue::{Catalogue, Simple};
use crate::draw::{Draw, NO_KIND};

/// The parameters that each assembly and schedule declares for its values. `high` is no `Level`,
/// `Ratio` or `Mode`, and `long` is no `Label`.
pub const PARAMETERS: &str = "<Parameter xsi:type='Assembly:Int32Argument' Name='zero' Value='0'/>\
    <Parameter xsi:type='Assembly:Int32Argument' Name='high' Value='77'/>\
    <Parameter xsi:type='Assembly:StringArgument' Name='long' Value='lengthy'/>";

/// What a value is for.
#[derive(Clone, Copy)]
pub struct Role {
    pub name: &'static str,
    /// The error kind of a value that does not suit.
    pub mismatch: &'static str,
    /// The error kind of one that is not of its own `xsi:type`, if the file is a template.
    pub syntax: Option<&'static str>,
}

pub struct Values<'a> {
    pub draw: &'a Draw,
    pub catalogue: &'a Catalogue,
}

impl Values<'_> {
    pub fn any_type(&self) -> &Simple {
        self.draw.pick(&self.catalogue.simple)
    }

    /// The attributes of a simple value.
    pub fn simple(&self, ty: &Simple, role: Role) -> String {
        let draw = self.draw;
        let written =
            |kind: &str, value: &str| format!("xsi:type='Types:{kind}Value' Value='{value}'");
        let what = |fault: &str| format!("{}: {fault}", role.name);
        let is_templated = role.syntax.is_some() && ty.beyond.is_some() && draw.below(4) == 0;
        let value = if is_templated { "{zero}" } else { draw.word(ty.within) };
        let other = if ty.name == "Bool" { "Float32" } else { "Bool" };
        let mut text = written(ty.written_as, value);
        let mut or = |kind, fault: &str, faulty: String| {
            text = draw.vary(&text, &[(kind, &what(fault), &faulty)])
        };
        or(role.mismatch, "a value of another type", written(other, "1"));
        let Some(beyond) = ty.beyond else { return text };
        // A loader checks the type of a number, but need not check its range.
        let unfit = if matches!(ty.name, "Level" | "Ratio") { NO_KIND } else { role.mismatch };
        or(unfit, &format!("no {}", ty.name), written(ty.written_as, beyond));
        if ty.name == "Label" {
            or(unfit, "too many bytes", written(ty.written_as, "ééé"));
        }
        if let Some(syntax) = role.syntax {
            let placeholder = if ty.name == "Label" { "{long}" } else { "{high}" };
            let fault = format!("no {} after substitution", ty.name);
            or(unfit, &fault, written(ty.written_as, placeholder));
            if ty.name == "Level" {
                or(syntax, "no number after substitution", written(ty.written_as, "{long}"));
            }
        }
        text
    }

    /// A `FieldValue`. `unknown` is the error kind of a field that does not exist.
    pub fn field(&self, role: Role, unknown: &'static str) -> String {
        let (draw, size) = (self.draw, self.catalogue.size);
        let [level, ratio, ..] = &self.catalogue.simple[..] else { unreachable!() };
        let what = |fault: &str| format!("{}: {fault}", role.name);
        let element = |field: &str, attributes: &str, content: &str| {
            format!("<FieldValue Field='{field}' {attributes}>{content}</FieldValue>")
        };
        match draw.below(7) {
            0 => {
                let items =
                    draw.several(1, size, || format!("<ItemValue {}/>", self.simple(ratio, role)));
                let surplus =
                    "<ItemValue xsi:type='Types:Float64Value' Value='0'/>".repeat(size + 1);
                let items =
                    draw.vary(&items, &[(role.mismatch, &what("too many items"), &surplus)]);
                element("vector", "xsi:type='Types:ArrayValue'", &items)
            }
            1 => {
                let name = draw.misspelt("level", role.mismatch, &what("an unknown member"));
                let members = element("ratio", &self.simple(ratio, role), "")
                    + &element(&name, &self.simple(level, role), "");
                element(
                    draw.word(&["pair", "pairs[1]"]),
                    "xsi:type='Types:StructureValue'",
                    &members,
                )
            }
            2 => {
                // Only the 2025 edition, which the configurations have, knows a start.
                let start = if role.syntax.is_none() {
                    let late = (role.mismatch, "a start beyond the end", &*size.to_string());
                    format!("<StartIndex>{}</StartIndex>", draw.vary("1", &[late]))
                } else {
                    String::new()
                };
                element(
                    "vector",
                    "xsi:type='Types:Float64ArrayValue'",
                    &(start + "<ItemValue Value='1'/>"),
                )
            }
            3 => {
                let path = draw.vary(
                    draw.word(&["pair.ratio", "pairs[0].ratio", "vector[1]", "pair/ratio"]),
                    &[
                        (unknown, &what("a path to no member"), "pair.absent"),
                        (unknown, &what("a path to no item"), &format!("vector[{size}]")),
                    ],
                );
                element(&path, &self.simple(ratio, role), "")
            }
            _ => {
                let ty = self.any_type();
                let name = draw.vary(
                    &format!("held{}", ty.name),
                    &[
                        (unknown, &what("an unknown field"), "absent"),
                        (unknown, &what("an entry point"), "step"),
                    ],
                );
                element(&name, &self.simple(ty, role), "")
            }
        }
    }

    /// The name of an operation, and its `Parameter` elements. `count` and `returned` are the error
    /// kinds of wrong parameters and of a wrong return type.
    pub fn call(
        &self,
        role: Role,
        count: &'static str,
        returned: &'static str,
    ) -> (String, String) {
        let draw = self.draw;
        let what = |fault: &str| format!("{}: {fault}", role.name);
        let given = |name: &str, value: &str| {
            format!("<Parameter Parameter='{name}'><Value {value}/></Parameter>")
        };
        let (number, flag) =
            ("xsi:type='Types:Int32Value' Value='1'", "xsi:type='Types:BoolValue' Value='1'");
        let (name, parameters) = match draw.below(4) {
            0 => (
                "reset".to_owned(),
                draw.vary(
                    "",
                    &[
                        (count, &what("one too many"), &given("count", number)),
                        (returned, &what("a result of nothing"), &given("return", number)),
                    ],
                ),
            ),
            1 => (
                "read".to_owned(),
                draw.vary(
                    "",
                    &[(returned, &what("a result of another type"), &given("return", flag))],
                ),
            ),
            _ => {
                let (ty, last) = (self.any_type(), given("count", number));
                let last = draw.vary(
                    &last,
                    &[
                        (count, &what("one too few"), ""),
                        (count, &what("one twice"), &last.repeat(2)),
                        (count, &what("an unknown name"), &given("absent", number)),
                    ],
                );
                (format!("take{}", ty.name), given("value", &self.simple(ty, role)) + &last)
            }
        };
        (name, parameters)
    }

    /// The `Component` elements of a configuration, for some of `paths`.
    pub fn configuration(&self, paths: &[String]) -> String {
        let role = Role { name: "configuration", mismatch: "AEK_FieldTypeMismatch", syntax: None };
        self.draw.several(1, 2, || {
            let path = self.draw.word(paths);
            let unknown = (
                "AEK_CannotResolveInstancePath",
                "configuration: an unknown instance",
                &*format!("{path}/absent"),
            );
            let path = self.draw.vary(path, &[unknown]);
            format!(
                "<Component Path='{path}'>{}</Component>",
                self.draw.several(1, 2, || self.field(role, "AEK_FieldDoesNotExist"))
            )
        })
    }
}
