use super::Edition::{self, Ecss, Smp2};
use crate::suite::feature_file::{self, Steps};
use crate::suite::steps;

fn refusal(edition: Edition, step: &str) -> Option<String> {
    steps::prepare(edition, step, &[], None).err()
}

#[test]
fn what_smp2_lacks_is_a_mistake_only_under_smp2() {
    for (step, lacking) in [
        (r#"Reconnect("Sat") is called"#, "Reconnect"),
        ("Length([GetCurrentEventId()]) returns 1", "GetCurrentEventId"),
        ("GetLinkRegistry() returns an object", "GetLinkRegistry"),
        ("GetState() returns Reconnecting", "Reconnecting"),
        ("Run() throws InvalidEventTime", "InvalidEventTime"),
        (r#"a linking model "Sat""#, "linking"),
        (r#""Sat" has a failure "broken""#, "failure"),
        (r#""Sat" has an event sink "named" of String8"#, "PTK_String8"),
        (r#""Sat.Disconnect" calls Run() when it runs"#, "Disconnect"),
        (r#""Sat.Disconnect" saw Run returns normally"#, "Disconnect"),
        (r#"Subscribe("SMP_PreSimTimeChange", "tick") is called"#, "SMP_PreSimTimeChange"),
        (r#"Subscribe(SMP_EnterReconnecting, "tick") is called"#, "SMP_EnterReconnecting"),
        ("a record of SMP_PostSimTimeChange", "SMP_PostSimTimeChange"),
        ("the executions are exactly: tick, SMP_LeaveReconnecting", "SMP_LeaveReconnecting"),
        ("the executions of Sat.Disconnect are exactly: none", "Disconnect"),
        ("the standard models", "the standard models"),
    ] {
        assert_eq!(refusal(Smp2, step), Some(format!("SMP2 has no `{lacking}`")), "{step}");
        assert_eq!(refusal(Ecss, step), None, "{step}");
    }
    let step = "Run() is attempted inside SMP_LeaveStandby";
    assert!(refusal(Smp2, step).unwrap().contains("none of these moments of SMP2"));
}

#[test]
fn what_only_smp2_has_is_a_mistake_elsewhere() {
    for (step, lacking) in [
        ("GetModels() returns []", "GetModels"),
        (r#"a managed model "Sat""#, "managed"),
        (r#""Sat" has a task "cycle""#, "task"),
    ] {
        assert_eq!(refusal(Ecss, step), Some(format!("ECSS SMP has no `{lacking}`")), "{step}");
        assert_eq!(refusal(Smp2, step), None, "{step}");
    }
}

#[test]
fn exceptions_take_the_names_of_the_edition() {
    let written = ["EventSinkNotSubscribed", "InvalidEventTime", "InvalidFieldValue"];
    let kinds = |edition: Edition| edition.exceptions(written.map(str::to_owned).into()).unwrap();
    assert_eq!(kinds(Ecss), written);
    assert_eq!(kinds(Smp2), ["NotSubscribed", "InvalidFieldValue", "IllegalFieldValue"]);
}

#[test]
fn names_follow_the_rule_of_the_edition() {
    let (longest, too_long) = ("a".repeat(32), "a".repeat(33));
    for (name, in_ecss, in_smp2) in [
        ("a[1]", false, true),
        ("[a]", false, false),
        (&longest, true, true),
        (&too_long, true, false),
    ] {
        assert_eq!(
            (Ecss.is_valid_name(name), Smp2.is_valid_name(name)),
            (in_ecss, in_smp2),
            "{name}"
        );
    }
}

#[test]
fn a_shared_scenario_is_a_test_of_each_edition_and_must_suit_both() {
    let tests = |call: &str| {
        let tags = "@5.3.2.a @smp2:4.1.2.1.1 @id:time";
        feature_file::tests(
            &format!("Feature: F\n{tags}\nScenario: S\nThen {call} returns 0\n"),
            "smp-l1",
            Steps::Check,
        )
    };
    let shared = tests("GetSimulationTime()").unwrap();
    let found: Vec<_> =
        shared.iter().map(|(_, test)| (&*test.id, test.clauses.join(" "))).collect();
    assert_eq!(found, [("smp-l1/time", "5.3.2.a".into()), ("smp2/time", "4.1.2.1.1".into())]);
    let (line, cause) = tests("GetMissionStartTime()").unwrap_err();
    assert!(line == 4 && cause.ends_with("SMP2 has no `GetMissionStartTime`"), "{line}: {cause}");
}
