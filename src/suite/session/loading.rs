//! Calls that take Level 2 files through a whole phase, since the standard seldom fixes the moment
//! at which a fault in a file is found.

use std::sync::{Arc, Mutex};

use super::builtins::{Builtin, builtin_table};
use super::cast::HOST;
use super::{Answer, Session, Trigger, lock};
use crate::suite::artefact::Format;
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::Plain;
use crate::value::Value;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    LoadAssembly(file as Plain: file) |session| {
        session.call("LoadAssembly", &[file.clone(), Value::text(""), Value::text(""), Value::text("")])?
    };
    Build(files as Plain: files) |session| session.build(files)?;
    Reconfigure(files as Plain: files) |session| session.reconfigure(files)?;
};

impl Session {
    /// Stops at the first exception. `files` is a name or a list of names.
    fn load_files(&'static self, files: &Value) -> StepResult<Answer> {
        let files =
            if let Value::List(files) = files { files } else { std::slice::from_ref(files) };
        for file in files {
            let Value::Text(name) = file else {
                return Err(Stop::faulty_scenario(format!("{file} is not the name of a file")));
            };
            let format = Format::of(name).map_err(Stop::faulty_scenario)?;
            if let Err(fault) = self.call(format.load, std::slice::from_ref(file))? {
                return Ok(Err(fault));
            }
        }
        Ok(Ok(Value::Void))
    }

    fn build(&'static self, files: &Value) -> StepResult<Answer> {
        self.ensure_host()?;
        let mut answer = self.load_files(files)?;
        for call in ["Publish", "Configure", "Connect", "Initialise"] {
            if answer.is_ok() {
                answer = self.call(call, &[])?;
            }
        }
        Ok(answer)
    }

    fn reconfigure(&'static self, files: &Value) -> StepResult<Answer> {
        let loaded = Arc::new(Mutex::new(None));
        let (files, result) = (files.clone(), Arc::clone(&loaded));
        let load = move |session: &'static Session| {
            let answer = session.load_files(&files)?;
            *lock(&result) = Some(answer);
            Ok(())
        };
        self.attach("SMP_EnterReconnecting", Trigger::FirstRunIfAny, Arc::new(load))?;
        let reconnected = self.call("Reconnect", &[Value::text(HOST)])?;
        self.take_trouble()?;
        let loaded = lock(&loaded).take();
        let loaded =
            loaded.ok_or_else(|| Stop::blocked("Reconnect did not emit SMP_EnterReconnecting"))?;
        Ok(loaded.and(reconnected))
    }
}
