//! Logs and errors (11.3), and what fault handlers hear of them (10.4).

use std::fmt::Display;

use super::model::InstanceId;
use super::queues::Work;
use super::state::State;
use super::{AssetType, Category, Command, Container, ErrorType, Fault, Result, TimeSource};

/// The size of `ECOA:log` (9.4.5.1, 11.3.1).
const FIXED_LIMIT: usize = 256;
/// 1024, less the terminating null (11.3.2.1).
const FLEX_LIMIT: usize = 1023;

#[derive(Default)]
pub(super) struct Log {
    pub(super) text: String,
    last_error_id: u32,
}

impl Container {
    /// `Log_Trace`, `Log_Debug`, `Log_Info` and `Log_Warning` (11.3.1).
    pub fn log(&self, category: Category, text: &str) -> Result {
        self.record(category, cut(text, FIXED_LIMIT), 0)
    }

    /// `Raise_Error` (11.3.1.5). The component goes on.
    pub fn raise_error(&self, text: &str, code: u32) -> Result {
        self.record(Category::Error, cut(text, FIXED_LIMIT), code)
    }

    /// `Raise_Fatal_Error` (11.3.1.6). It returns, and SHUTDOWN is the next entry point.
    pub fn raise_fatal_error(&self, text: &str, code: u32) -> Result {
        self.fail(cut(text, FIXED_LIMIT), code)
    }

    /// `Flex_Log` (11.3.2.1).
    pub fn flex_log(&self, category: Category, text: impl Display) -> Result {
        self.record(category, cut(&text.to_string(), FLEX_LIMIT), 0)
    }

    /// `Flex_Raise_Fatal_Error` (11.3.2.2).
    pub fn flex_raise_fatal_error(&self, text: impl Display, code: u32) -> Result {
        self.fail(cut(&text.to_string(), FLEX_LIMIT), code)
    }

    /// Table 5: an error also goes to fault management.
    fn record(&self, category: Category, text: &str, code: u32) -> Result {
        let mut state = self.lock()?;
        match category {
            Category::Error | Category::Critical => {
                state.report(self.instance, ErrorType::Error, code, text);
            }
            _ => state.write_log(self.instance, category, text),
        }
        Ok(())
    }

    fn fail(&self, text: &str, code: u32) -> Result {
        let mut state = self.lock()?;
        state.queues.push_urgent(self.instance, Work::Command(Command::Shutdown));
        state.report(self.instance, ErrorType::FatalError, code, text);
        Ok(())
    }
}

impl State {
    pub(super) fn write_log(&mut self, instance: InstanceId, level: impl Display, text: &str) {
        let (time, name) =
            (self.clock.read(TimeSource::Local), &self.model.instances[instance].name);
        let (seconds, nanoseconds) = (time.as_secs(), time.subsec_nanos());
        self.log.text += &format!("{seconds}.{nanoseconds:09} {level} {name}: {text}\n");
    }

    /// Logs an error, and tells every fault handler (10.4).
    pub(super) fn report(
        &mut self,
        asset: InstanceId,
        error_type: ErrorType,
        code: u32,
        text: &str,
    ) {
        self.write_log(asset, error_type, text);
        self.log.last_error_id = self.log.last_error_id.wrapping_add(1);
        let fault = Fault {
            id: self.log.last_error_id,
            time: self.clock.read(TimeSource::System),
            asset: self.model.instances[asset].name.clone(),
            asset_type: AssetType::Component,
            error_type,
            code,
        };
        for handler in self.model.instances_where(|it| it.has_option("isFaultHandler")) {
            self.queues.push(handler, Work::Error(fault.clone()));
        }
    }
}

fn cut(text: &str, limit: usize) -> &str {
    &text[..text.floor_char_boundary(limit)]
}
