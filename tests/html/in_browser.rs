//! The page in Chromium: its filters, and text that tries to be more than text.

use serde_json::{Value, json};

use crate::browser::Browser;
use crate::support::{Desk, project};
use crate::{assert_has, page_of, result, run_of, with};

/// D1 to D4 are failures and the like, D5 to D7 share a cause.
fn sample() -> Value {
    let lacking = |id| result(id, "5.3.4.b", "unsupported");
    let mut run = run_of([
        result("smp-l1/logger", "5.3.1.b", "failed"),
        with(result("smp-l1/event", "5.3.3.k.2.b", "crashed"), json!({"output": "Last  words"})),
        result("smp-l1/registry", "5.3.10.1.a", "failed"),
        with(result("smp-l2/link", "5.3.a", "failed"), json!({"standard": "smp-l2"})),
        lacking("smp-l1/first"),
        lacking("smp-l1/second"),
        lacking("smp-l1/third"),
        result("smp-l1/logger-is-provided", "5.3.1.a", "passed"),
    ]);
    run["target"]["standards"] = json!(["smp-l1", "smp-l2"]);
    run
}

fn deviations(browser: &mut Browser) -> String {
    browser.visible(".deviation .number").join(" ")
}

const ALL: &str = "D1 D2 D3 D4 D5 D6 D7";

#[test]
fn the_filters_narrow_the_page_and_a_print_says_so() {
    let Some(mut browser) = Browser::start() else { return };
    let desk = Desk::new();
    page_of(&desk, &sample(), &[], 1);
    browser.open(&desk.path("r.html"));
    assert_eq!(deviations(&mut browser), ALL);

    let cases = [
        ("outcome", "deviates", "D1 D2 D3 D4"),
        ("outcome", "crashed", "D2"),
        ("outcome", "stopped", "D5 D6 D7"),
        ("outcome", "passed", ""),
        ("clause", "5.3.1", "D1"),
        ("clause", " 5.3.10. ", "D3"),
        ("clause", "5.3.3.k.2", "D2"),
        ("clause", "5.3", ALL),
        ("standard", "smp-l2", "D4"),
        ("text", "last WORDS", "D2"),
        ("text", "smp-l1/third", "D7"),
    ];
    for (field, value, expected) in cases {
        browser.filter(field, value);
        assert_eq!(deviations(&mut browser), expected, "{field} {value}");
        browser.click("[type=reset]");
    }

    browser.filter("clause", "5.3.1");
    browser.filter("outcome", "failed");
    assert_eq!(browser.visible(".requirements tr[id] td:first-child"), ["5.3.1.b"]);
    assert_eq!(browser.visible(".cell:not(.dimmed)"), ["b✕"]);
    assert_eq!(browser.visible(".cause"), [""; 0]);
    browser.call("Emulation.setEmulatedMedia", json!({"media": "print"}));
    for place in ["header", "#signatures"] {
        let notice = browser.visible(&format!("{place} .filter-notice")).concat();
        assert_has(&notice, &["outcome “failed”, clause “5.3.1”", "1 of 7 deviations"]);
    }
    assert_eq!(browser.visible("#filter"), [""; 0]);

    // A link to what is filtered out and folded clears the one and unfolds the other.
    browser.click("a[href='#d6']");
    assert_eq!(deviations(&mut browser), ALL);
    assert_eq!(browser.visible(".filter-notice"), [""; 0]);
    assert_eq!(browser.visible(".cause .command").len(), 2);
    browser.click("[name=unfold]");
    assert_eq!(browser.visible(".cause .command").len(), 3);

    let broken_links = "[...document.links].map(it => it.getAttribute('href'))
        .filter(link => !document.getElementById(link.slice(1)))";
    assert_eq!(browser.evaluate(broken_links), json!([]));
    browser.assert_quiet();

    browser.call("Emulation.setEmulatedMedia", json!({"media": "screen"}));
    browser.call("Emulation.setScriptExecutionDisabled", json!({"value": true}));
    browser.open(&desk.path("r.html"));
    assert_eq!(browser.visible("#filter"), [""; 0]);
    assert_eq!(deviations(&mut browser), ALL);
    browser.click("#d7 summary");
    assert_has(&browser.visible("#d7").concat(), &["smp-conform --test smp-l1/third"]);
}

#[test]
fn many_tests_of_one_cause_are_folded_until_they_are_asked_for() {
    let Some(mut browser) = Browser::start() else { return };
    let lacking = |nth| {
        let message = format!("Convert({nth}) needs value.convert, which the target lacks");
        with(
            result(&format!("smp-l1/t{nth}"), "5.1.1.f", "unsupported"),
            json!({"message": message}),
        )
    };
    let desk = Desk::new();
    let run = run_of((1..=1500).map(lacking).chain([result("smp-l1/b", "5.1.1.a", "blocked")]));
    page_of(&desk, &run, &[], 1);
    browser.open(&desk.path("r.html"));
    let causes = [
        "1500 tests unsupported: needs value.convert, which the target lacks",
        "1 test blocked: the cause",
    ];
    assert_eq!(browser.visible(".cause h4"), causes);
    assert_eq!(deviations(&mut browser), "D1 D1501");
    browser.filter("text", "Convert(750)");
    assert_eq!(deviations(&mut browser), "D750");
    browser.click("[type=reset]");
    assert_eq!(deviations(&mut browser), "D1 D1501");
    browser.click("a[href='#d9']");
    assert_eq!(browser.visible("#d9 .command"), ["smp-conform --test smp-l1/t9"]);
}

