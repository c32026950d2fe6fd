//! A fake platform's generator: from a model, the container headers and a container.
//!
//! It spells out every name and signature, so that it shares no mistake with the kit's shim.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs;
use std::path::Path;

use smp_artefacts::ecoa::application::{Application, Instance};
use smp_artefacts::ecoa::{ComponentKind, Field, Ref, Shape, TypeId, Types};

use super::container::Container;

#[derive(Clone, Copy, PartialEq)]
pub enum Binding {
    /// What the shim expects as it comes.
    Default,
    /// The other choice wherever Part 4 leaves one, and no optional function.
    Alternative,
}

/// Writes the headers and `platform.c` into the folder `generated` of the model.
pub fn generate(model: &Path, binding: Binding) {
    let application = Application::load(model, None).unwrap();
    let mut files = BTreeMap::new();
    files.insert("ECOA.h".to_owned(), include_str!("ECOA.h").to_owned());
    files.insert("types.h".to_owned(), type_definitions(&application.types));
    files.insert("ECOA_Assets.h".to_owned(), assets(&application));

    let (mut includes, mut contexts, mut definitions, mut start_up) =
        (String::new(), String::new(), String::new(), String::new());
    let with_code = application.instances.iter().enumerate();
    for (index, instance) in
        with_code.filter(|(_, it)| it.component.kind != ComponentKind::PeriodicTriggerManager)
    {
        let (name, context) = (&instance.component.name, context_of(instance));
        contexts +=
            &format!("static {name}__context {} = {{.instance = {index}}};\n", &context[1..]);
        if instance.component.operations.iter().any(|operation| operation.name.text == "wake") {
            let wake = format!("{name}__wake__received({context});");
            contexts += &format!("static void wake_{}(void) {{ {wake} }}\n", instance.name);
        }
        start_up += &format!(
            "if (count == 1 || strcmp(arguments[1], \"{}\") == 0) {{
               {name}__INITIALIZE__received({context}); {name}__START__received({context}); }}\n",
            application.executables[instance.executable].name.text
        );
        if let Entry::Vacant(header) = files.entry(format!("{name}.h")) {
            let container = Container::of(&application, instance, binding);
            includes += &format!("#include \"{name}.h\"\n");
            definitions += &container.definitions;
            header.insert(container.header);
        }
    }
    for (name, header) in external_interfaces(&application, &mut definitions) {
        files.insert(format!("{name}_External_Interface.h"), header);
    }
    let platform = format!(
        "{includes}{}{contexts}static _Alignas(8) char stores[{}][512];\n{definitions}
         int main(int count, char **arguments) {{
           if (pipe(queue) != 0) return 1;\n{start_up}run_jobs(); }}\n",
        include_str!("fake_platform.h"),
        application.links.len()
    );
    files.insert("platform.c".to_owned(), platform);
    fs::create_dir_all(model.join("generated")).unwrap();
    for (name, text) in files {
        fs::write(model.join("generated").join(name), text).unwrap();
    }
}

pub fn context_of(instance: &Instance) -> String {
    format!("&context_{}", instance.name)
}

pub fn type_name(types: &Types, ty: &Ref<TypeId>) -> String {
    let name = types.name(ty.target.unwrap());
    if name.contains('.') { name.replace('.', "__") } else { format!("ECOA__{name}") }
}

/// Each with a comma in front.
pub fn inputs(types: &Types, fields: &[Field]) -> String {
    let declare = |Field { name, ty }: &Field| match types[ty.target.unwrap()].basic {
        Some(_) => format!(", const {} {}", type_name(types, ty), name.text),
        None => format!(", const {} *{}", type_name(types, ty), name.text),
    };
    fields.iter().map(declare).collect()
}

pub fn outputs(types: &Types, fields: &[Field]) -> String {
    fields.iter().map(|it| format!(", {} *{}", type_name(types, &it.ty), it.name.text)).collect()
}

pub fn arguments(fields: &[Field]) -> String {
    fields.iter().map(|field| format!(", {}", field.name.text)).collect()
}

fn type_definitions(types: &Types) -> String {
    let member = |field: &Field| format!("{} {}; ", type_name(types, &field.ty), field.name.text);
    let mut text = "#pragma once\n#include \"ECOA.h\"\n".to_owned();
    for (id, ty) in types.types() {
        let name = types.name(id).replace('.', "__");
        let definition = match &ty.shape {
            Shape::Basic(_) => continue,
            Shape::Simple { base, .. } | Shape::Enum { base, .. } => {
                format!("{} {name}", type_name(types, base))
            }
            Shape::Array { item, max, is_fixed } => {
                let (item, count) = (type_name(types, item), max.count().unwrap());
                let size = if *is_fixed { "" } else { "ECOA__uint32 current_size;" };
                format!("struct {{ {size} {item} data[{count}]; }} {name}")
            }
            Shape::Record { fields } => {
                format!("struct {{ {} }} {name}", fields.iter().map(member).collect::<String>())
            }
            Shape::Variant { selector, fields, members, default } => {
                let fixed: String = [selector].into_iter().chain(fields).map(member).collect();
                let union: String =
                    members.iter().map(|it| &it.field).chain(default).map(member).collect();
                format!("struct {{ {fixed} union {{ {union} }} u_{}; }} {name}", selector.name.text)
            }
        };
        text += &format!("typedef {definition};\n");
    }
    text
}

/// Components count from 100, and executables from 200.
fn assets(application: &Application) -> String {
    let components = application.instances.iter().map(|it| format!("CMP_{}", it.name)).zip(100..);
    let executables = application.executables.iter().map(|it| format!("EXE_{}", it.name.text));
    let all = components.chain(executables.zip(200..));
    all.map(|(name, id)| format!("#define ECOA_Assets__{name} {id}\n")).collect()
}

fn external_interfaces(
    application: &Application,
    definitions: &mut String,
) -> BTreeMap<String, String> {
    let mut headers = BTreeMap::<String, String>::new();
    for link in &application.links {
        for &source in &link.extern_sources {
            let operation = &application.interface.as_ref().unwrap().operations[source];
            let receiver = &application.instances[link.targets[0].instance];
            let (name, context) = (&receiver.component.name, context_of(receiver));
            let entry = &receiver.component.operations[link.targets[0].operation].name.text;
            let parameters = inputs(&application.types, &operation.inputs);
            let parameters = parameters.strip_prefix(',').unwrap_or("void");
            let signature = format!("void {name}__{}({parameters})", operation.name.text);
            let arguments = arguments(&operation.inputs);
            *definitions +=
                &format!("{signature} {{ {name}__{entry}__received({context}{arguments}); }}\n");
            *headers.entry(name.clone()).or_default() += &format!("{signature};\n");
        }
    }
    headers
}
