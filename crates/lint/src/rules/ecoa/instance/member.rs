use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// An instance sets a property, a PINFO or a variable that its type lacks, or sets one twice.
    ///
    /// Example: `<propertyValue name="levle" value="1"/>`, where the property is `level`.
    ///
    /// Fix: correct the name, or remove the element.
    "ecoa-instance-member", Error, ["ecoa 11.2", "ecoa 11.6.4", "ecoa 11.8.3"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (_, instance, component) in scope.instances() {
        let lists: [(_, _, _, Vec<&String>); 3] = [
            (
                &instance.properties,
                "property",
                "ecoa 11.2",
                component.properties.iter().map(|each| &each.name.text).collect(),
            ),
            (
                &instance.pinfos,
                "PINFO",
                "ecoa 11.6.4",
                component.pinfos.iter().map(|each| &each.name.text).collect(),
            ),
            (
                &instance.variables,
                "variable",
                "ecoa 11.8.3",
                component.variables.iter().map(|each| &each.name.text).collect(),
            ),
        ];
        for (settings, noun, clause, declared) in lists {
            let names = settings.iter().map(|setting| &setting.name);
            let aliased =
                instance.aliases.iter().map(|alias| &alias.variable).filter(|_| noun == "variable");
            for name in names.clone().chain(aliased).filter(|name| {
                name.is_dangling && !scope.is_garbled(component.span, "name", &name.text)
            }) {
                findings
                    .add(
                        &RULE,
                        name.span,
                        format!("`{}` has no {noun} `{}`", component.name, name.text),
                    )
                    .clause(clause)
                    .suggest(&name.text, &declared);
            }
            for (name, first) in repeats(names.filter_map(|name| Some((name.target?, name)))) {
                findings
                    .add(
                        &RULE,
                        name.span,
                        format!("`{}` sets `{}` twice", instance.name.text, name.text),
                    )
                    .clause(clause)
                    .related(first.span, "the first is here");
            }
        }
    }
}
