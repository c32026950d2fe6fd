//! Publication of fields (5.3.9.1). A receiver is the object that the new field goes under: a
//! component, a structure, or an array whose items are published one by one.

use std::iter::successors;
use std::mem::take;

use super::{Field, Interface, Kind, ObjectId, Tree};
use crate::exception::{Result, Thrown};
use crate::services::resolver::resolve;

impl Tree {
    /// 5.3.9.1.c, f, g and h.
    pub(crate) fn publish(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        field: Field,
    ) -> Result<ObjectId> {
        let name = self.name_under(receiver, name)?;
        let id = self.push(&name, description, Some(receiver), Kind::Field(Box::new(field)))?;
        self.enlist(receiver, id);
        Ok(id)
    }

    /// 5.3.9.1.e
    pub(crate) fn publish_own_field(&mut self, receiver: ObjectId, field: ObjectId) -> Result {
        self.field(field)?;
        let name = self.name_under(receiver, &self[field].name)?;
        let parts = self.field_and_parts(field);
        if self[field].owner.is_some() || parts.contains(&receiver) {
            return Err(Thrown::InvalidArgument.because(format!("{name} is published elsewhere")));
        }
        // As an item it is named after its array, and its own items after it.
        self[field].name = name;
        for array in parts {
            if self.offers(array, Interface::ArrayField) {
                for (index, item) in self.fields(array).to_vec().into_iter().enumerate() {
                    self[item].name = self.item_name(array, index);
                }
            }
        }
        self.enlist(receiver, field);
        Ok(())
    }

    /// 5.3.9.1.k. The path may not end outside the receiver's fields.
    pub(crate) fn published_field(&mut self, receiver: ObjectId, path: &str) -> Result<ObjectId> {
        let found = match self[receiver].owner {
            // The name of an item starts with that of its array.
            Some(owner) if self.offers(receiver, Interface::ArrayField) => {
                let above = successors(Some(owner), |&above| self[above].owner);
                let mut above = above.skip_while(|&id| self.offers(id, Interface::ArrayField));
                above.next().and_then(|start| resolve(self, start, path))
            }
            _ => resolve(self, receiver, path),
        };
        let is_within = |&field: &ObjectId| {
            successors(Some(field), |&part| self[part].owner)
                .take_while(|&part| self.offers(part, Interface::Field))
                .any(|part| self[part].owner == Some(receiver))
        };
        found.filter(|_| !path.starts_with('/')).filter(is_within).ok_or_else(|| {
            Thrown::InvalidFieldName
                .because(format!("{} has no field {path:?}", self[receiver].name))
        })
    }

    /// 5.3.9.1.q. The names are free again, and the memory is never touched again.
    pub(crate) fn unpublish(&mut self, receiver: ObjectId) {
        let Some(children) = &mut self[receiver].children else { return };
        let (operations, properties) =
            (take(&mut children.operations), take(&mut children.properties));
        for field in take(&mut children.fields) {
            let name = self[field].name.clone();
            self[receiver].children.get_or_insert_default().named.remove(&name);
            self.release_field(field);
        }
        for id in operations.into_values().chain(properties.into_values()) {
            self[id].owner = None;
        }
    }

    pub(super) fn require_receiver(&self, receiver: ObjectId) -> Result {
        let kinds = [Interface::Component, Interface::StructureField, Interface::ArrayField];
        if kinds.into_iter().any(|kind| self.offers(receiver, kind)) {
            return Ok(());
        }
        Err(Thrown::InvalidArgument.because(format!("{} is unpublished", self[receiver].name)))
    }

    /// The name that a new field gets.
    fn name_under(&self, receiver: ObjectId, name: &str) -> Result<String> {
        self.require_receiver(receiver)?;
        if self.offers(receiver, Interface::ArrayField) {
            let index = self.fields(receiver).len();
            // The standard does not say which name an item is published with (5.2.12.2.b).
            if !name.ends_with(&format!("[{index}]")) {
                self.check_name(name)?;
            }
            return Ok(self.item_name(receiver, index));
        }
        self.check_name(name)?;
        if self[receiver].children.as_ref().is_some_and(|all| all.named.contains_key(name)) {
            return Err(self.duplicate(receiver, name));
        }
        Ok(name.into())
    }

    fn enlist(&mut self, receiver: ObjectId, field: ObjectId) {
        self.set_owner(field, receiver);
        let name =
            (!self.offers(receiver, Interface::ArrayField)).then(|| self[field].name.clone());
        let children = self[receiver].children.get_or_insert_default();
        children.fields.push(field);
        children.named.extend(name.map(|name| (name, field)));
    }
}
