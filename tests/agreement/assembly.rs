//! Assemblies, each a template that the next one instantiates.

use crate::Files;
use crate::catalogue::{LANES, UNIT_UUID};
use crate::draw::document;
use crate::links;
use crate::values::{PARAMETERS, Role, Values};

const SYNTAX: &str = "AEK_InvalidSyntax";
const NO_ARGUMENT: &str = "AEK_TemplateArgumentDoesNotExist";

const fn role(name: &'static str, mismatch: &'static str) -> Role {
    Role { name, mismatch, syntax: Some(SYNTAX) }
}

pub struct Assembly {
    name: String,
    /// Of the instances that its own `Model` elements make, from its root, with placeholders.
    own: Vec<String>,
    /// The same, with those of its sub-assemblies.
    all: Vec<String>,
}

impl Assembly {
    pub fn paths(&self, index: &str, tag: &str) -> Vec<String> {
        filled(&self.all, index, tag)
    }
}

fn filled(paths: &[String], index: &str, tag: &str) -> Vec<String> {
    paths.iter().map(|path| path.replace("{index}", index).replace("{tag}", tag)).collect()
}

fn invocation(values: &Values) -> String {
    let draw = values.draw;
    if draw.coin() {
        let role = role("parameter", "AEK_OperationParameterTypeMismatch");
        let (name, parameters) = values.call(
            role,
            "AEK_OperationParameterCountMismatch",
            "AEK_OperationReturnTypeMismatch",
        );
        let name = draw.vary(
            &name,
            &[
                ("AEK_OperationDoesNotExist", "an unknown operation", "absent"),
                ("AEK_OperationDoesNotExist", "an accessor", "get_serial"),
            ],
        );
        return format!(
            "<Invocation xsi:type='Assembly:OperationCall' Operation='{name}'>{parameters}</Invocation>"
        );
    }
    let set = |name: &str, value: &str| {
        format!(
            "<Invocation xsi:type='Assembly:PropertyValue' Property='{name}'><Value {value}/></Invocation>"
        )
    };
    let ty = values.any_type();
    let name = draw.misspelt(
        &format!("wanted{}", ty.name),
        "AEK_PropertyDoesNotExist",
        "an unknown property",
    );
    let sound = set(&name, &values.simple(ty, role("property", "AEK_PropertyTypeMismatch")));
    let read_only = set("serial", "xsi:type='Types:Int32Value' Value='1'");
    draw.vary(&sound, &[("AEK_ReadOnlyProperty", "a read-only property", &read_only)])
}

fn settings(values: &Values) -> String {
    let draw = values.draw;
    let field = || values.field(role("field", "AEK_FieldTypeMismatch"), "AEK_FieldDoesNotExist");
    let handler = || {
        let name = draw.misspelt("step", "AEK_EntryPointDoesNotExist", "an unknown entry point");
        let text = format!(
            "<GlobalEventHandler EntryPointName='{name}' GlobalEventName='Event{}'/>",
            draw.serial()
        );
        draw.vary(
            &text,
            &[
                (
                    "AEK_InvalidName",
                    "an event with no name",
                    "<GlobalEventHandler EntryPointName='step' GlobalEventName=''/>",
                ),
                (SYNTAX, "an unknown element", "<Absent/>"),
                ("AEK_DuplicatedName", "a subscription twice", &text.repeat(2)),
            ],
        )
    };
    draw.several(0, 2, field)
        + &draw.several(0, 2, || invocation(values))
        + &draw.several(0, 1, handler)
}

fn overrides(values: &Values, element: &str, paths: &[String]) -> String {
    let draw = values.draw;
    draw.several(0, 1, || {
        let path = draw.misspelt(
            draw.word(paths),
            "AEK_CannotResolveInstancePath",
            &format!("{element}: an unknown instance"),
        );
        format!("<{element} InstancePath='{path}'>{}</{element}>", settings(values))
    })
}

/// A sub-model and its descendants, whose paths join `paths`.
fn model(values: &Values, parent: &str, depth: usize, paths: &mut Vec<String>) -> String {
    let draw = values.draw;
    let name = format!("Part{}{}", draw.serial(), draw.word(&["", "_{index}", "{tag}"]));
    let path = format!("{parent}{name}");
    let children = draw.several(0, depth, || model(values, &format!("{path}/"), depth - 1, paths));
    paths.push(path);
    let container = draw.vary(
        "parts",
        &[
            ("AEK_ContainerDoesNotExist", "an unknown container", "absent"),
            ("AEK_ObjectTypeMismatch", "a container of another type", "strangers"),
        ],
    );
    let implementation = draw.word(&["made::Unit", "::made::Unit", UNIT_UUID]);
    let extra = |name: &str, container: &str, implementation: &str| {
        format!("<Model Name='{name}' Container='{container}' Implementation='{implementation}'/>")
    };
    let sibling = draw.vary(
        "",
        &[
            ("AEK_DuplicatedName", "an instance twice", &extra(&name, "parts", "made::Unit")),
            (
                "AEK_InvalidName",
                "a name that starts with a digit",
                &extra("9th", "parts", "made::Unit"),
            ),
            ("AEK_InvalidName", "a name with a hyphen", &extra("a-b", "parts", "made::Unit")),
            (
                "AEK_InvalidName",
                "a bad name after substitution",
                &extra("{zero}th", "parts", "made::Unit"),
            ),
            (NO_ARGUMENT, "an unknown placeholder", &extra("Extra{absent}", "parts", "made::Unit")),
            ("AEK_InvalidImplementation", "no type name", &extra("Extra", "parts", "made::9")),
            (
                "AEK_InvalidImplementation",
                "a type that is no model",
                &extra("Extra", "parts", "made::Pair"),
            ),
            (
                "AEK_ObjectTypeMismatch",
                "a full container",
                &(extra("One", "spare", "made::Unit") + &extra("Two", "spare", "made::Unit")),
            ),
        ],
    );
    format!(
        "<Model Name='{name}' Container='{container}' Implementation='{implementation}'>{children}{}</Model>{sibling}",
        settings(values)
    )
}

