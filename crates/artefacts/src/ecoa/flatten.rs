//! From a deployment to an `Application`: refuses what cannot run, and gives each instance its values.

use std::sync::Arc;

use super::application::{Application, Instance};
use super::nesting::{DEPTH_LIMIT, INSTANCE_LIMIT, Place};
use super::{
    ComponentType, Deployment, Field, Leaf, Nesting, OperationKind, Owner, Ref, Setting, Types,
    Value, Word, Workspace, wiring,
};
use crate::Span;

pub(super) struct Refusal(pub Span, pub String);

pub(super) fn need<T: Copy>(name: &Ref<T>, noun: &str) -> Result<T, Refusal> {
    name.target.ok_or_else(|| Refusal(name.span, format!("there is no {noun} `{}`", name.text)))
}

pub(super) fn application(
    workspace: &Workspace,
    deployment: &Deployment,
) -> Result<Application, Refusal> {
    check_types(&workspace.types)?;
    let top = &workspace[need(&deployment.assembly, "assembly")?];
    let nesting = &deployment.nesting;
    check_nesting(workspace, deployment)?;
    let mut places = vec![None; nesting.leaves.len()];
    for (executable, tasks) in deployment.executables.iter().map(|e| &e.tasks).enumerate() {
        for (task, deployed) in tasks.iter().map(|task| &task.instances).enumerate() {
            for name in deployed {
                if places[need(name, "instance")?].replace((executable, task)).is_some() {
                    return Err(Refusal(name.span, format!("`{}` is deployed twice", name.text)));
                }
            }
        }
    }
    let instances = nesting.leaves.iter().zip(places).map(|(leaf, place)| {
        let missing = || Refusal(deployment.span, format!("`{}` is not deployed", leaf.name));
        instance(workspace, nesting, leaf, place.ok_or_else(missing)?)
    });
    let instances = instances.collect::<Result<Vec<_>, _>>()?;
    Ok(Application {
        name: deployment.executables[0].name.text.clone(),
        deployment: deployment.name.clone(),
        start_mode: deployment.start_mode,
        types: workspace.types.clone(),
        links: wiring::links(workspace, nesting, &instances)?,
        instances,
        executables: deployment.executables.clone(),
        interface: workspace.shared_component_of(top, Owner::Extern).cloned(),
    })
}

fn check_types(types: &Types) -> Result<(), Refusal> {
    for (_, constant) in types.constants() {
        need(&constant.ty, "type")?;
    }
    let shapes = types.types().map(|(_, ty)| &ty.shape);
    let quantities = types.constants().map(|(_, constant)| &constant.value);
    let mut quantities = quantities.chain(shapes.flat_map(|shape| shape.quantities()));
    if let Some(broken) = quantities.find(|quantity| quantity.value.is_none()) {
        return Err(Refusal(broken.span, format!("`{}` has no value", broken.text)));
    }
    for (id, ty) in types.types() {
        let refuse = |why| Err(Refusal(ty.name.span, format!("`{}` {why}", ty.name.text)));
        ty.shape.parts().into_iter().try_for_each(|part| need(part, "type").map(drop))?;
        match &ty.shape {
            _ if ty.cycle.is_some() => return refuse("contains itself"),
            super::Shape::Array { max, .. } if max.count().is_none_or(|count| count == 0) => {
                return refuse("needs a positive `maxNumber`");
            }
            super::Shape::Variant { members, .. } => {
                members
                    .iter()
                    .try_for_each(|member| need(&member.when, "selector value").map(drop))?;
            }
            _ => {}
        }
        if types.default_value(id).is_none() {
            return refuse(
                "has no default value: it is too large, too deep, or has no legal value",
            );
        }
    }
    Ok(())
}

fn check_component(component: &ComponentType) -> Result<(), Refusal> {
    let fields = component.properties.iter().chain(&component.variables).map(|field| &field.ty);
    for ty in fields.chain(component.operations.iter().flat_map(|operation| operation.types())) {
        need(ty, "type")?;
    }
    for event in component.triggers.iter().map(|trigger| &trigger.event) {
        let operation = &component.operations[need(event, "operation")?];
        if operation.kind != OperationKind::EventReceived || !operation.inputs.is_empty() {
            let message = format!("`{}` is not a received event with no parameter", event.text);
            return Err(Refusal(event.span, message));
        }
    }
    Ok(())
}

