//! A catalogue whose model `Unit` inherits its members from random levels of its ancestry.

use crate::draw::{Draw, document};

/// Links of each lane have their own ends, so that no two files make the same link.
pub const LANES: [&str; 3] = ["Own", "Named", "Loose"];

const PRIMITIVES: [(&str, &[&str]); 13] = [
    ("Bool", &["true", "0"]),
    ("Char8", &["a", "\\n"]),
    ("Int8", &["-128", "127"]),
    ("Int16", &["-32768", "+7"]),
    ("Int32", &["2147483647", "-1"]),
    ("Int64", &["-9223372036854775808", "5"]),
    ("UInt8", &["255", "0"]),
    ("UInt16", &["65535", "1"]),
    ("UInt32", &["4294967295", "2"]),
    ("UInt64", &["18446744073709551615", "3"]),
    ("Float32", &["0.1", "-3e38"]),
    ("Duration", &["PT1.5S", "-P1D"]),
    ("DateTime", &["2030-01-01T00:00:00Z", "1999-12-31T23:59:59.5Z"]),
];

/// A simple type, which has a field, two ports, a property and an operation named after it.
pub struct Simple {
    pub name: &'static str,
    /// Its `xsi:type`, without `Value`.
    pub written_as: &'static str,
    pub within: &'static [&'static str],
    /// Valid by the schema, but not for this type.
    pub beyond: Option<&'static str>,
}

pub struct Catalogue {
    pub simple: Vec<Simple>,
    /// The size of `Vector`.
    pub size: usize,
    pub text: String,
}

pub const UNIT_UUID: &str = "5b1c7e20-3f4a-4d61-9a58-0000000000ff";

fn link(element: &str, ty: &str) -> String {
    let is_standard = ty == "Float64" || PRIMITIVES.iter().any(|(name, _)| *name == ty);
    let place = if is_standard { "http://www.ecss.nl/smp/2019/Smdl#Smp." } else { "#" };
    format!("<{element} xlink:title='{ty}' xlink:href='{place}{ty}'/>")
}

fn member(draw: &Draw, element: &str, name: &str, attributes: &str, content: &str) -> String {
    let id = draw.serial();
    format!("<{element} Id='m{id}' Name='{name}' {attributes}>{content}</{element}>")
}

fn typed(draw: &Draw, element: &str, name: &str, attributes: &str, ty: &str) -> String {
    member(draw, element, name, attributes, &link("Type", ty))
}

fn definition(draw: &Draw, kind: &str, name: &str, attributes: &str, content: &str) -> String {
    let numbered = format!("5b1c7e20-3f4a-4d61-9a59-{:012}", draw.serial());
    let uuid = if name == "Unit" { UNIT_UUID } else { &numbered };
    format!(
        "<Type xsi:type='{kind}' Id='{name}' Name='{name}' Visibility='public' Uuid='{uuid}' \
         {attributes}>{content}</Type>"
    )
}

fn members(draw: &Draw, simple: &[Simple]) -> Vec<String> {
    let typed = |element, name: &str, attributes, ty| typed(draw, element, name, attributes, ty);
    let mut members = vec![
        member(draw, "EntryPoint", "step", "", ""),
        member(draw, "Operation", "reset", "", ""),
        member(
            draw,
            "Operation",
            "read",
            "",
            &typed("Parameter", "return", "Direction='return'", "Int32"),
        ),
        typed("Property", "serial", "Access='readOnly'", "Int32"),
        typed("Field", "vector", "", "Vector"),
        typed("Field", "pairs", "", "Pairs"),
        typed("Field", "pair", "", "Pair"),
        typed("Field", "outPair", "Output='true'", "Pair"),
        typed("Field", "outVector", "Output='true'", "Vector"),
        typed("EventSource", "alarm", "", "Alarm"),
        typed("EventSource", "tick", "", "Tick"),
        typed("Container", "parts", "Lower='0' Upper='-1'", "Ancestor"),
        typed("Container", "spare", "Lower='0' Upper='1'", "Ancestor"),
        typed("Container", "strangers", "Lower='0' Upper='-1'", "Stranger"),
        typed("Reference", "others", "Lower='0' Upper='-1'", "IOther"),
        typed("Reference", "single", "Lower='0' Upper='1'", "IPeer"),
        link("Interface", "IPeer"),
    ];
    let counter = link("Type", "Int32") + "<Default>1</Default>";
    for Simple { name, .. } in simple {
        let parameters = typed("Parameter", "value", "", name)
            + &member(draw, "Parameter", "count", "", &counter)
            + &typed("Parameter", "rest", "Direction='out'", "Bool");
        members.extend([
            typed("Field", &format!("held{name}"), "", name),
            typed("Field", &format!("out{name}"), "Output='true'", name),
            typed("Property", &format!("wanted{name}"), "", name),
            member(draw, "Operation", &format!("take{name}"), "", &parameters),
        ]);
    }
    for lane in LANES {
        let names = simple.iter().map(|ty| ty.name).chain(["Pair", "Vector"]);
        members
            .extend(names.map(|ty| typed("Field", &format!("in{ty}{lane}"), "Input='true'", ty)));
        members.extend([
            typed("EventSink", &format!("onAlarm{lane}"), "", "Alarm"),
            typed("Reference", &format!("peers{lane}"), "Lower='0' Upper='-1'", "IBase"),
            typed("Reference", &format!("back{lane}"), "Lower='0' Upper='1'", "IPeer"),
        ]);
    }
    members
}

