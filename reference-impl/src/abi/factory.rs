//! Factories that ask the toolkit, or a package, for their instances.

use smp_conform_abi::*;

use super::call::c_string;
use super::handles::Session;
use super::probe::{Reporter, thrown};
use crate::exception::Result;
use crate::kit::factories::{Factory, Identity};
use crate::tree::ObjectId;

impl Factory for Reporter {
    fn create_instance(
        &self,
        this: ObjectId,
        identity: Option<Identity<'_>>,
    ) -> Result<Option<ObjectId>> {
        let parent = identity.and_then(|identity| identity.parent);
        let mut details = parent.map(|parent| self.with_argument(parent)).unwrap_or_default();
        let texts = identity.map(|identity| [identity.name, identity.description].map(c_string));
        if let Some([name, description]) = &texts {
            (details.name, details.description) = (name.as_ptr(), description.as_ptr());
        }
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