/// Tries to leave each place that text can be in, then to run, to load a file and to restyle.
const ATTACK: &str = "\"' data-attack=1 ></title></pre></script></style>--><img data-attack \
    src=bait.png onerror=alert(1)><script data-attack>alert(1)</script>&lt;\u{202e}\0";

/// Appends `ATTACK` to every string that may hold any text.
fn poison(value: &mut Value) {
    const FIXED: [&str; 8] =
        ["started", "kind", "outcome", "status", "checked_on", "before", "now", "verdicts"];
    match value {
        Value::String(text) => text.push_str(ATTACK),
        Value::Array(items) => items.iter_mut().for_each(poison),
        Value::Object(fields) => {
            let free = fields.iter_mut().filter(|(name, _)| !FIXED.contains(&name.as_str()));
            free.for_each(|(_, field)| poison(field));
        }
        _ => {}
    }
}

/// A report in which every optional part and field is there.
fn crowded(desk: &Desk) -> Value {
    let texts = ["expected", "observed", "step", "interpretation", "signal", "call", "output"];
    let texts =
        texts.into_iter().chain(["requirement", "steps", "scenario", "left_out", "first_attempt"]);
    let texts = Value::Object(texts.map(|name| (name.to_owned(), json!(name))).collect());
    let mut run = sample();
    for one in run["results"].as_array_mut().unwrap() {
        *one = with(one.take(), texts.clone());
    }
    run["results"][6]["optional"] = json!(true);
    desk.write("old.json", &run_of([result("smp-l1/logger", "5.3.1.b", "passed")]).to_string());
    let waiver = |test| format!("[[waiver]]\ntest = '{test}'\nreason = 'r'\nreference = 'f'\n");
    desk.write("w.toml", &format!("format = 1\n{}{}", waiver("smp-l1/event"), waiver("smp-l1/no")));
    page_of(
        desk,
        &run,
        &["--waivers", "w.toml", "--baseline", "old.json", "--json", "all.json"],
        1,
    );

    let file = json!({"path": "x".repeat(400), "sha256": "s"});
    let mut run = desk.json("all.json");
    run["package"] = with(file.clone(), json!({"catalogues": [file]}));
    run["target"]["ecoa_options"] = json!(["o"]);
    run["baseline"]["caveats"] = json!(["c"]);
    run["selection"] =
        json!({"standards": ["s"], "clauses": ["c"], "tests": ["t"], "features": "f"});
    run
}

#[track_caller]
fn assert_inert(browser: &mut Browser) {
    assert_eq!(browser.evaluate("document.querySelectorAll('[data-attack], [b], img').length"), 0);
    assert_eq!(
        browser.evaluate("[document.scripts.length, document.styleSheets.length]"),
        json!([1, 1])
    );
    let acting =
        r"/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e\ufffe]/.test(document.documentElement.outerHTML)";
    assert_eq!(browser.evaluate(acting), false);
    let sideways = "document.documentElement.scrollWidth - document.documentElement.clientWidth";
    assert_eq!(browser.evaluate(sideways), 0);
    browser.assert_quiet();
}

#[test]
fn hostile_text_stays_text_and_nothing_leaves_the_page() {
    let Some(mut browser) = Browser::start() else { return };
    let phone = json!({"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": false});
    browser.call("Emulation.setDeviceMetricsOverride", phone);
    let desk = Desk::new();
    desk.compile("fixtures/bad-targets/hostile_text.c", "libsim.so", &[]);
    let features = project("fixtures/bad-targets/features");
    let features = features.to_str().unwrap();
    desk.run(&["--target", "libsim.so", "--features", features, "--html", "run.html"]).exits(1);
    browser.open(&desk.path("run.html"));
    browser.click("[name=unfold]");
    for place in ["h1", ".deviation code", ".deviation details pre"] {
        assert_has(&browser.visible(place).concat(), &[r#"<a b="&'">]]>\u{1b}[2J"#]);
    }
    assert_inert(&mut browser);

    let mut run = crowded(&desk);
    poison(&mut run);
    page_of(&desk, &run, &[], 1);
    browser.open(&desk.path("r.html"));
    let shown = ATTACK.replace("\u{202e}\0", r"\u{202e}\u{0}");
    assert_has(browser.evaluate("document.title").as_str().unwrap(), &["&lt;"]);
    for section in browser.visible("section") {
        assert_has(&section, &[&shown]);
    }
    browser.filter("text", "<img data-attack");
    assert_eq!(browser.visible(".deviation").len(), 6);
    assert_inert(&mut browser);

    // Should markup ever get through, the policy keeps it from running, loading or restyling.
    let bait = "<script>document.title = 'ran'</script><style>h1 {display: none}</style>\
        <script src=bait.js></script><h1>";
    desk.write("bait.js", "document.title = 'loaded'");
    desk.write("marked.html", &desk.read("run.html").replacen("<h1>", bait, 1));
    browser.open(&desk.path("marked.html"));
    assert_has(browser.evaluate("document.title").as_str().unwrap(), &["Partial run"]);
    assert_eq!(browser.visible("h1").len(), 1);
    assert_has(&browser.faults().concat(), &["Content Security Policy", "bait.js"]);
}
