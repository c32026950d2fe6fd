use super::mutate::{Vocabulary, mutate};
use super::{Files, corpus, document, folders, project, sample, workspace};
use crate::Library;
use crate::ecoa::application::{Application, End};
use crate::ecoa::{Kind, Value, Workspace};

fn load(files: &Files) -> Result<Application, String> {
    let files = files.iter().map(|(path, text)| (path, text));
    Application::from_memory(files, None).map_err(|error| error.to_string())
}

/// Each as `a.out > b.in`, with `?` for each condition.
fn links(application: &Application) -> Vec<String> {
    let end = |end: &End| {
        let instance = &application.instances[end.instance];
        let operation = &instance.component.operations[end.operation].name.text;
        format!("{}.{operation}{}", instance.name, "?".repeat(end.conditions.len()))
    };
    let side = |ends: &[End]| ends.iter().map(end).collect::<Vec<_>>().join(" ");
    application
        .links
        .iter()
        .map(|link| format!("{} > {}", side(&link.sources), side(&link.targets)))
        .collect()
}

/// One type, implemented by code (`C`) and by the composite `inner` (`Box`).
fn nested(top: &str, inner: &str, deployed: &[&str]) -> Files {
    let component = "<properties><property name='p' type='uint8'/></properties><operations>
        <eventSent name='out_e'/><eventReceived name='in_e'/><requestSent name='out_r'/><requestReceived name='in_r'/>
        <dataWritten name='put' type='uint8'/><dataRead name='get' type='uint8'/>
        </operations>";
    let refs: String =
        deployed.iter().map(|name| format!("<deployedInstance ref='{name}'/>")).collect();
    let files = [
        ("01-Components/T/T.comp.xml", Kind::ComponentType, "", component),
        ("01-Components/T/C/T.C.impl.xml", Kind::Implementation, "", "<language.c fullName='T'/>"),
        ("01-Components/T/Box/T.Box.impl.xml", Kind::Implementation, "", "<composite/>"),
        ("01-Components/T/Box/T.Box.assembly.xml", Kind::Assembly, "", inner),
        ("02-Assemblies/top.assembly.xml", Kind::Assembly, "", top),
        (
            "03-Deployments/d.deployment.xml",
            Kind::Deployment,
            "name='d' assembly='top'",
            &format!("<task name='t'>{refs}</task>"),
        ),
    ];
    files
        .map(|(path, kind, attributes, body)| (path.to_owned(), document(kind, attributes, body)))
        .into()
}

/// Instances are `name implementation value`, and event links `instance.operation instance.operation`.
fn assembly(instances: &[&str], events: &[&str], more: &str) -> String {
    let instance = |text: &&str| {
        let [name, code, value] = text.split(' ').collect::<Vec<_>>()[..] else { panic!() };
        format!(
            "<instance name='{name}' componentType='T' implementation='{code}'><propertyValue name='p' value='{value}'/></instance>"
        )
    };
    let event = |text: &&str| {
        let [a, out, b, into] = text.split([' ', '.']).collect::<Vec<_>>()[..] else { panic!() };
        format!(
            "<eventLink><sender instance='{a}' operation='{out}'/><receiver instance='{b}' operation='{into}'/></eventLink>"
        )
    };
    let instances: String = instances.iter().map(instance).collect();
    format!("{instances}<links>{}{more}</links>", events.iter().map(event).collect::<String>())
}

#[test]
fn the_sample_loads_with_all_its_values() {
    let application = load(&sample()).unwrap();
    let [instance] = &application.instances[..] else { panic!() };
    assert_eq!(instance.properties[0].to_string(), "[-1,3]");
    assert_eq!((&*instance.pinfos[0], &instance.variables[0]), ("f.txt", &Value::Integer(2)));
    assert_eq!((instance.executable, instance.task), (1, 0));
    assert!(
        instance.implementation.has_option("hasReset")
            && !instance.implementation.has_option("isFaultHandler")
    );
    assert_eq!(instance.component.operations[3].timeout.unwrap().as_micros(), 1500);
    assert_eq!(links(&application), ["a.tell? > a.hear", "a.ask > a.serve?", "a.put > a.get"]);
    let [event, _, data] = &application.links[..] else { panic!() };
    assert_eq!((event.targets[0].fifo_size, event.targets[0].is_activating), (2, false));
    assert_eq!(event.extern_targets, [0]);
    assert_eq!(data.default_value.as_ref().unwrap().to_string(), "[2,1,[2,3]]");
    assert!(data.is_uncontrolled);
}

#[test]
fn links_and_properties_pass_through_composites() {
    let top = assembly(&["a C 1", "x Box 2", "y Box 3"], &["a.out_e x.in_e", "x.out_e y.in_e"], "");
    let inner = assembly(&["i C $p"], &["extern.in_e i.in_e", "i.out_e extern.out_e"], "");
    let application = load(&nested(&top, &inner, &["a", "x_i", "y_i"])).unwrap();
    assert_eq!(links(&application), ["a.out_e > x_i.in_e", "x_i.out_e > y_i.in_e"]);
    let values: Vec<_> =
        application.instances.iter().map(|i| i.properties[0].to_string()).collect();
    assert_eq!(values, ["1", "2", "3"]);
}

#[test]
fn a_composite_may_pass_an_event_straight_on_but_not_in_a_loop() {
    let inner = assembly(&[], &["extern.in_e extern.out_e"], "");
    let through = |back| {
        let top = assembly(&["a C 1", "x Box 2"], &["a.out_e x.in_e", back], "");
        load(&nested(&top, &inner, &["a"]))
    };
    assert_eq!(links(&through("x.out_e a.in_e").unwrap()), ["a.out_e > a.in_e"]);
    assert!(through("x.out_e x.in_e").unwrap_err().contains("form a loop"));
}

