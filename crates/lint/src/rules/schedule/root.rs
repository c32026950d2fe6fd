use smp_artefacts::instances::{InstanceId, Instances};
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The root argument of a schedule is a misspelling of the root of a given assembly.
    ///
    /// No relative path of the schedule can then be resolved, so none is checked. A root that
    /// resembles no assembly gives `schedule-not-checked` instead.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- The root of the assembly is Satellite -->
    /// <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Satellit"/>
    /// ```
    ///
    /// Fix: give the name of the root instance.
    "schedule-root", Error,
    ["smp-l2 5.4.3.2.b"]
}

/// The instances that a root argument may mean: roots of top-level assemblies, or else of others.
pub(super) fn find(instances: &Instances, name: &str) -> Vec<InstanceId> {
    let mut steps = name.split(['/', '.']).filter(|step| !step.is_empty());
    let Some(first) = steps.next() else { return instances.simulators().collect() };
    let is_named = |id: &InstanceId| instances[*id].name.as_deref() == Some(first);
    let mut roots: Vec<_> = instances.tops().iter().copied().filter(is_named).collect();
    if roots.is_empty() {
        roots.extend(names(instances).filter(|(_, name)| name == first).map(|(id, _)| id));
        roots.dedup();
    }
    let descend = |root| steps.clone().try_fold(root, |at, step| instances.child(at, step));
    roots.into_iter().filter_map(descend).collect()
}

/// The root of each assembly, by the name of its instance and by the name that its own file gives.
fn names(instances: &Instances) -> impl Iterator<Item = (InstanceId, String)> {
    instances.scope_ids().flat_map(|id| {
        let (scope, root) = (&instances[id], &instances[instances[id].root]);
        let own = root.model.and_then(|model| scope.arguments.attribute(model, "Name"));
        let both = [root.name.clone(), own.map(|name| name.value)];
        both.into_iter().flatten().map(|name| (scope.root, name.into_owned()))
    })
}

/// Reports a root that names nothing, as an error if it is near to a name that exists.
pub(super) fn report(instances: &Instances, root: &Text, findings: &mut Findings) {
    let name = &*root.value;
    let mut trial = Findings::default();
    let known = names(instances).map(|(_, name)| name);
    let near = trial.add(&RULE, root.span, "").suggest(name, known).suggestion.take();
    if near.is_some() {
        let message = format!("no given assembly has a root instance named `{name}`");
        findings.add(&RULE, root.span, message).instance_path(format!("/{name}")).suggestion = near;
    } else {
        super::unchecked::report(
            root.span,
            &format!("no given assembly has the root `{name}`"),
            findings,
        );
    }
}