/// `Ancestor`, `Parent` and `Unit`.
fn lineage(draw: &Draw, simple: &[Simple]) -> String {
    let mut levels = [vec![], vec![link("Base", "Ancestor")], vec![link("Base", "Parent")]];
    for member in members(draw, simple) {
        levels[draw.below(3)].push(member);
    }
    let order = "Property Operation Base Interface EntryPoint EventSink EventSource Field Container Reference";
    let models =
        ["Ancestor", "Parent", "Unit"].into_iter().zip(levels).map(|(name, mut members)| {
            members.sort_by_key(|member| order.find(member[1..].split(' ').next().unwrap()));
            definition(draw, "Catalogue:Model", name, "", &members.concat())
        });
    models.collect()
}

pub fn generate(draw: &Draw) -> Catalogue {
    let integer = draw.word(&["UInt8", "Int16", "Int32", "UInt32", "Int64"]);
    let restricted = |name, written_as, within, beyond| Simple {
        name,
        written_as,
        within,
        beyond: Some(beyond),
    };
    let mut simple = vec![
        restricted("Level", integer, &["0", "3", "9"], "10"),
        restricted("Ratio", "Float64", &["0", "0.5", "1"], "1.5"),
        restricted("Label", "String8", &["", "éé", "abcd"], "abcde"),
        restricted("Mode", "Enumeration", &["0", "4"], "2"),
    ];
    for (name, within) in draw.shuffled(PRIMITIVES.to_vec()).into_iter().take(2) {
        simple.push(Simple { name, written_as: name, within, beyond: None });
    }
    let size = 2 + draw.below(3);
    let literals = member(draw, "Literal", "Off", "Value='0'", "")
        + &member(draw, "Literal", "On", "Value='4'", "");
    let pair =
        typed(draw, "Field", "ratio", "", "Ratio") + &typed(draw, "Field", "level", "", "Level");
    let types = [
        ("Types:Integer", "Level", "Minimum='0' Maximum='9'", link("PrimitiveType", integer)),
        ("Types:Float", "Ratio", "Minimum='0' Maximum='1'", link("PrimitiveType", "Float64")),
        ("Types:String", "Label", "Length='4'", String::new()),
        ("Types:Enumeration", "Mode", "", literals),
        ("Types:Array", "Vector", &format!("Size='{size}'"), link("ItemType", "Ratio")),
        ("Types:Structure", "Pair", "", pair),
        ("Types:Array", "Pairs", "Size='2'", link("ItemType", "Pair")),
        ("Catalogue:EventType", "Alarm", "", link("EventArgs", "Float64")),
        ("Catalogue:EventType", "Tick", "", String::new()),
        ("Catalogue:Interface", "IBase", "", String::new()),
        ("Catalogue:Interface", "IPeer", "", link("Base", "IBase")),
        ("Catalogue:Interface", "IOther", "", String::new()),
        ("Catalogue:Model", "Stranger", "", String::new()),
    ]
    .map(|(kind, name, attributes, content)| definition(draw, kind, name, attributes, &content));
    let content = format!(
        "<Namespace Id='made' Name='made'>{}{}</Namespace>",
        types.concat(),
        lineage(draw, &simple)
    );
    Catalogue { simple, size, text: document("Catalogue", "models", 2025, &content) }
}