/// An instance of `inner`, whose paths join `paths`.
fn instance(
    values: &Values,
    inner: &Assembly,
    paths: &mut Vec<String>,
    files: &mut Files,
) -> String {
    let draw = values.draw;
    let name = format!("Sub{}", draw.serial());
    let argument = |kind: &str, name: &str, value: &str| {
        format!("<Argument xsi:type='Assembly:{kind}Argument' Name='{name}' Value='{value}'/>")
    };
    let (index, tag) = (draw.word(&["1", "7", "{index}"]), draw.word(&["A", "B", "C{tag}"]));
    let mut arguments = argument("String", "tag", tag);
    if index != "1" {
        arguments += &argument("Int32", "index", index);
    }
    arguments += &draw.vary(
        "",
        &[
            (NO_ARGUMENT, "an unknown argument", &argument("Int32", "absent", "1")),
            (
                "AEK_UnknownTemplateArgumentType",
                "an argument of an unknown type",
                &argument("Float", "zero", "0"),
            ),
            (NO_ARGUMENT, "text for an integer", &argument("String", "zero", "none")),
            ("AEK_DuplicatedName", "an argument twice", &argument("String", "tag", tag)),
        ],
    );
    let inside = inner.paths(index, tag);
    let mut rest = overrides(values, "ModelConfiguration", &inside);
    // A configuration is no template, so it needs paths that are the same in every use.
    let fixed: Vec<String> = inside.iter().filter(|path| !path.contains('{')).cloned().collect();
    if !fixed.is_empty() && draw.coin() {
        let file = format!("{name}.smpcfg");
        files.push((
            file.clone(),
            document("Configuration", &name, 2025, &values.configuration(&fixed)),
        ));
        let file = draw.vary(
            &file,
            &[("AEK_ConfigurationFileNotFound", "a missing configuration", "absent.smpcfg")],
        );
        rest += &format!("<Configuration>{file}</Configuration>");
    }
    if draw.coin() {
        let content = links::base(values, &inner.all, &inner.own, LANES[1]);
        files.push((format!("{name}.smplnk"), document("LinkBase", &name, 2019, &content)));
        let file = draw
            .vary(&format!("{name}.smplnk"), &[(SYNTAX, "a missing link base", "absent.smplnk")]);
        rest += &format!("<LinkBase>{file}</LinkBase>");
    }
    paths.extend(inside.iter().map(|path| format!("{name}/{path}")));
    paths.push(name.clone());
    let extra = |file: &str| {
        format!("<Assembly Name='Extra' Container='parts'><Assembly>{file}</Assembly></Assembly>")
    };
    let sibling = draw.vary(
        "",
        &[
            ("AEK_AssemblyFileNotFound", "a missing assembly", &extra("absent.smpasb")),
            (SYNTAX, "an assembly in itself", &extra("Top.smpasb")),
            (SYNTAX, "a catalogue for an assembly", &extra("models.smpcat")),
        ],
    );
    let file = &inner.name;
    format!(
        "<Assembly Name='{name}' Container='parts'><Assembly>{file}.smpasb</Assembly>{arguments}{rest}</Assembly>{sibling}"
    )
}

/// Its root is named `name`. `index` defaults to 1, and `tag` to `T`.
pub fn generate(
    values: &Values,
    name: &str,
    inner: Option<&Assembly>,
    files: &mut Files,
) -> Assembly {
    let draw = values.draw;
    let mut own = Vec::new();
    let mut content = draw.several(1, 2, || model(values, "", 1, &mut own));
    let mut all = own.clone();
    if let Some(inner) = inner {
        content += &draw.several(1, 2, || instance(values, inner, &mut all, files));
    }
    content += &(settings(values) + &links::generate(values, &all, &own, LANES[0]));
    let extra = draw.vary(
        "",
        &[
            (
                "AEK_UnknownTemplateArgumentType",
                "a parameter of an unknown type",
                "<Parameter xsi:type='Assembly:FloatArgument' Name='extra'/>",
            ),
            (
                "AEK_DuplicatedName",
                "a parameter twice",
                "<Parameter xsi:type='Assembly:Int32Argument' Name='zero' Value='0'/>",
            ),
        ],
    );
    let content = format!(
        "{}<Parameter xsi:type='Assembly:Int32Argument' Name='index' Value='1'/>\
         <Parameter xsi:type='Assembly:StringArgument' Name='tag' Value='T'/>{PARAMETERS}{extra}\
         <Model Name='{name}' Implementation='made::Unit'>{content}</Model>",
        overrides(values, "ComponentConfiguration", &all)
    );
    files.push((format!("{name}.smpasb"), document("Assembly", name, 2019, &content)));
    Assembly { name: name.to_owned(), own, all }
}
