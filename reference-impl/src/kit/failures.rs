//! Failures (5.2.10).

use crate::exception::Result;
use crate::tree::{Interface, Kind, ObjectId, Tree};

impl Tree {
    /// 5.2.10.1.d
    pub(crate) fn is_failed(&self, failure: ObjectId) -> Result<bool> {
        match self[failure].kind {
            Kind::Failure { failed } => Ok(failed),
            _ => Err(self.lacks(failure, Interface::Failure)),
        }
    }

    /// 5.2.10.1.b and c.
    pub(crate) fn set_failed(&mut self, failure: ObjectId, failed: bool) -> Result {
        self.is_failed(failure)?;
        self[failure].kind = Kind::Failure { failed };
        Ok(())
    }

    /// 5.2.10.2.d
    pub(crate) fn is_model_failed(&self, model: ObjectId) -> Result<bool> {
        let failures = self.members(model, Interface::FallibleModel, Interface::Failure)?;
        Ok(failures.into_iter().any(|id| matches!(self[id].kind, Kind::Failure { failed: true })))
    }
}
