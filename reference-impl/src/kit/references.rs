//! References (5.2.4.2).

use crate::exception::{Result, Thrown};
use crate::tree::{Holding, Interface, Kind, ObjectId, Tree};

impl Tree {
    pub(crate) fn reference(&self, object: ObjectId) -> Result<&Holding> {
        match &self[object].kind {
            Kind::Reference(reference) => Ok(reference),
            _ => Err(self.lacks(object, Interface::Reference)),
        }
    }

    /// 5.2.4.2.b: of several with the name, the first.
    pub(crate) fn referenced_named(
        &self,
        reference: ObjectId,
        name: &str,
    ) -> Result<Option<ObjectId>> {
        let components = &self.reference(reference)?.components;
        Ok(components.iter().copied().find(|&component| self[component].name == name))
    }

    /// 5.2.4.2.d
    pub(crate) fn add_referenced(&mut self, reference: ObjectId, component: ObjectId) -> Result {
        let holding = self.reference(reference)?;
        self.component(component)?;
        if holding.is_full() {
            return Err(Thrown::ReferenceFull.because(format!("{} is full", self[reference].name)));
        }
        self.check_item_type(holding, component)?;
        if let Kind::Reference(holding) = &mut self[reference].kind {
            holding.components.push(component);
        }
        Ok(())
    }

    /// 5.2.4.2.e
    pub(crate) fn remove_referenced(&mut self, reference: ObjectId, component: ObjectId) -> Result {
        let holding = self.reference(reference)?;
        let (name, item) = (&self[reference].name, &self[component].name);
        let Some(position) = holding.position(component) else {
            return Err(Thrown::NotReferenced.because(format!("{name} does not refer to {item}")));
        };
        if holding.is_at_minimum() && self.edition.keeps_lower_bounds {
            return Err(Thrown::CannotRemove.because(format!("{name} is at its lower bound")));
        }
        if let Kind::Reference(holding) = &mut self[reference].kind {
            holding.components.remove(position);
        }
        Ok(())
    }

    /// 5.2.3.4.b: makes the members of `source` forget `target`, whatever their lower bounds.
    pub(crate) fn drop_links(&mut self, source: ObjectId, target: ObjectId) {
        let [members, sinks] = [source, target]
            .map(|id| self.component(id).map(|data| data.members.clone()).unwrap_or_default());
        self.disconnect_fields(source, target);
        for member in members {
            match &mut self[member].kind {
                Kind::Reference(holding) => holding.components.retain(|&held| held != target),
                Kind::EventSource(events) => events.sinks.retain(|sink| !sinks.contains(sink)),
                _ => {}
            }
        }
    }
}
