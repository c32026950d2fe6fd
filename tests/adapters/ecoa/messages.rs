use super::{Binding, Kit, RUN_APPLICATION};

#[test]
fn calls_and_visits_cross_the_kit() {
    let kit = Kit::new(Binding::Default);
    kit.build_adapter();
    for model in ["core", "types", "pinfo_write", "external", "external_interface", "executables"] {
        kit.build_application(model);
    }
    kit.configure(&format!(
        "options = SUPERVISION PINFO_WRITE EXTERNAL_INTERFACE
         command = {RUN_APPLICATION}
         command.executables = {RUN_APPLICATION} annex & {RUN_APPLICATION} executables_app"
    ));
    for (id, (outcome, message)) in kit.results(include_str!("features/default.feature")) {
        assert_eq!(outcome, "passed", "{id}: {message}");
    }
}

#[test]
fn switches_select_alternatives_and_exclusive_tests_take_turns() {
    let kit = Kit::new(Binding::Alternative);
    kit.build_adapter();
    kit.build_application("core");
    // A second application at the same time would find the lock taken, and exit.
    let alone = "exec 9>\"$SMP_CONFORM_KIT/taken\" && flock -n 9";
    kit.configure(&format!(
        "exclusive = yes\nlog = own.log\ncommand = {alone} && {RUN_APPLICATION} >own.log"
    ));
    for (id, (outcome, message)) in kit.results(include_str!("features/alternative.feature")) {
        let expected = if id.starts_with("lacks-") { "unsupported" } else { "passed" };
        assert_eq!(outcome, expected, "{id}: {message}");
    }
}