fn check_nesting(workspace: &Workspace, deployment: &Deployment) -> Result<(), Refusal> {
    for scope in &deployment.nesting.scopes {
        let assembly = &workspace[scope.assembly];
        if let Some(own) = &assembly.component_type {
            check_component(&workspace[need(own, "component type")?])?;
        }
        for (instance, place) in assembly.instances.iter().zip(&scope.places) {
            let component = &workspace[need(&instance.component_type, "component type")?];
            check_component(component)?;
            let implementation = need(&instance.implementation, "implementation")?;
            if let (Place::Hidden, Some(inner)) =
                (place, &component.implementations[implementation].composite)
                && workspace[need(inner, "assembly")?].cycle.is_some()
            {
                return Err(Refusal(inner.span, format!("`{}` contains itself", inner.text)));
            }
            let lists = [
                (&instance.properties, "property"),
                (&instance.pinfos, "PINFO"),
                (&instance.variables, "variable"),
            ];
            for (settings, noun) in lists {
                settings.iter().try_for_each(|setting| need(&setting.name, noun).map(drop))?;
            }
        }
    }
    if deployment.nesting.is_complete {
        return Ok(());
    }
    let message = format!(
        "this assembly contains itself, more than {INSTANCE_LIMIT} instances, or more than {DEPTH_LIMIT} levels"
    );
    Err(Refusal(deployment.assembly.span, message))
}

type List = fn(&super::Instance) -> &Vec<Setting>;

/// The text of a leaf's setting, after following each `$name` outwards.
fn written<'a>(
    workspace: &'a Workspace,
    nesting: &Nesting,
    leaf: &Leaf,
    list: List,
    mut member: usize,
) -> Result<Option<&'a Word>, Refusal> {
    let (mut scope, mut index) = (leaf.scope, leaf.instance);
    loop {
        let instance = &workspace[nesting.scopes[scope].assembly].instances[index];
        let Some(setting) = list(instance).iter().find(|s| s.name.target == Some(member)) else {
            return Ok(None);
        };
        let Some(outer) = &setting.outer else { return Ok(Some(&setting.value)) };
        let unknown =
            || Refusal(outer.span, format!("no enclosing composite gives `${}`", outer.text));
        (member, (scope, index)) =
            outer.target.zip(nesting.scopes[scope].parent).ok_or_else(unknown)?;
    }
}

fn instance(
    workspace: &Workspace,
    nesting: &Nesting,
    leaf: &Leaf,
    (executable, task): (usize, usize),
) -> Result<Instance, Refusal> {
    let (types, assembly) = (&workspace.types, &workspace[leaf.assembly]);
    let declared = &assembly.instances[leaf.instance];
    let component = &workspace.component_types[need(&declared.component_type, "component type")?.0];
    let unset = |name: &Word| {
        Refusal(declared.name.span, format!("`{}` has no value for `{}`", leaf.name, name.text))
    };
    let setting = |list: List, index| written(workspace, nesting, leaf, list, index);
    let property = |(index, field): (usize, &Field)| {
        let word = setting(|i| &i.properties, index)?.ok_or_else(|| unset(&field.name))?;
        types
            .value(need(&field.ty, "type")?, &word.text)
            .map_err(|error| Refusal(word.span, error.message))
    };
    let variable = |(index, field): (usize, &Field)| match setting(|i| &i.variables, index)? {
        Some(word) => variable_value(types, field, word),
        None => types.default_value(need(&field.ty, "type")?).ok_or_else(|| unset(&field.name)),
    };
    let pinfos = component.pinfos.iter().enumerate().map(|(index, pinfo)| {
        Ok(setting(|i| &i.pinfos, index)?.ok_or_else(|| unset(&pinfo.name))?.text.clone())
    });
    Ok(Instance {
        name: leaf.name.clone(),
        component: Arc::clone(component),
        implementation: component.implementations
            [need(&declared.implementation, "implementation")?]
        .clone(),
        properties: component
            .properties
            .iter()
            .enumerate()
            .map(property)
            .collect::<Result<_, _>>()?,
        pinfos: pinfos.collect::<Result<_, _>>()?,
        variables: component
            .variables
            .iter()
            .enumerate()
            .map(variable)
            .collect::<Result<_, _>>()?,
        executable,
        task,
    })
}

/// Variables are numerical, so a label may also be given by its number.
pub(super) fn variable_value(
    types: &Types,
    variable: &Field,
    word: &Word,
) -> Result<Value, Refusal> {
    let ty = need(&variable.ty, "type")?;
    types.value(ty, &word.text).or_else(|error| {
        let number = types.labels(ty).and(types.discrete(Some(ty), &word.text, None).target());
        number.map(Value::Integer).ok_or(Refusal(word.span, error.message))
    })
}
