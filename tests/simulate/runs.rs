use serde_json::json;

use super::*;

#[test]
fn the_example_runs_with_every_kind_of_activity() {
    let report = simulate(&spacecraft(), "sat --until 10s", 0);
    assert_eq!(report["format"], 1);
    assert_eq!(at(&report, 500), ["Housekeeping transfer /Sat/Battery/voltage"]);
    assert_eq!(
        at(&report, 2250)[..3],
        [
            "Deployment call-operation /Sat/Wing/Deploy",
            "Deployment execute-task /Sat",
            "PowerCycle trigger /Sat/Wing/generate"
        ]
    );
    assert_eq!(
        at(&report, 5250)[2..],
        ["Acquisition set-property /Sat/Obc/mode", "Acquisition emit WheelsReady"]
    );
    assert_eq!(at(&report, 5350)[1], "ControlCycle trigger /Sat/WheelX/step");
    for (path, value) in [
        ("/Sat/mass", json!(142.5)),
        ("/Sat/Obc/reportedVoltage", json!(27.2)),
        ("/Sat/Obc/currentMode", json!(2)),
        ("/Sat/Obc/gains", json!([0.8, 0.05, 2.4])),
        ("/Sat/Pdu/busVoltage", json!(28.0)),
        ("/Sat/WheelY/axis", json!({"x": 0.0, "y": 1.0, "z": 0.0})),
        ("/Sat/WheelY/Tacho2/pulsesPerTurn", json!(96)),
    ] {
        assert_eq!(report["fields"][path], value, "{path}");
    }
    let pdu = &report["instances"][3];
    assert_eq!(pdu["references"]["loads"], json!(["/Sat/Obc", "/Sat/WheelX", "/Sat/WheelY"]));
    assert_eq!(pdu["calls"][0]["arguments"], json!({"line": 0, "on": true}));
}

#[test]
fn text_has_the_tree_the_timeline_and_the_fields() {
    let desk = spacecraft();
    (desk.run(&["simulate", "sat", "--until", "500ms"]).exits(0))
        .prints("\n      MotorX: attitude::Motor in motor\n")
        .prints(
            "0.500 s  Housekeeping    transfer        /Sat/Battery/voltage -> /Sat/Obc/reported",
        )
        .prints("/Sat/Obc/label = \"OBC-A\"");
    desk.assert_nothing_left();
}

#[test]
fn the_last_time_is_included() {
    let desk = spacecraft();
    for (until, count, voltage) in [("0s", 3, 0.0), ("499999999ns", 3, 0.0), ("PT0.5S", 4, 27.2)] {
        let report = simulate(&desk, &format!("sat --until {until}"), 0);
        assert_eq!(report["timeline"].as_array().unwrap().len(), count, "{until}");
        assert_eq!(report["fields"]["/Sat/Obc/reportedVoltage"], voltage, "{until}");
    }
}

