use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::report_repeats;

rule! {
    /// Two instances of an assembly have the same name, or one is called `extern`.
    ///
    /// From the schemas' documentation. In a link, `extern` stands for the assembly itself.
    ///
    /// Example: `<instance name="left" .../>` twice.
    ///
    /// Fix: rename one.
    "ecoa-duplicate-instance", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for assembly in &scope.workspace.assemblies {
        let names = assembly.instances.iter().map(|instance| &instance.name);
        report_repeats(&RULE, (&assembly.name, "an instance"), names.clone(), findings);
        if let Some(name) = names.into_iter().find(|name| name.text == "extern") {
            findings.add(&RULE, name.span, "`extern` already stands for the assembly itself");
        }
    }
}
