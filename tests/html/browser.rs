//! Drives a headless Chromium by its DevTools protocol, over a pipe. It opens only files.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{env, fs, io, thread};

use rustix::process::{Pid, Signal, geteuid, kill_process_group};
use serde_json::{Value, json};
use tempfile::TempDir;

const FLAGS: [&str; 10] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--remote-debugging-pipe",
];
/// It only keeps a failure from hanging.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Browser {
    process: Child,
    folder: TempDir,
    messages: Receiver<Value>,
    session: Option<String>,
    calls: u64,
    /// Since the page was opened.
    events: Vec<Value>,
}

fn program() -> Option<PathBuf> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH")?).collect();
    let names = ["chromium", "chromium-browser", "google-chrome"].into_iter();
    names.flat_map(|name| folders.iter().map(move |it| it.join(name))).find(|it| it.is_file())
}

impl Browser {
    /// `None` if there is none, which it says.
    pub fn start() -> Option<Self> {
        let Some(program) = program() else {
            // Not `eprintln`, which the harness hides when a test passes.
            io::stderr().write_all(b"skipped: no chromium on PATH to open the page\n").unwrap();
            return None;
        };
        let folder = TempDir::new().unwrap();
        // The protocol is on descriptors 3 and 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 </dev/null >&2"#, "sh"])
            .arg(program)
            .args(FLAGS)
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            // As root, Chromium does not start with its sandbox.
            .args(geteuid().is_root().then_some("--no-sandbox"))
            .env("TMPDIR", folder.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(fs::File::create(folder.path().join("log")).unwrap())
            .process_group(0)
            .spawn()
            .unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap()).split(0).map_while(Result::ok);
        let (sender, messages) = mpsc::channel();
        let mut replies = replies.map(|bytes| serde_json::from_slice(&bytes).unwrap());
        thread::spawn(move || replies.try_for_each(|message| sender.send(message)));

        let mut browser =
            Self { process, folder, messages, session: None, calls: 0, events: vec![] };
        let tab = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let tab = json!({"targetId": tab["targetId"], "flatten": true});
        let session = browser.call("Target.attachToTarget", tab);
        browser.session = session["sessionId"].as_str().map(str::to_owned);
        for domain in ["Page", "Network", "Runtime", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        Some(browser)
    }

    pub fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut call = json!({"id": self.calls, "method": method, "params": parameters});
        if let Some(session) = &self.session {
            call["sessionId"] = json!(session);
        }
        // If the browser is gone, `receive` says why.
        let _ = self.process.stdin.as_ref().unwrap().write_all(format!("{call}\0").as_bytes());
        loop {
            let mut message = self.receive();
            if message["id"] == self.calls {
                assert!(message["error"].is_null(), "{method}: {message}");
                return message["result"].take();
            }
        }
    }

    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE).unwrap_or_else(|error| {
            let log = fs::read_to_string(self.folder.path().join("log")).unwrap_or_default();
            panic!("the browser does not answer: {error}\n{log}")
        });
        assert_ne!(message["method"], "Page.javascriptDialogOpening", "{message}");
        if message["method"].is_string() {
            self.events.push(message.clone());
        }
        message
    }

    pub fn open(&mut self, file: &Path) {
        self.call("Page.setLifecycleEventsEnabled", json!({"enabled": true}));
        self.events.clear();
        let page = self.call("Page.navigate", json!({"url": format!("file://{}", file.display())}));
        assert!(page["errorText"].is_null(), "{page}");
        let is_load = |it: &Value| it["name"] == "load" && it["loaderId"] == page["loaderId"];
        while !self.events("Page.lifecycleEvent").any(is_load) {
            self.receive();
        }
    }

    fn events(&self, method: &str) -> impl Iterator<Item = &Value> {
        self.events.iter().filter(move |it| it["method"] == method).map(|it| &it["params"])
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let call = json!({"expression": expression, "returnByValue": true, "awaitPromise": true});
        let mut reply = self.call("Runtime.evaluate", call);
        assert!(reply["exceptionDetails"].is_null(), "{expression}: {reply}");
        reply["result"]["value"].take()
    }

    /// The text of each element that the selector finds and a reader can see.
    pub fn visible(&mut self, selector: &str) -> Vec<String> {
        let texts = self.evaluate(&format!(
            "[...document.querySelectorAll({selector:?})].filter(it => it.checkVisibility())
                .map(it => it.innerText.replace(/\\s+/g, ' ').trim())"
        ));
        serde_json::from_value(texts).unwrap()
    }

    pub fn click(&mut self, selector: &str) {
        self.evaluate(&format!("document.querySelector({selector:?}).click()"));
    }

    /// Gives a field of the filter a value.
    pub fn filter(&mut self, field: &str, value: &str) {
        let taken = self.evaluate(&format!(
            "{{ const field = document.forms.filter.{field}; field.value = {value:?};
                field.dispatchEvent(new Event('input', {{bubbles: true}})); field.value }}"
        ));
        assert_eq!(taken, value, "the field does not offer it");
    }

    /// The page asked for nothing but itself, and the browser found no fault with it.
    #[track_caller]
    pub fn assert_quiet(&mut self) {
        let own = self.evaluate("location.href.split('#')[0]");
        let asked = self.events("Network.requestWillBeSent").map(|it| &it["request"]["url"]);
        assert_eq!(asked.collect::<Vec<_>>(), [&own]);
        assert_eq!(self.faults(), [""; 0]);
    }

    pub fn faults(&self) -> Vec<String> {
        let faults = self.events("Log.entryAdded").chain(self.events("Runtime.exceptionThrown"));
        faults.map(Value::to_string).collect()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.process), Signal::KILL);
        let _ = self.process.wait();
    }
}
