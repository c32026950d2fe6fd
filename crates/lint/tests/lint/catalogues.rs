//! The built-in standard catalogue, and the catalogue rules on real files.

use smp_artefacts::Library;
use smp_artefacts::catalogue::{Origin, Shape, Type, TypeId, TypeModel};
use smp_lint::Severity;

use crate::{corpus, lint_folder, show};

fn facts<'a>(model: &TypeModel<'a>, ty: &Type<'a>) -> String {
    let name = |id: Option<TypeId>| &model[id.unwrap()].qualified_name;
    let shape = match &ty.shape {
        Shape::Enumeration(all) => {
            format!("{:?}", all.iter().map(|l| (l.name, l.value)).collect::<Vec<_>>())
        }
        Shape::Array { item, size, simple } => format!("{} {size:?} {simple}", name(*item)),
        other => format!("{other:?}"),
    };
    let attributes =
        ["Id", "Visibility", "AllowMultiple"].map(|a| ty.node.attribute(a).map(|a| a.value));
    let bases: Vec<_> = ty.bases.iter().map(|base| name(*base)).collect();
    let fields = ty.members.iter().filter(|member| member.node.name() == "Field");
    let fields: Vec<_> = fields.map(|field| (field.name, name(field.ty))).collect();
    let usage: Vec<_> =
        ty.node.children_named("Usage").map(|u| u.text().value.replace('"', "")).collect();
    let holds = ty.node.child("Type").map(|link| name(model.linked(link)));
    format!(
        "{:?}",
        (&ty.qualified_name, ty.kind, ty.uuid, attributes, shape, bases, fields, usage, holds)
    )
}

#[test]
fn the_built_in_catalogue_has_the_types_of_the_published_one() {
    let Some(folder) = corpus("standard-library") else { return };
    let library = Library::default();
    let model = TypeModel::new(&library, &[library.load(&folder.join("ecss.smp.smpcat"))]);
    let [published, built_in] = [Origin::Given, Origin::BuiltIn].map(|origin| {
        let types = model.types().iter().filter(|ty| ty.origin == origin);
        let mut all: Vec<_> = types.map(|ty| facts(&model, ty)).collect();
        all.sort();
        all
    });
    assert!(published.len() > 100);
    assert_eq!(published, built_in);
}

#[test]
fn the_standard_catalogue_is_sound_and_its_package_is_not() {
    let Some(folder) = corpus("standard-library") else { return };
    let mut errors = lint_folder(&folder, &[]);
    errors.retain(|found| found.severity() == Severity::Error);
    assert!(errors.iter().all(|found| found.file == "ecss.smp.smppkg"), "{}", show(&errors));
    assert!(
        show(&errors).contains("`Attributes.GetRaises`; did you mean `Smp.Attributes.GetRaises`?")
    );
}

#[test]
fn a_component_has_its_standard_interfaces_and_a_broken_base_leaves_the_rest_unknown() {
    let library = Library::default();
    let text = r##"<c:Catalogue xmlns:c="http://www.ecss.nl/smp/2019/Smdl/Catalogue"
        xmlns:s="http://www.w3.org/2001/XMLSchema-instance" xmlns:l="http://www.w3.org/1999/xlink">
        <Namespace Name="N">
          <Type s:type="c:Interface" Id="I" Name="I"/>
          <Type s:type="c:Model" Id="Plain" Name="Plain"/>
          <Type s:type="c:Model" Id="Base" Name="Base"><Interface l:href="#I"/></Type>
          <Type s:type="c:Model" Name="Derived"><Base l:href="#Base"/></Type>
          <Type s:type="c:Model" Name="Orphan"><Base l:href="#Gone"/></Type>
        </Namespace></c:Catalogue>"##;
    let model = TypeModel::new(&library, &[library.load_from_memory("a", || text.into())]);
    let derives =
        |ty, base| model.derives_from(model.by_name(ty).unwrap(), model.by_name(base).unwrap());
    assert_eq!(derives("N::Derived", "N::I"), Some(true));
    assert_eq!(derives("N::Plain", "N::I"), Some(false));
    assert_eq!(derives("N::Orphan", "N::I"), None);
    assert_eq!(derives("N::Plain", "Smp::IModel"), Some(true));
    assert_eq!(derives("N::Plain", "Smp::IService"), Some(false));
}

#[test]
fn types_are_equivalent_by_their_representation() {
    let library = Library::default();
    let model = TypeModel::new(&library, &[]);
    let equivalent =
        |a, b| model.are_equivalent(model.by_name(a).unwrap(), model.by_name(b).unwrap());
    assert_eq!(equivalent("Smp::Services::EventId", "Smp::Int64"), Some(true));
    assert_eq!(equivalent("Smp::Duration", "Smp::Int64"), Some(false));
    assert_eq!(equivalent("Smp::UInt32", "Smp::Int32"), Some(false));
    assert_eq!(equivalent("Smp::ViewKind", "Smp::AccessKind"), Some(false));
}
