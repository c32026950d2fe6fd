//! Single changes to a document. Some leave it valid.

use std::ops::Range;

use fastrand::Rng;

const NUMBERS: &str = "|0|00|1|+1|-1|-0|-0.0|0.0|.5|1.|.|0.001|1e3|1,5|-|+|4294967295|4294967296|0x4B|0x4B1|0X4|\
    INF|-INF|+INF|NaN|true|false|True|&apos;e&apos;|&apos;é&apos;|&apos;&apos;|e|\
    %N%|%a.N%|%a:N%|%a.b.N%|%a.b:N%|%N|%_N%|%a__b%";
const WORDS: &str = "|a|A_1|a_|a__|a__b|_a|1a|a b| a|a-b|a.b|a_.b_|a.b.c|a.|a:b|a.b:c|a::b|:a|é|$p|*|extern|\
    NONE|SYNCHRONIZED|BIG|big|EXTERNAL|STANDARD|PERIODIC_TRIGGER_MANAGER|DYNAMIC_TRIGGER_MANAGER";

/// The names that a mutant may gain.
#[derive(Default)]
pub struct Vocabulary {
    pub elements: Vec<String>,
    pub attributes: Vec<String>,
}

impl Vocabulary {
    pub fn learn_from_document(&mut self, text: &str) {
        for node in
            roxmltree::Document::parse(text).unwrap().descendants().filter(|n| n.is_element())
        {
            self.elements.push(node.tag_name().name().to_owned());
            self.attributes.extend(node.attributes().map(|attribute| attribute.name().to_owned()));
        }
    }

    pub fn learn_from_schema(&mut self, text: &str) {
        for node in roxmltree::Document::parse(text).unwrap().descendants() {
            let name = node.attribute("name").map(str::to_owned);
            match node.tag_name().name() {
                "element" => self.elements.extend(name),
                "attribute" => self.attributes.extend(name),
                _ => {}
            }
        }
    }
}

/// The mutant, which is well-formed and keeps its root, and what was changed.
pub fn mutate(text: &str, vocabulary: &Vocabulary, random: &mut Rng) -> (String, String) {
    let document = roxmltree::Document::parse(text).unwrap();
    loop {
        if let Some((range, new)) = attempt(&document, vocabulary, random) {
            let mutant = format!("{}{new}{}", &text[..range.start], &text[range.end..]);
            let before =
                &text[text.floor_char_boundary(range.start.saturating_sub(40))..range.start];
            return (mutant, format!("after {before:?}, {:?} became {new:?}", &text[range]));
        }
    }
}

fn pick<'a>(list: &'a str, random: &mut Rng) -> &'a str {
    random.choice(list.split('|').collect::<Vec<_>>()).unwrap()
}

fn attempt(
    document: &roxmltree::Document,
    vocabulary: &Vocabulary,
    random: &mut Rng,
) -> Option<(Range<usize>, String)> {
    let text = document.input_text();
    let elements: Vec<_> = document.descendants().filter(|node| node.is_element()).collect();
    let node = *random.choice(&elements)?;
    let (name, range) = (node.tag_name().name(), node.range());
    let attribute = random.choice(node.attributes().collect::<Vec<_>>());
    let inner = Some(range.clone()).filter(|_| node != document.root_element());
    let whole = &text[range.clone()];
    let after_name = range.start + 1 + name.len();
    Some(match random.u8(..24) {
        0 | 1 => (attribute?.range(), String::new()),
        2 => {
            let new =
                random.choice(&vocabulary.attributes).filter(|new| !node.has_attribute(&***new))?;
            (after_name..after_name, format!(" {new}=\"{}\"", pick("1|a", random)))
        }
        3 => (inner?, String::new()),
        4 => (inner?, whole.repeat(2)),
        5 => {
            let next = node.next_sibling_element()?.range();
            (range.start..next.end, format!("{}{whole}", &text[next]))
        }
        6 => (inner?, format!("{}{whole}", &text[random.choice(&elements[1..])?.range()])),
        7 => {
            let new = random.choice(&vocabulary.elements)?;
            let renamed =
                whole.replacen(name, new, 1).replace(&format!("</{name}>"), &format!("</{new}>"));
            (inner?, renamed)
        }
        8 => {
            let added = pick("x| |<doc/>|<bogus/>|<a xmlns='urn:a'/>|<a xmlns=''/>", random);
            match whole.strip_suffix("/>") {
                Some(open) => (range, format!("{open}>{added}</{name}>")),
                None => (range.end - name.len() - 3..range.end, format!("{added}</{name}>")),
            }
        }
        9 => (attribute?.range_value(), "a".repeat(*random.choice(&[27, 28, 64, 65, 129, 130])?)),
        10..=12 => {
            let donor = random.choice(&elements)?;
            let other = random.choice(donor.attributes().collect::<Vec<_>>())?;
            (attribute?.range_value(), text[other.range_value()].to_owned())
        }
        13..=18 => (attribute?.range_value(), pick(NUMBERS, random).to_owned()),
        _ => (attribute?.range_value(), pick(WORDS, random).to_owned()),
    })
}
