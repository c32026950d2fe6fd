//! Factories that ask the toolkit, or a package, for their instances.

use std::ffi::CString;

use smp_conform_abi::*;

use super::handles::Session;
use super::probe::{Reporter, thrown};
use crate::exception::Result;
use crate::kit::factories::Factory;
use crate::tree::ObjectId;

impl Factory for Reporter {
    fn create_instance(
        &self,
        this: ObjectId,
        name: &str,
        description: &str,
        parent: Option<ObjectId>,
    ) -> Result<Option<ObjectId>> {
        let texts = [name, description].map(|text| CString::new(text).unwrap_or_default());
        let details = SmpcProbeCall {
            name: texts[0].as_ptr(),
            description: texts[1].as_ptr(),
            ..parent.map(|parent| self.with_argument(parent)).unwrap_or_default()
        };
        let answer = self.report(this, SMPC_CALL_CREATE_INSTANCE, details);
        thrown(&answer)?;
        if answer.result.is_null() {
            return Ok(None);
        }
        Session::find(self.handles.simulator())?.object_id(answer.result).map(Some)
    }

    fn delete_instance(&self, this: ObjectId, instance: ObjectId) {
        self.report(this, SMPC_CALL_DELETE_INSTANCE, self.with_argument(instance));
    }

    fn destroy(&self, this: ObjectId) {
        self.report_destruction(this);
    }
}
