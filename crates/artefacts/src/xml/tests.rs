use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::*;
use crate::Library;

/// The text of the root, or the problem with its line and message.
fn read(bytes: &[u8]) -> Result<String, (Problem, usize, String)> {
    let library = Library::default();
    let file = library.load_from_memory("a.xml", || bytes.to_vec());
    let source = library.source(file);
    match library.document(file) {
        Ok(document) => {
            for node in document.root().descendants() {
                let attributes = node.attributes().flat_map(|a| [a.span, a.name_span]);
                let own = [node.span(), node.whole_span(), node.text().span];
                for span in attributes.chain(own).chain(node.stray_text()) {
                    assert!(source.text.get(span.range()).is_some(), "{span:?}");
                }
            }
            Ok(document.root().text().value.into_owned())
        }
        Err(error) => {
            Err((error.problem, source.position(error.span.start).line, error.to_string()))
        }
    }
}

fn declared(encoding: &str, body: &[u8]) -> Vec<u8> {
    [format!("<?xml version='1.0' encoding='{encoding}'?>\r\n").as_bytes(), body].concat()
}

fn utf_16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_encoding_gives_the_same_text() {
    let wide = "<?xml version='1.0' encoding='UTF-16'?><a>20 °C</a>";
    for bytes in [
        "<a>20 °C</a>".into(),
        "\u{feff}<a>20 °C</a>".into(),
        declared("utf-8", "<a>20 °C</a>".as_bytes()),
        declared("ISO-8859-1", b"<a>20 \xb0C</a>"),
        declared("windows-1252", b"<a>20 \xb0C</a>"),
        declared("US-ASCII", b"<a>20 &#176;C</a>"),
        declared("ASCII", b"<a>2<!-- c --><![CDATA[0 ]]>&#xB0;C</a>"),
        "<!DOCTYPE a [<!ENTITY deg '°'>]><a>20 &deg;C</a>".into(),
        utf_16(&format!("\u{feff}{wide}"), u16::to_le_bytes),
        utf_16(&format!("\u{feff}{wide}"), u16::to_be_bytes),
        utf_16(wide, u16::to_le_bytes),
    ] {
        assert_eq!(read(&bytes), Ok("20 °C".to_owned()), "{}", bytes.escape_ascii());
    }
}

