use super::lexical::BUILT_IN;
use super::{Schema, pattern, smp};
use crate::{Edition, Kind, Library};

fn compile(body: &str) -> Result<Schema, String> {
    let text = format!(r#"<x:schema xmlns:x="http://www.w3.org/2001/XMLSchema">{body}</x:schema>"#);
    Schema::compile("a.xsd", &[("a.xsd", &text)]).map_err(|error| error.to_string())
}

#[test]
fn every_embedded_schema_compiles_and_declares_its_root() {
    for kind in Kind::ALL {
        for edition in [Edition::Of2020, Edition::Of2025] {
            let roots = &smp::schema(kind, edition).elements;
            assert!(roots.iter().any(|root| root.name.local == kind.root_name()));
        }
    }
}

#[test]
fn unknown_constructs_are_refused() {
    let complex = |inner: &str| format!(r#"<x:complexType name="T">{inner}</x:complexType>"#);
    let simple = |base: &str, facet: &str| {
        format!(
            r#"<x:simpleType name="T"><x:restriction base="{base}">{facet}</x:restriction></x:simpleType>"#
        )
    };
    let element = r#"<x:element name="a" type="T"/>"#;
    for (body, cause) in [
        (complex("<x:all/>"), "<all>: it is not supported"),
        (complex(r#"<x:sequence maxOccurs="2"/>"#), "`maxOccurs` is not supported"),
        (complex("<x:sequence><x:any/></x:sequence>"), "this form"),
        (complex(&format!("<x:sequence>{element}{element}</x:sequence>")), "of one name"),
        (complex(r#"<x:attribute name="a" type="x:int" use="prohibited"/>"#), "prohibited"),
        (complex(r#"<x:attribute name="a" type="x:int" fixed="1"/>"#), "`fixed`"),
        (complex(r#"<x:attribute name="a" type="T"/>"#), "must be simple"),
        (
            complex(r#"<x:simpleContent><x:extension base="x:int"/></x:simpleContent>"#),
            "`string` only",
        ),
        (simple("x:gDay", ""), "`gDay` is unknown"),
        (simple("T", ""), "defined by itself"),
        (simple("x:int", r#"<x:enumeration value="1"/>"#), "text only"),
        (simple("x:string", r#"<x:pattern value="\i"/>"#), "an escape"),
        (simple("x:string", r#"<x:pattern value="[a-z-[b]]"/>"#), "a class within"),
        (r#"<x:include schemaLocation="b.xsd"/>"#.to_owned(), "b.xsd: there is no such"),
    ] {
        let error = compile(&body).err().unwrap_or_default();
        assert!(error.contains(cause), "{body}: {error}");
    }
}

#[test]
fn patterns_match_whole_values_and_have_no_anchors() {
    let pattern = pattern::compile("^a.|b$").unwrap();
    assert!(pattern.is_match("^ax") && pattern.is_match("b$"));
    assert!(!["ax", "b", "^a\r", "^axx"].iter().any(|text| pattern.is_match(text)));
}

/// The differential test leaves these out, because xmllint departs from XSD on them.
#[test]
fn spellings_on_which_xmllint_is_no_guide() {
    for (name, text, is_valid) in [
        ("double", "1e", false),
        ("double", "1e+", false),
        ("duration", "P99999999999999999999D", true),
        ("dateTime", "99999999999999999996-02-29T00:00:00", true),
        ("ID", "\u{2070}", true),
    ] {
        let lexical = BUILT_IN.iter().find(|built_in| built_in.0 == name).unwrap().2;
        assert_eq!(lexical.accepts(text), is_valid, "{name} {text}");
    }
}

#[test]
fn white_space_is_collapsed_except_in_strings() {
    let schema = compile(
        r#"<x:element name="r" type="R"/>
        <x:simpleType name="S"><x:restriction base="x:string"><x:pattern value="a"/></x:restriction></x:simpleType>
        <x:complexType name="R"><x:attribute name="n" type="x:int"/><x:attribute name="s" type="S"/>
        <x:attribute name="i" type="x:ID"/><x:attribute name="j" type="x:ID"/></x:complexType>"#,
    )
    .unwrap();
    for (attributes, faults) in
        [("n=' 7&#10;'", 0), ("n='7 7'", 1), ("s=' a'", 1), ("i='a' j=' a '", 1)]
    {
        let library = Library::default();
        let file = library.load_from_memory("r", || format!("<r {attributes}/>").into_bytes());
        assert_eq!(schema.validate(library.document(file).unwrap()).len(), faults, "{attributes}");
    }
}

#[test]
fn only_placeholders_for_declared_parameters_are_excused() {
    for (count, is_excused) in [
        ("{N}", true),
        ("1{N}{N}", true),
        ("{M}", false),
        ("{N}{M}", false),
        ("{{N}", false),
        ("{N", false),
        ("N", false),
    ] {
        let text = format!(
            r##"<s:Schedule xmlns:s="http://www.ecss.nl/smp/2025/Smdl/Schedule" Id="a" Name="a"
                xmlns:a="http://www.ecss.nl/smp/2025/Smdl/Assembly" xmlns:l="http://www.w3.org/1999/xlink"
                xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
              <Parameter i:type="a:Int32Argument" Name="N"/>
              <Event i:type="s:MissionEvent" Id="e" Name="e" MissionTime="PT1S" RepeatCount="{count}">
                <Task l:href="#t"/>
              </Event>
            </s:Schedule>"##
        );
        let library = Library::default();
        let file = library.load_from_memory("a", || text.into_bytes());
        let faults = smp::validate(library.document(file).unwrap()).unwrap();
        let excused: Vec<bool> = faults.iter().map(|fault| fault.is_placeholder).collect();
        assert_eq!(excused, [is_excused], "{count}");
    }
}

/// xmllint overlooks a fixed value on a reference, so the differential test cannot show this.
#[test]
fn a_fixed_value_on_an_attribute_reference_holds() {
    let schema = compile(
        r#"<x:element name="r" type="R"/><x:attribute name="a" type="x:token"/>
        <x:complexType name="R"><x:attribute ref="a" fixed="one"/></x:complexType>"#,
    )
    .unwrap();
    for (value, faults) in [(" one ", 0), ("two", 1)] {
        let library = Library::default();
        let file = library.load_from_memory("r", || format!("<r a='{value}'/>").into_bytes());
        assert_eq!(schema.validate(library.document(file).unwrap()).len(), faults, "{value}");
    }
}
