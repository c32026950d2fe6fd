//! Checks an assembly and the files that it names, before anything is created (5.2.1.2.i).

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use smp_artefacts::assembly::{Unusable, is_valid_name};
use smp_artefacts::instances::{
    Cause, DEPTH_LIMIT, EXPANDED_SIZE_LIMIT, Fault, INSTANCE_LIMIT, Instances, NESTING_LIMIT,
};
use smp_artefacts::template::Arguments;
use smp_artefacts::xml::Node;
use smp_artefacts::{Kind, Library};

use super::files;
use super::reader::Reader;
use crate::exception::{Exception, Result};

/// The top-level file has been validated.
pub(super) fn check(reader: &mut Reader, library: &Library, tree: &Instances) -> Result {
    let mut parameters = HashMap::new();
    for scope in tree.scope_ids().map(|id| &tree[id]) {
        let (file, root) = (scope.document.id(), scope.document.root());
        if let Entry::Vacant(entry) = parameters.entry(file) {
            if scope.site.is_some() {
                files::validate(scope.document, Kind::Assembly)?;
            }
            entry.insert(by_name(reader, root, "Parameter")?);
        }
        if let Some((site, outer)) = scope.site {
            check_arguments(reader, site, &parameters[&file], &tree[outer].arguments)?;
        }
    }
    if let Some(fault) = tree.faults.first() {
        return Err(explain(reader, library, tree, fault));
    }
    let mut seen = HashSet::new();
    for (kind, named) in
        [(Kind::Configuration, &tree.configurations), (Kind::LinkBase, &tree.link_bases)]
    {
        for file in named.iter().filter(|file| seen.insert(file.document.id())) {
            files::validate(file.document, kind)?;
        }
    }
    Ok(())
}

/// The parameters or the arguments in an element (5.1.2.a, 5.1.2.c).
fn by_name<'a>(
    reader: &mut Reader,
    parent: Node<'a>,
    element: &str,
) -> Result<HashMap<&'a str, Node<'a>>> {
    let mut named = HashMap::new();
    for node in parent.children_named(element) {
        let name = node.attribute("Name").map_or("", |name| name.value);
        if !is_valid_name(name) {
            return Err(reader.fault(node, "AEK_InvalidName", format!("`{name}` is not a name")));
        }
        if named.insert(name, node).is_some() {
            let message =
                format!("there is already a template {} `{name}`", element.to_lowercase());
            return Err(reader.fault(node, "AEK_DuplicatedName", message));
        }
    }
    Ok(named)
}

/// 5.2.1.2.e, 5.2.9.j
fn check_arguments(
    reader: &mut Reader,
    site: Node,
    parameters: &HashMap<&str, Node>,
    outer: &Arguments,
) -> Result {
    by_name(reader, site, "Argument")?;
    for argument in site.children_named("Argument") {
        let name = reader.attribute(argument, "Name", None)?;
        let value = reader.attribute(argument, "Value", Some(outer))?;
        let is_integer = |node: &Node| node.type_name() == Some("Int32Argument");
        let message = match parameters.get(name.as_str()) {
            None => format!("the assembly has no template parameter `{name}`"),
            Some(parameter)
                if (is_integer(parameter) || is_integer(&argument))
                    && argument.attribute("Value").is_some()
                    && value.trim().parse::<i32>().is_err() =>
            {
                format!("`{name}` is an integer, which `{value}` is not")
            }
            Some(_) => continue,
        };
        return Err(reader.fault(argument, "AEK_TemplateArgumentDoesNotExist", message));
    }
    Ok(())
}

/// Table 5-1 has no kind for a cycle, a limit or a missing link base.
fn explain(reader: &mut Reader, library: &Library, tree: &Instances, fault: &Fault) -> Exception {
    let (mut span, mut error_kind) = (fault.span, "AEK_InvalidSyntax");
    let message = match &fault.cause {
        Cause::File { kind, name, why: Unusable::NotFound } => {
            match kind {
                Kind::Assembly => error_kind = "AEK_AssemblyFileNotFound", // 5.2.9.c
                Kind::Configuration => error_kind = "AEK_ConfigurationFileNotFound", // 5.2.9.g
                _ => {}
            }
            format!("cannot find the {} `{name}`", kind.noun())
        }
        Cause::File { why: Unusable::Unreadable(error), .. } => {
            span = error.span;
            error.message.clone()
        }
        Cause::File { kind, name, why: Unusable::WrongKind(_) } => {
            format!("`{name}` is no {}", kind.noun())
        }
        Cause::Cycle => "this assembly would contain itself".into(),
        Cause::TooDeep => {
            format!("this goes deeper than {NESTING_LIMIT} assemblies or {DEPTH_LIMIT} instances")
        }
        Cause::TooLarge => format!(
            "sub-assemblies would add more than {INSTANCE_LIMIT} instances or {} GiB of text",
            EXPANDED_SIZE_LIMIT >> 30
        ),
    };
    reader.origins.at(library, span).error(error_kind, &tree.path(fault.instance), message)
}
