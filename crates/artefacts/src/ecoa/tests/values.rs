use super::libraries;
use crate::ecoa::{Expression, Problem, Term, Types};

fn types() -> Types {
    libraries(&[(
        "mylib",
        "<constant name='MY_CONST' type='int32' value='32'/>
        <constant name='BROKEN' type='int32' value='%NOWHERE%'/>
        <simple name='Small' type='uint8' minRange='4' maxRange='10'/>
        <simple name='Smaller' type='Small' maxRange='5'/>
        <simple name='Tenth' type='float32' minRange='-0.5' maxRange='0.1'/>
        <enum name='Place' type='int8'><value name='AIR' valNum='-2'/><value name='GROUND'/></enum>
        <fixedArray name='Five' type='int32' maxNumber='5'/>
        <array name='Ten' type='int32' maxNumber='10'/>
        <fixedArray name='Word5' type='char8' maxNumber='5'/>
        <fixedArray name='Word7' type='char8' maxNumber='7'/>
        <array name='Text' type='char8' maxNumber='10'/>
        <fixedArray name='Places' type='Place' maxNumber='2'/>
        <record name='Pair'><field name='a' type='Smaller'/><field name='b' type='Places'/></record>
        <variantRecord name='Either' selectName='s' selectType='Place'><field name='f' type='Text'/>
          <union name='g' type='uint8' when='GROUND'/><union name='a' type='Tenth' when='AIR'/>
        </variantRecord>
        <fixedArray name='Vast' type='Five' maxNumber='4000000000'/>",
    )])
}

fn find(types: &Types, name: &str) -> crate::ecoa::TypeId {
    types.find(name).or(types.find(&format!("mylib.{name}"))).unwrap()
}

#[test]
fn the_examples_of_11_2_2_and_their_neighbours_have_these_values() {
    let types = types();
    for (ty, text, expected) in [
        ("int32", "16", "16"),
        ("uint32", "0xFFFFFFFF", "4294967295"),
        ("int32", "-10", "-10"),
        ("double64", "100.234", "100.234"),
        ("Place", "AIR", "-2"),
        ("Place", "GROUND", "-1"),
        ("Five", "[1,2,3,4,5]", "[1,2,3,4,5]"),
        ("Ten", "[1, 2, 3]", "[1,2,3]"),
        ("char8", "'K'", "75"),
        ("char8", "75", "75"),
        ("char8", "0x4B", "75"),
        ("Text", "['K', 'E', 'Y']", "[75,69,89]"),
        ("Text", "[75, 69, 89]", "[75,69,89]"),
        ("Text", "[0x4B, 0x45, 0x59]", "[75,69,89]"),
        ("Text", "[0x4B, 'E', 89]", "[75,69,89]"),
        ("Word5", r#""HELLO""#, "[72,69,76,76,79]"),
        ("Text", r#""HI""#, "[72,73]"),
        ("Word7", r#""\"ABCDE\"""#, "[34,65,66,67,68,69,34]"),
        ("int32", "%mylib.MY_CONST%", "32"),
        ("float32", "%mylib.MY_CONST%", "32"),
        ("Ten", " [ ] ", "[]"),
        ("Ten", "{1,2}", "[1,2]"),
        ("Text", r"[',', ''', '\'', '\', ' ']", "[44,39,39,92,32]"),
        ("uint64", "18446744073709551615", "18446744073709551615"),
        ("float32", "-3.402823466e+38", "-3.402823466e38"),
        ("Tenth", "0.1", "0.1"),
        ("boolean8", "TRUE", "1"),
        ("Either", r#"[GROUND, "", 7]"#, "[-1,[],7]"),
    ] {
        let found = types.value(find(&types, ty), text).map(|value| value.to_string());
        assert_eq!(found.as_deref(), Ok(expected), "{ty} {text}");
    }
    let property = Expression::parse("$Update_Rate").unwrap().term;
    assert_eq!(property, Term::Property("Update_Rate".to_owned()));
}

#[test]
fn a_wrong_value_names_its_problem_and_its_place() {
    let types = types();
    for (ty, text, problem, place) in [
        ("int32", "", Problem::Syntax, ""),
        ("int32", "1 2", Problem::Syntax, "2"),
        ("int32", "0x-1", Problem::Syntax, "0x-1"),
        ("int32", "1é", Problem::Syntax, "é"),
        ("int32", "%mylib.MY_CONST", Problem::Syntax, ""),
        ("Ten", "[1,]", Problem::Syntax, "]"),
        ("Ten", "[1}", Problem::Syntax, "}"),
        ("Ten", "[$a]", Problem::Syntax, "$"),
        ("Ten", &"[".repeat(100_000), Problem::Syntax, ""),
        ("Text", r#""HI\""#, Problem::Syntax, r#""HI\""#),
        ("char8", "'KE'", Problem::Syntax, "'K"),
        ("int32", "1.5", Problem::Mismatch, "1.5"),
        ("uint8", "'K'", Problem::Mismatch, "'K'"),
        ("Text", "HI", Problem::Mismatch, "HI"),
        ("Ten", r#""HI""#, Problem::Mismatch, r#""HI""#),
        ("Place", "%mylib.MY_CONST%", Problem::Mismatch, "%mylib.MY_CONST%"),
        ("int32", "0xFFFFFFFF", Problem::OutOfRange, "0xFFFFFFFF"),
        ("Smaller", "3", Problem::OutOfRange, "3"),
        ("Smaller", "6", Problem::OutOfRange, "6"),
        ("float32", "1e39", Problem::OutOfRange, "1e39"),
        ("Text", "[1, 128]", Problem::OutOfRange, "128"),
        ("Five", "[1,2]", Problem::Length, "[1,2]"),
        ("Text", r#""ELEVEN LONG""#, Problem::Length, r#""ELEVEN LONG""#),
        ("Places", "[AIR, ground]", Problem::UnknownLabel, "ground"),
        ("int32", "%mylib.MY_CONSTANT%", Problem::UnknownConstant, "%mylib.MY_CONSTANT%"),
        ("int32", "%mylib.BROKEN%", Problem::Undecided, "%mylib.BROKEN%"),
    ] {
        let error = types.value(find(&types, ty), text).unwrap_err();
        assert_eq!((error.problem, &text[error.range]), (problem, place), "{ty} {text:.20}");
    }
}

#[test]
fn a_default_value_is_the_lowest_one() {
    let types = types();
    for (ty, expected) in [
        ("Smaller", Some("4")),
        ("Place", Some("-2")),
        ("Text", Some("[]")),
        ("Pair", Some("[4,[-2,-2]]")),
        ("Either", Some("[-2,[],-0.5]")),
        ("Vast", None),
    ] {
        let found = types.default_value(find(&types, ty)).map(|value| value.to_string());
        assert_eq!(found.as_deref(), expected, "{ty}");
    }
}