#[test]
fn a_task_of_another_schedule_runs_at_its_root_with_its_arguments() {
    let desk = spacecraft();
    let head =
        desk.read(SCHEDULE).split("<EpochTime>").next().unwrap().replace("UTF-8", "ISO-8859-1");
    let tasks = r#"<Parameter xsi:type="Assembly:StringArgument" Name="axis" Value="X"/>
        <Task Id="Spin" Name="Spin"><Activity xsi:type="Schedule:Transfer" Id="a" Name="a">
        <OutputFieldPath>Motor{axis}.speed</OutputFieldPath>
        <InputFieldPath>Tacho2.shaftSpeed</InputFieldPath></Activity></Task></Schedule:Schedule>"#;
    desk.write("other files/spin.smpsed", &(head + tasks));
    edit(
        &desk,
        SCHEDULE,
        "href=\"#PowerCycle\"/>\n    </Activity>",
        r#"href="../other%20files/spin.smpsed#Spin"/>
        <Argument xsi:type="Assembly:StringArgument" Name="axis" Value="Y"/></Activity>"#,
    );
    edit(&desk, SCHEDULE, r#"Root="/Sat""#, r#"Root="WheelY""#);
    let report = simulate(&desk, "sat --until 3s", 0);
    let expected =
        ["Deployment execute-task /Sat/WheelY", "Spin transfer /Sat/WheelY/MotorY/speed"];
    assert_eq!(at(&report, 2250)[1..], expected);
}

#[test]
fn an_asynchronous_emit_is_delivered_before_time_moves_on() {
    let desk = spacecraft();
    edit(&desk, SCHEDULE, "</EventName>", "</EventName><synchronous>false</synchronous>");
    edit(&desk, ASSEMBLY, "SafeModeRequested", "WheelsReady");
    let report = simulate(&desk, "sat --until 6s", 0);
    let emit = report["timeline"].as_array().unwrap().iter().find(|it| it["activity"] == "emit");
    assert_eq!(emit.unwrap()["handlers"], json!(["/Sat/Obc/enterSafeMode"]));
    assert_eq!(at(&report, 5350).len(), 3);
}

#[test]
fn catalogues_are_found_in_a_search_path() {
    let report = simulate(&spacecraft(), &format!("{ASSEMBLY} --search-path sat --until 1s"), 0);
    assert_eq!(report["instances"].as_array().unwrap().len(), 11);
}

#[test]
fn a_service_of_a_catalogue_gets_a_stand_in() {
    let desk = spacecraft();
    let service = r#"<Type xsi:type="Catalogue:Service" Id="Clock" Name="Clock"
        Uuid="2d4cc060-e25b-5f67-a46f-141e95220200"><EntryPoint Id="tick" Name="tick"/></Type>"#;
    edit(&desk, "sat/common.smpcat", "</Namespace>", &format!("{service}</Namespace>"));
    edit(&desk, SCHEDULE, "Wing/generate", "/Clock/tick");
    assert_eq!(at(&simulate(&desk, "sat --until 1s", 0), 0)[0], "PowerCycle trigger /Clock/tick");
}

#[test]
fn a_closed_pipe_ends_an_endless_run_quietly() {
    let desk = spacecraft();
    let script = "(smp-conform simulate sat --until 1000000h; echo status $? >&2) | head -n 30";
    let finished = desk.shell(script).prints("Timeline");
    assert_eq!(finished.stderr, "status 0\n");
    desk.assert_nothing_left();
}

#[test]
fn a_zulu_event_of_the_past_is_left_out_with_a_warning() {
    let desk = spacecraft();
    edit(&desk, SCHEDULE, "Schedule:EpochEvent", "Schedule:ZuluEvent");
    edit(&desk, SCHEDULE, "EpochTime=\"2030", "ZuluTime=\"2010");
    let finished = desk.run(&["simulate", "sat", "--until", "10s"]).exits(0).prints("Deployment");
    assert!(finished.stderr.starts_with("warning: the Zulu time of the event `FirstContact`"));
    assert!(!finished.stdout.contains("Acquisition"));
}

#[test]
fn of_several_schedules_one_is_loaded_and_the_rest_are_named() {
    let desk = spacecraft();
    desk.write("sat/second.smpsed", &desk.read(SCHEDULE));
    // This one sorts first, and only lends a task.
    desk.write("sat/a.smpsed", &desk.read(SCHEDULE).replace("PowerCycle", "Lent"));
    edit(&desk, SCHEDULE, "#PowerCycle\"/>\n    </Activity>", "a.smpsed#Lent\"/></Activity>");
    let finished = desk.run(&["simulate", "sat", "--until", "3s"]).exits(0);
    let finished = finished.prints("0.000 s  PowerCycle").prints("2.250 s  Lent");
    assert!(finished.stderr.starts_with("warning: `sat/second.smpsed` is not loaded"));
    assert_eq!(finished.stderr.lines().count(), 1);
}
