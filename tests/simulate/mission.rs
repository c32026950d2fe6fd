//! A project that another tool wrote.

use std::io::Write;

use super::*;

/// Mends what `lint` reports in it.
fn mend(desk: &Desk) {
    for (name, root, whole) in [
        ("mission", "Syste", "System"),
        ("orbital", "OrbitalPlatfor", "OrbitalPlatform"),
        ("payload_segment", "PayloadPlatfor", "PayloadPlatform"),
    ] {
        let file = format!("mission/{name}_schedule.smpsed");
        let mut elements = String::new();
        for origin in ["EpochTime", "MissionStart"] {
            let text = desk.read(&file);
            let time =
                text.split(&format!(" {origin}=\"")).nth(1).unwrap().split('"').next().unwrap();
            desk.write(&file, &text.replacen(&format!(" {origin}=\"{time}\""), "", 1));
            elements += &format!("<{origin}>{time}</{origin}>");
        }
        edit(desk, &file, &format!("\"{root}\"/>"), &format!("\"{whole}\"/>{elements}"));
    }
    // These paths name containers, where instances are due.
    for (name, container, instance) in [
        ("avionics_nominal", "/avionics", "/"),
        ("avionics_nominal", "sensor", "SensorHead"),
        ("avionics_nominal", "power", "BatteryPack"),
        ("avionics_nominal", "computer", "AttitudeComputer"),
        ("sensor_calibration", "/sensor", "/"),
        ("payload_nominal", "/payload", "/"),
        ("payload_nominal", "camera", "CameraHead"),
        ("payload_nominal", "memory", "MassMemory"),
        ("camera_tuning", "/camera", "/"),
    ] {
        let [old, new] = [container, instance].map(|path| format!("Path=\"{path}\""));
        edit(desk, &format!("mission/{name}.smpcfg"), &old, &new);
    }
    // Events start these two tasks at `/System`, which has no `run`.
    let file = "mission/mission_schedule.smpsed";
    for platform in ["Orbital", "Payload"] {
        let path = format!(">/System/{platform}Platform/run<");
        desk.write(file, &desk.read(file).replacen(">run<", &path, 1));
    }
}

#[test]
fn the_mission_runs_once_it_is_mended() {
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS") else {
        return std::io::stderr().write_all(b"skipped: SMP_CONFORM_CORPUS is not set\n").unwrap();
    };
    let desk = desk_with(&Path::new(&corpus).join("smp/files/mission-2025"), "mission");
    assert_eq!(simulate(&desk, "mission --until 100s", 1)["error"]["kind"], "SEK_InvalidSyntax");
    mend(&desk);
    desk.run(&["lint", "mission"]).exits(0);
    let report = simulate(&desk, "mission --until 2h", 0);
    assert!(
        at(&report, 20_000).contains(&"OrbitalTick trigger /System/OrbitalPlatform/run".into())
    );
    let timeline = report["timeline"].as_array().unwrap();
    for path in ["/System/GroundConsole/dispatch", "/System/supervise"] {
        assert!(timeline.iter().any(|entry| entry["path"] == path), "{path}");
    }
    assert!(timeline.iter().all(|entry| entry["skipped"].is_null()));
    assert_eq!(report["fields"]["/System/integrated"], true);
    assert_eq!(report["fields"]["/System/GroundConsole/consoleMessage"], "integration ready");
}
