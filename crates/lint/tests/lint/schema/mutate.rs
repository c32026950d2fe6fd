//! Single changes to an element. Some leave it valid.

use fastrand::Rng;

use super::generate::Element;
use super::published::Published;

const INTEGERS: &str = "|0|-0|+1|-1|007|1.0|1e2|0x1F|1 2|-|127|128|-128|-129|255|256|32767|32768|\
    -32768|-32769|65535|65536|2147483647|2147483648|-2147483648|-2147483649|4294967295|4294967296|\
    9223372036854775807|9223372036854775808|-9223372036854775808|-9223372036854775809|\
    18446744073709551615|18446744073709551616";
const FLOATS: &str =
    "|.|1.|.5|-.5E-3|+1e+3|e3|1e999|1,5|INF|-INF|+INF|inf|NaN|-NaN|nan|1.5f|--1| 1 ";
const BOOLEANS: &str = "|true|false|0|1|True|yes|2|01| true ";
const DURATIONS: &str = "|P|PT|P1D|P1DT|-P1DT2H3M4.5S|+P1D|P1Y2M|P1M1Y|PT1.5M|P1S|PT1H1H|P-1D|\
    P1W|PT0.000000001S|PT.5S|PT1.S|PT{x}S|10|pt1s|PT1S2M";
const DATES: &str = "|2025-01-01|2025-01-01T00:00:00|2025-02-29T00:00:00|2000-02-29T00:00:00|\
    1900-02-29T00:00:00|2025-04-31T00:00:00|2025-13-01T00:00:00|2025-01-00T00:00:00|\
    2025-01-01T24:00:00|2025-01-01T24:00:01|2025-01-01T23:60:00|2025-01-01T23:59:60|\
    2025-01-01T00:00:00.|2025-01-01T00:00:00.123456789Z|2025-01-01T00:00:00+14:00|\
    2025-01-01T00:00:00-14:01|2025-01-01T00:00:00+0100|0000-01-01T00:00:00|-0001-01-01T00:00:00|\
    12025-01-01T00:00:00|02025-01-01T00:00:00|25-01-01T00:00:00|2025-01-01 00:00:00|2025-01-01T00:00";
const URIS: &str = "|#a|a b.smpcat#X|a#b#c|a%20b|a%2|%zz|http://h/a?q#f|C:\\a\\b|1:a|:a|a[1]|a#b[1]|\
    Catalogue:Model a#X|é|../a";
const WORDS: &str = "|a|A_1|_a|1a|a b| a|a-b|a.b|a:b|a::b|::|é|a/b|/|.|../a[1].b|[1]|{x}|a{x}b|{x|{}|a}|\
    public|Public|in|readOnly|ZuluTime|01234567-89ab-cdef-ABCD-0123456789ab|\
    01234567-89ab-cdef-ABCD-0123456789a|g1234567-89ab-cdef-ABCD-0123456789ab";
const EXTRAS: &str = "Bogus=1|Category=c|Field=f|Id=x|Value=1|Unit=m|Container=c|xsi:nil=true|\
    xsi:nil=false|xsi:bogus=1|xsi:schemaLocation=a b|xml:lang=en|xlink:type=simple|xlink:type=odd|\
    xlink:title=t|xlink:show=new|xlink:show=old|xlink:role=|xlink:label=a|xlink:href=a|Elements:Name=a";

fn pick<'a>(list: &'a str, random: &mut Rng) -> &'a str {
    random.choice(list.split('|').collect::<Vec<_>>()).unwrap()
}

fn value_for(type_name: &str, random: &mut Rng) -> String {
    let list = match type_name.trim_start_matches("xsd:") {
        "float" | "double" => FLOATS,
        "boolean" => BOOLEANS,
        "duration" | "Elements:DayTimeDuration" => DURATIONS,
        "dateTime" => DATES,
        "anyURI" => URIS,
        other if other == "string" || other.contains(':') => WORDS,
        _ => INTEGERS,
    };
    pick(list, random).to_owned()
}

/// Says what it changed.
pub fn mutate(element: &mut Element, set: &Published, random: &mut Rng) -> String {
    loop {
        // Links and text have no route of their own.
        let child = random.choice(0..element.children.len()).filter(|_| random.u8(..4) == 0);
        let target = match child {
            Some(index) => &mut element.children[index],
            None => &mut *element,
        };
        if let Some(change) = attempt(target, set, random) {
            return format!("{change} in {}", target.type_name);
        }
    }
}

fn attempt(element: &mut Element, set: &Published, random: &mut Rng) -> Option<String> {
    let attribute = random.choice(0..element.attributes.len());
    let child = random.choice(0..element.children.len());
    let kind = random.u8(..24);
    match kind {
        0 => _ = element.attributes.remove(attribute?),
        1 => element.attributes[attribute?].0.push('x'),
        2 | 3 => {
            let (name, value) = pick(EXTRAS, random).split_once('=')?;
            element.set(name, value);
        }
        4 => _ = element.children.remove(child?),
        5 => element.children[child?].name.push('x'),
        6 => element.children[child?].name.insert_str(0, "Elements:"),
        7 => {
            let moved = element.children.remove(child?);
            element.children.insert(random.usize(..=element.children.len()), moved);
        }
        8 => element.children.insert(child?, element.children[child?].clone()),
        9 => {
            let id = element.attributes.iter().find(|attribute| attribute.0 == "Id")?.1.clone();
            element.children[child?].set("Id", &id);
        }
        10 => {
            let name = pick("Bogus|Description|StartIndex|Default|Usage|xlink:title", random);
            let added =
                Element { name: name.to_owned(), text: "1".to_owned(), ..Element::default() };
            element.children.insert(random.usize(..=element.children.len()), added);
        }
        11 if element.text.is_empty() => {
            element.text = pick("x| |&lt;|<!-- c -->", random).to_owned()
        }
        12 => {
            let names: Vec<_> =
                set.types.keys().filter(|name| !name.ends_with("DayTimeDuration")).collect();
            element.set("xsi:type", random.choice(names)?);
        }
        13 => {
            let (base, _) = random.choice(set.lineage(&element.type_name))?;
            let relative = random.choice(set.substitutes(base))?;
            element.set("xsi:type", relative);
        }
        14 => element.set(
            "xsi:type",
            pick("|Types:Bogus|no:Model|Model|xsd:string|xsd:token|xsd:int", random),
        ),
        15..=17 if !element.text.is_empty() => element.text = value_for(&element.type_name, random),
        _ => {
            let (name, value, type_name) = &mut element.attributes[attribute?];
            *value = (!type_name.is_empty()).then(|| value_for(type_name, random))?;
            return Some(format!("{name}={value:?}"));
        }
    }
    Some(format!("change {kind}"))
}
