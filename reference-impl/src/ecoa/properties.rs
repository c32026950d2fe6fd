//! Properties (11.2). Their values are fixed when the workspace is loaded.

use super::{Container, Result, Value};

impl Container {
    /// `Get_Value` (11.2.1).
    pub fn property(&self, name: &str) -> Result<Value> {
        let _alive = self.lock()?;
        let properties = &self.declared().properties;
        let index = self.declared().find("property", properties.iter().map(|it| &it.0), name)?;
        Ok(properties[index].1.clone())
    }
}