#[test]
fn bytes_that_contradict_the_declaration_are_named_as_such() {
    for (bytes, line, cause) in [
        (declared("UTF-8", b"<a>\xb0</a>"), 2, "not UTF-8, which the file declares"),
        (b"<a>\n\n\xb0</a>".to_vec(), 3, "declares no other encoding"),
        (declared("ASCII", b"<a>\xb0</a>"), 2, "not ASCII"),
        (declared("UTF-16", b"<a/>"), 1, "declares UTF-16, but its bytes are of an 8-bit"),
        (declared("ISO-8859-1", "<a>°</a>".as_bytes()), 1, "its bytes are UTF-8"),
        (declared("EBCDIC", b"<a/>"), 1, "`EBCDIC` is not known"),
        (
            utf_16("\u{feff}<?xml version='1.0' encoding='UTF-8'?><a/>", u16::to_le_bytes),
            1,
            "are UTF-16LE",
        ),
    ] {
        let (problem, found_line, message) = read(&bytes).unwrap_err();
        assert_eq!((problem, found_line), (Problem::Encoding, line), "{message}");
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn limits_are_met_with_a_message() {
    let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
    assert!(read(nested(DEPTH_LIMIT).as_bytes()).is_ok());
    let attributes: String = (0..300).map(|index| format!(" a{index}=''")).collect();
    let wide_entity = format!(
        "<!DOCTYPE a [<!ENTITY e '{}'>]><a>{}</a>",
        "x".repeat(50_000),
        "&e;".repeat(50_000)
    );
    let deep_entity = format!("<!DOCTYPE a [<!ENTITY e '{}'>]><a>&e;</a>", nested(100_000));
    for text in [
        nested(DEPTH_LIMIT + 1),
        nested(1_000_000),
        format!("<a{attributes}/>"),
        wide_entity,
        deep_entity,
    ] {
        assert_eq!(read(text.as_bytes()).unwrap_err().0, Problem::Limit);
    }
    let folder = tempfile::tempdir().unwrap();
    let huge = folder.path().join("huge.smpasb");
    std::fs::File::create(&huge).unwrap().set_len(FILE_SIZE_LIMIT + 1).unwrap();
    assert_eq!(Library::default().open(&huge).err().unwrap().problem, Problem::Limit);
}

#[test]
fn the_reader_never_panics() {
    let pieces = [
        "<a",
        "<b:c",
        "</a>",
        "</b:c>",
        ">",
        "/>",
        " x='1'",
        " y=\"é\"",
        " xmlns:b='u'",
        "'",
        "\"",
        "=",
        "&e;",
        "&amp;",
        "&#0;",
        "&",
        "<!--",
        "-->",
        "<![CDATA[",
        "]]>",
        "<?xml version='1.0'",
        " encoding='",
        "UTF-16",
        "latin1",
        "?>",
        "<!DOCTYPE a [",
        "<!ENTITY e '",
        "'>",
        "]>",
        "\r",
        "\n",
        "\u{feff}",
        "é",
        "\0",
        "<a>",
        "<a>",
        "<!DOCTYPE a [<!ENTITY e 'é<a x=\"1\"/>t'>]>",
    ];
    let piece = prop_oneof![
        20 => proptest::sample::select(pieces.to_vec()).prop_map(|piece| piece.as_bytes().to_vec()),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
    ];
    let config = Config { cases: 20_000, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let accepted = std::cell::Cell::new(0);
    let outcome =
        runner.run(&(any::<bool>(), proptest::collection::vec(piece, 0..10)), |(wrap, pieces)| {
            let (opener, closer) = if wrap {
                ("<!DOCTYPE r [<!ENTITY e 'é<a x=\"1\"/>t'>]><r>", "</r>")
            } else {
                ("", "")
            };
            let bytes = [opener.as_bytes(), &pieces.concat(), closer.as_bytes()].concat();
            accepted.set(accepted.get() + usize::from(read(&bytes).is_ok()));
            Ok(())
        });
    outcome.unwrap();
    assert!(accepted.get() > 100, "too few cases got past the parser");
}

/// All that the rules can see of a document, but for the extent of its texts.
fn outline(document: &Document) -> Vec<String> {
    let describe = |node: Node| {
        let attributes: Vec<_> = node.attributes().collect();
        let (place, text) = ((node.whole_span(), node.parent()), node.text().value);
        // The general parser keeps a lone CR that precedes a reference.
        let text = text.replace('\r', "\n");
        let text = if node.children().next().is_some() { text.trim() } else { &text };
        format!(
            "{node:?} {:?} {place:?} {attributes:?} {text:?} {:?}",
            node.namespace(),
            node.resolve_prefix(Some("b"))
        )
    };
    document.root().descendants().map(describe).collect()
}

#[test]
fn the_plain_reader_agrees_with_the_general_one() {
    let original = "<?xml version='1.0'?><!-- c -->\r\n<a xmlns='u' xmlns:b=\"v\" x = '1&#9;\t&lt;é'>\n \
        <b:c b:x='2' x='3' xml:lang='en'/> <d xmlns='' xmlns:b='w'> t&amp;\r\n<!--c--><![CDATA[<]]>&#xe9; </d ><e> </e></a>\n";
    let inserts = [
        "<",
        ">",
        "/",
        "&",
        ";",
        "'",
        "\"",
        "=",
        " ",
        ":",
        "-",
        "--",
        "]]>",
        "\r",
        "\0",
        "\u{fffe}",
        "é",
        "1",
        "x",
        "#",
        "<a/>",
        "</a>",
        " x='1'",
        " b:x='1'",
        " xmlns:b='v'",
        " xmlns:c='v' c:x=''",
        "&#0;",
        "&e;",
        "<?p?>",
        "<!---->",
    ];
    let boundaries: Vec<usize> = original.char_indices().map(|(at, _)| at).collect();
    let mut agreed = 0;
    for pair in boundaries.windows(2) {
        for (insert, resume) in
            inserts.iter().chain(&[""]).flat_map(|i| [(i, pair[0]), (i, pair[1])])
        {
            let text = format!("{}{insert}{}", &original[..pair[0]], &original[resume..]);
            let Some(quick) = plain::parse(&text) else { continue };
            let general = general::parse(&text).unwrap_or_else(|error| panic!("{text}: {error:?}"));
            let source =
                std::rc::Rc::new(crate::Source::new(crate::FileId(0), "a".into(), text.clone()));
            let read = |tree| outline(&Document { source: source.clone(), tree });
            assert_eq!(read(quick), read(general), "{text}");
            agreed += 1;
        }
    }
    assert!(agreed > 2_000, "{agreed}");
}
