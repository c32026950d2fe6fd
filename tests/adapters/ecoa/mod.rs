//! The ECOA probe kit, built as a supplier would, with a fake platform.

mod binding;
mod compilation;
mod container;
mod failures;
mod messages;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

use self::binding::Binding;
use crate::{adapter, smp_conform, succeed, text};

const STRICT: [&str; 6] =
    ["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic", "-Wmissing-prototypes"];
const RUN_APPLICATION: &str = "exec \"$SMP_CONFORM_KIT/models/$SMP_CONFORM_MODEL/application\"";
const ALTERNATIVE_SWITCHES: [&str; 17] = [
    "IMMEDIATE_REQUEST_ID 0",
    "DEDICATED_RESPONSES 1",
    "NOT_RECEIVED_STATUS 0",
    "HAS_REQUEST_CANCEL 0",
    "HAS_WRITE_ACCESS 0",
    "HAS_SELECTED_WRITE 1",
    "HAS_IS_INITIALIZED 0",
    "HAS_RELEASE_ALL 0",
    "HAS_FIXED_LOGS 0",
    "HAS_FLEX_LOGS 1",
    "FLEX_ERROR_CODE 1",
    "NANO_TIME 1",
    "HAS_TIME_RESOLUTION 0",
    "HAS_SAVE_WARM_START 0",
    "HAS_EXECUTABLE_CONTROL 0",
    "HAS_VARIABLES 0",
    "HAS_STOP_EXTERNAL_TASK 0",
];

struct Kit {
    _scratch: TempDir,
    folder: PathBuf,
    binding: Binding,
    printed: String,
}

impl Kit {
    fn new(binding: Binding) -> Self {
        let scratch = TempDir::new().unwrap();
        let folder = scratch.path().join("the supplier's $kit");
        let output = adapter("ecoa", &folder);
        assert!(output.status.success(), "{}", text(&output));
        if binding == Binding::Alternative {
            let mut shim = fs::read_to_string(folder.join("shim.h")).unwrap();
            for switch in ALTERNATIVE_SWITCHES {
                let name = switch.split(' ').next().unwrap();
                shim += &format!("#undef SHIM_{name}\n#define SHIM_{switch}\n");
            }
            fs::write(folder.join("shim.h"), shim).unwrap();
        }
        Self { _scratch: scratch, folder, binding, printed: text(&output) }
    }

    fn build_adapter(&self) {
        let line =
            self.printed.lines().find(|line| line.starts_with("  cc ")).expect(&self.printed);
        let line = format!("{line} {}", STRICT.join(" "));
        succeed(Command::new("sh").args(["-c", &line]).current_dir(&self.folder));
    }

    /// Leaves an object file for each component in the model's folder, and gives their names.
    fn compile(&self, model: &str) -> Vec<PathBuf> {
        let sources = self.found(model, |path| path.parent().unwrap().ends_with("src"));
        binding::generate(&self.model(model), self.binding);
        succeed(self.compiler(model).args(STRICT).arg("-c").args(&sources));
        sources.iter().map(|path| path.with_extension("o").file_name().unwrap().into()).collect()
    }

    fn build_application(&self, model: &str) {
        let objects = self.compile(model);
        let link = ["generated/platform.c", "-pthread", "-o", "application"];
        succeed(self.compiler(model).args(objects).args(link));
    }

    fn compiler(&self, model: &str) -> Command {
        let mut command = Command::new("cc");
        command.current_dir(self.model(model)).arg("-Igenerated");
        for folder in self.found(model, |path| path.ends_with("inc")) {
            command.arg("-I").arg(folder);
        }
        command.args((self.binding == Binding::Alternative).then_some("-DALTERNATIVE"));
        command
    }

    fn model(&self, name: &str) -> PathBuf {
        self.folder.join("models").join(name)
    }

    fn found(&self, model: &str, is_wanted: fn(&Path) -> bool) -> Vec<PathBuf> {
        let entries = walkdir::WalkDir::new(self.model(model)).into_iter();
        entries.map(|entry| entry.unwrap().into_path()).filter(|path| is_wanted(path)).collect()
    }

    fn configure(&self, settings: &str) {
        let common = "format = 1\nname = Fake platform\nversion = 2.5\n";
        fs::write(self.folder.join("platform.conf"), format!("{common}{settings}\n")).unwrap();
    }

    /// Runs scenarios, in a temporary folder whose path no socket address can hold.
    fn run(&self, feature: &str) -> Output {
        let features = self.folder.join("features/ecoa");
        let temporary = self.folder.join("long".repeat(40));
        for folder in [&features, &temporary] {
            fs::create_dir_all(folder).unwrap();
        }
        fs::write(features.join("kit.feature"), feature).unwrap();
        let mut command = smp_conform();
        command.args(["--target", "libplatform.so", "--features", "features", "--jobs", "4"]);
        command.args(["--json", "report.json"]).env("TMPDIR", &temporary);
        let output = command.current_dir(&self.folder).output().unwrap();
        assert_eq!(fs::read_dir(temporary).unwrap().count(), 0, "files were left behind");
        output
    }

    /// Each scenario's outcome and message, by its id.
    fn results(&self, feature: &str) -> BTreeMap<String, (String, String)> {
        let output = self.run(feature);
        assert!(matches!(output.status.code(), Some(0 | 1)), "{}", text(&output));
        let report: Value =
            serde_json::from_slice(&fs::read(self.folder.join("report.json")).unwrap()).unwrap();
        assert_eq!(report["target"]["name"], "Fake platform");
        let results = report["results"].as_array().unwrap().iter();
        let word = |result: &Value, key| result[key].as_str().unwrap_or_default().to_owned();
        let results: BTreeMap<_, _> = results
            .map(|it| {
                (word(it, "id").replace("ecoa/", ""), (word(it, "outcome"), word(it, "message")))
            })
            .collect();
        assert!(results.len() >= feature.matches("@id:").count(), "{results:#?}");
        results
    }
}
