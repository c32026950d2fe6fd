//! The state of a field as bytes, for breakpoints and for `IPersist`.

use super::{Cells, Field};
use crate::tree::{Interface, ObjectId, Tree};
use crate::value::{Primitive, Value};

impl Field {
    /// The values, and for a forcible field also a flag and the forced value.
    pub(crate) fn image(&self) -> Vec<u8> {
        let mut image = self.cells().map(Cells::read_all).unwrap_or_default();
        if self.offers(Interface::ForcibleField) {
            image.push(self.forced.is_some().into());
            image.extend(self.forced.iter().flat_map(Value::to_bytes));
            image.resize(self.image_size(), 0);
        }
        image
    }

    pub(crate) fn image_size(&self) -> usize {
        let values = self.cells().map_or(0, |cells| cells.size * cells.count);
        if self.offers(Interface::ForcibleField) { 2 * values + 1 } else { values }
    }

    pub(crate) fn primitive(&self) -> Primitive {
        self.cells().map_or(Primitive::None, |cells| cells.primitive)
    }
}

impl Tree {
    /// The field, if a breakpoint holds its image.
    pub(crate) fn state_field(&self, object: ObjectId) -> Option<&Field> {
        let mut upwards = self.field_and_wholes(object).map(|(_, field)| field);
        let field = upwards.next().filter(|field| field.flags.state && field.cells().is_some())?;
        // The image of a simple array has its items.
        upwards.all(|whole| whole.flags.state && whole.cells().is_none()).then_some(field)
    }

    /// The fields whose images are the state of a field: itself, or its parts that are state.
    pub(crate) fn persistent_parts(&self, field: ObjectId) -> Vec<ObjectId> {
        let mut parts = self.field_and_parts(field);
        parts.retain(|&part| {
            let mut within = self.field_and_wholes(part).take_while(|&(id, _)| id != field);
            within.all(|(_, whole)| whole.flags.state)
        });
        parts
    }

    /// `image` has the field's `image_size`. Nothing is pushed: inputs have their own images.
    pub(crate) fn restore_image(&mut self, field: ObjectId, image: &[u8]) {
        let Ok(field) = self.field_mut(field) else { return };
        let Some(cells) = field.cells() else { return };
        let (values, forcing) = image.split_at(cells.size * cells.count);
        cells.write_all(values);
        field.forced = match forcing {
            [1, value @ ..] => Some(Value::from_bytes(cells.primitive, value)),
            _ => None,
        };
    }
}
