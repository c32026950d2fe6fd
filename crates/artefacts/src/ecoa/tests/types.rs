use super::{corpus, entries, folders, libraries, workspace};
use crate::Library;
use crate::ecoa::{Basic, Shape, Types, Workspace};

fn dangling(types: &Types) -> Vec<&str> {
    let parts = types.types().flat_map(|(_, ty)| ty.shape.parts());
    parts.filter(|part| part.is_dangling).map(|part| &*part.text).collect()
}

#[test]
fn only_what_lies_on_a_cycle_is_marked() {
    let types = libraries(&[
        ("a", "<simple name='X' type='b.Y'/><simple name='Above' type='X'/><array name='Own' type='Own' maxNumber='%P%'/>
            <constant name='P' type='uint8' value='%Q%'/><constant name='Q' type='uint8' value='%P%'/>"),
        ("b", "<simple name='Y' type='a.X'/>"),
        ("c", "<simple name='Z' type='a.X'/>"),
    ]);
    let cycle = |name| types[types.find(name).unwrap()].cycle;
    assert!(cycle("a.X").is_some() && cycle("a.X") == cycle("b.Y"));
    assert!(cycle("a.Own").is_some() && cycle("a.Own") != cycle("a.X"));
    assert_eq!((cycle("a.Above"), cycle("c.Z")), (None, None));
    let marked: Vec<_> = types.libraries().map(|(_, library)| library.cycle.is_some()).collect();
    assert_eq!(marked, [true, true, false]);
    assert!(types.constants().all(|(_, c)| c.cycle.is_some() && c.value.value.is_none()));
    assert_eq!(types.default_value(types.find("a.Above").unwrap()), None);
}

#[test]
fn a_long_chain_needs_no_stack() {
    let link = |n: usize| format!("<simple name='T{n}' type='T{}'/>", n + 1);
    let body = (0..10_000).map(link).collect::<String>() + "<simple name='T10000' type='int8'/>";
    let types = libraries(&[("a", &body)]);
    assert_eq!(types[types.find("a.T0").unwrap()].basic, Some(Basic::Int8));
}

#[test]
fn a_name_in_an_unreadable_library_does_not_dangle() {
    let body = "<simple name='A' type='torn.T'/><simple name='B' type='absent.T'/>
        <simple name='C' type='ECOA.duration'/><simple name='D'/>";
    assert_eq!(dangling(&libraries(&[("a", body), ("torn", "<")])), ["absent.T"]);
}

#[test]
fn as6_has_nested_names_and_may_hide_a_basic_type() {
    let file = |name: &str, body: &str| {
        let text = format!(
            "<library xmlns='http://www.ecoa.technology/types-2.0'><types>{body}</types></library>"
        );
        (format!("00-Types/{name}.types.xml"), text)
    };
    let inner = "<simple name='uint32' type='uint16'/><simple name='S' type='uint32'/><constant name='N' type='char8' value='e'/>";
    let outer = "<fixedArray name='F' itemType='a.b:S' maxNumber='%a.b:N%'/>";
    let types = workspace(&vec![file("a__b", inner), file("c", outer)]).types;
    let Shape::Array { item, max, is_fixed: true } = &types[types.find("c:F").unwrap()].shape
    else {
        panic!()
    };
    assert_eq!((types[item.target.unwrap()].basic, max.count()), (Some(Basic::UInt16), Some(101)));
}

#[test]
fn the_as6_libraries_of_the_corpus_resolve() {
    let Some(corpus) = corpus() else { return };
    for folder in folders(&corpus.join("as6-types")) {
        let library = Library::default();
        let files: Vec<_> = entries(&folder).iter().map(|path| library.load(path)).collect();
        let types = Workspace::of_files(&library, files.clone()).types;
        assert_eq!(types.libraries().count(), files.len(), "{folder:?}");
        assert_eq!(dangling(&types), [""; 0], "{folder:?}");
        for (id, ty) in types.types() {
            assert!(ty.cycle.is_none(), "{folder:?}: {}", types.name(id));
            assert!(ty.shape.quantities().iter().all(|q| q.value.is_some()), "{folder:?}: {ty:?}");
        }
    }
}