#[test]
fn a_default_value_inside_a_composite_holds_with_or_without_a_writer() {
    let data = |writer: &str, reader: &str, more: &str| {
        format!(
            "<dataLink><writer {writer}/><reader instance='{reader}' operation='get'/>{more}</dataLink>"
        )
    };
    let outer = data("instance='a' operation='put'", "x", "");
    let inner = data("instance='extern' operation='get'", "i", "<defaultValue>7</defaultValue>");
    let top = assembly(&["a C 1", "x Box 2", "y Box 3"], &[], &outer);
    let files = nested(&top, &assembly(&["i C 1"], &[], &inner), &["a", "x_i", "y_i"]);
    let application = load(&files).unwrap();
    assert_eq!(links(&application), ["a.put > x_i.get", " > y_i.get"]);
    assert!(application.links.iter().all(|link| link.default_value == Some(Value::Integer(7))));
}

#[test]
fn implicit_links_join_operations_of_one_name() {
    let implicit = "<implicitLinks><operations instance='s*x*' prefix='out_'/><operations instance='hub' prefix='in_'/></implicitLinks>";
    let top = assembly(&["sx C 1", "s1x2 C 1", "s C 1", "hub C 1"], &["sx.out_e s.in_e"], implicit);
    let application = load(&nested(&top, "<links/>", &["sx", "s1x2", "s", "hub"])).unwrap();
    let expected = [
        "sx.out_e > s.in_e",
        "s1x2.out_e > hub.in_e",
        "sx.out_r > hub.in_r",
        "s1x2.out_r > hub.in_r",
    ];
    assert_eq!(links(&application), expected);
}

#[test]
fn what_cannot_run_is_refused_with_its_place() {
    let inner = assembly(&["again Box 1"], &[], "");
    for (instance, event, deployed, cause) in [
        ("a Box 1", None, &["a"][..], "contains itself"),
        ("a Ada 1", None, &["a"], "top.assembly.xml:1:113: there is no implementation `Ada`"),
        ("a C 256", None, &["a"], "256 is outside the range of `uint8`, 0 to 255"),
        ("a C $p", None, &["a"], "no enclosing composite gives `$p`"),
        ("a C 1", None, &["b"], "there is no instance `b`"),
        ("a C 1", None, &["a", "a"], "`a` is deployed twice"),
        ("a C 1", Some("a.in_e a.in_e"), &["a"], "the eventReceived `in_e` cannot be a sender"),
        ("a C 1", Some("a.out_e extern.out_e"), &["a"], "there is no instance `extern`"),
    ] {
        let top = assembly(&[instance], event.as_slice(), "");
        let error = load(&nested(&top, &inner, deployed)).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_wrong_place_in_the_workspace_file_is_named() {
    let mut files = sample();
    files.retain(|(path, _)| path != "shared/any.xml");
    assert!(load(&files).unwrap_err().ends_with("shared/any.xml` was not found"));
}

#[test]
fn no_mutant_of_a_workspace_panics() {
    let top = assembly(&["a C 1", "x Box 2"], &["a.out_e x.in_e", "x.out_e a.in_e"], "");
    let inner = assembly(&["i C $p"], &["extern.in_e i.in_e", "i.out_e extern.out_e"], "");
    let sound = [sample(), nested(&top, &inner, &["a", "x_i"])];
    let (mut random, mut vocabulary, mut outcomes) =
        (fastrand::Rng::with_seed(1), Vocabulary::default(), [0, 0]);
    sound.iter().flatten().for_each(|(_, text)| vocabulary.learn_from_document(text));
    for round in 0..600 {
        let mut files = sound[round % 2].clone();
        for _ in 0..=round % 3 {
            let index = random.usize(..files.len());
            files[index].1 = mutate(&files[index].1, &vocabulary, &mut random).0;
        }
        let types = workspace(&files).types;
        types
            .types()
            .for_each(|(id, _)| drop((types.default_value(id), types.value(id, "[A, 1, [2]]"))));
        outcomes[usize::from(load(&files).is_ok())] += 1;
    }
    assert!(outcomes.iter().all(|count| *count > 10), "{outcomes:?}");
}

#[test]
fn the_probe_models_and_the_projects_of_the_corpus_load() {
    let mut roots = folders(&project("adapters/ecoa/models"));
    roots.extend(corpus().into_iter().flat_map(|corpus| folders(&corpus.join("as7/examples"))));
    for root in roots {
        let application = Application::load(&root, None).unwrap();
        assert!(!application.links.is_empty(), "{root:?}");
        let library = Library::default();
        for (_, file) in Workspace::read(&library, &root).files {
            assert_eq!(Workspace::root_of(&library.source(file).path).as_ref(), Some(&root));
        }
    }
}

#[test]
fn a_search_path_supplies_what_the_workspace_lacks() {
    let folder = tempfile::tempdir().unwrap();
    let [_, (_, types), (_, component), ..] = &sample()[..] else { panic!() };
    std::fs::create_dir_all(folder.path().join("01-Components/T")).unwrap();
    std::fs::write(folder.path().join("lib.types.xml"), types).unwrap();
    std::fs::write(folder.path().join("01-Components/T/T.comp.xml"), component).unwrap();
    let workspace = Workspace::of_files(&Library::new(vec![folder.path().to_owned()]), []);
    assert_eq!(
        workspace.component_types[0].properties[0].ty.target,
        Some(workspace.types.find("lib.F").unwrap())
    );
    assert!(workspace.files.is_empty());
}
