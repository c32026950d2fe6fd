use super::*;

#[track_caller]
fn refusal(desk: &Desk, arguments: &str) -> Value {
    simulate(desk, arguments, 1)["error"].take()
}

#[test]
fn a_fault_in_a_schedule_is_placed_in_the_users_file() {
    let desk = spacecraft();
    let line = edit(&desk, SCHEDULE, "WheelY/step", "WheelY/stop");
    let error = refusal(&desk, "sat --until 1s");
    assert_eq!(error["kind"], "SEK_ActivityEntryPointDoesNotExist");
    assert_eq!((&error["file"], &error["line"]), (&SCHEDULE.into(), &line.into()));
    let text = desk.run(&["simulate", "sat", "--until", "1s"]).exits(1).stderr;
    let start = format!("error[SEK_ActivityEntryPointDoesNotExist]: {SCHEDULE}:{line}: ");
    assert!(text.starts_with(&start), "{text}");
}

#[test]
fn a_damaged_file_is_refused_with_its_line() {
    for (file, kind) in [
        (ASSEMBLY, "AEK_InvalidSyntax"),
        (SCHEDULE, "SEK_InvalidSyntax"),
        ("sat/power.smpcat", "InvalidFile"),
    ] {
        let desk = spacecraft();
        let line = edit(&desk, file, "<Description>", "<Description>&");
        let error = refusal(&desk, "sat --until 1s");
        assert_eq!((&error["kind"], &error["file"]), (&kind.into(), &file.into()));
        assert_eq!(error["line"], line);
    }
}

#[test]
fn a_model_with_no_catalogue_is_named() {
    let error = refusal(&spacecraft(), &format!("{ASSEMBLY} --until 0s"));
    let message = error["message"].as_str().unwrap();
    assert!(message.starts_with("no catalogue defines the model `attitude::Platform`"), "{error}");
}

#[test]
fn a_container_keeps_to_its_type_and_its_bound() {
    for (old, new) in [
        (r#"Container="wings""#, r#"Container="units""#),
        (
            r#"<Model Name="Battery""#,
            r#"<Model Name="Spare" Container="battery" Implementation="power::Battery"/><Model Name="Battery""#,
        ),
    ] {
        let desk = spacecraft();
        let line = edit(&desk, ASSEMBLY, old, new);
        let error = refusal(&desk, "sat --until 0s");
        assert_eq!((&error["file"], &error["line"]), (&ASSEMBLY.into(), &line.into()), "{error}");
    }
}

#[test]
fn tasks_that_execute_each_other_are_refused() {
    let desk = spacecraft();
    edit(&desk, SCHEDULE, "#PowerCycle\"/>\n    </Activity>", "#Deployment\"/></Activity>");
    let report = simulate(&desk, "sat --until 10s", 1);
    assert_eq!(report["error"]["file"], SCHEDULE);
    assert!(report["error"]["message"].as_str().unwrap().contains("Deployment"), "{report}");
    assert_eq!(report["timeline"], Value::Array(Vec::new()));
}

#[test]
fn events_that_never_let_time_advance_are_refused() {
    let desk = spacecraft();
    let again = r##"<Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="Again" Name="Again"
        StartEvent="WheelsReady" StopEvent="Rest"><Task xlink:href="#Acquisition"/></Event></Schedule:Schedule>"##;
    edit(&desk, SCHEDULE, "</Schedule:Schedule>", again);
    let rest = r#"<EventName>Rest</EventName></Activity>
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="Go" Name="Go"><EventName>"#;
    edit(&desk, SCHEDULE, "<EventName>", rest);
    let error = refusal(&desk, "sat --until 10s");
    assert_eq!((&error["kind"], &error["file"]), (&"TimeStandsStill".into(), &SCHEDULE.into()));
}

#[test]
fn bad_usage_is_not_a_fault_of_the_files() {
    let desk = spacecraft();
    desk.run(&["simulate", "sat", "--until", "10"]).refuses("such as 10s");
    desk.run(&["simulate", "absent", "--until", "1s"]).refuses("cannot read `absent`");
    desk.run(&["simulate", "sat/power.smpcat", "--until", "1s"]).refuses("nothing to simulate");
    desk.run(&["simulate", "sat", "--until", "1s", "--target", SCHEDULE])
        .refuses("not a shared library");
}
