//! Reading, writing and forcing values (5.2.11.1, 5.2.11.4, 5.2.11.6).

use super::{Cells, Shape};
use crate::exception::{Result, Thrown};
use crate::tree::{Interface, ObjectId, Tree};
use crate::value::{Primitive, Value};

impl Tree {
    /// 5.2.11.1.d
    pub(crate) fn field_primitive(&self, field: ObjectId) -> Result<Primitive> {
        Ok(self.simple_cells(field)?.primitive)
    }

    /// 5.2.11.1.b
    pub(crate) fn field_value(&self, field: ObjectId) -> Result<Value> {
        let cells = self.simple_cells(field)?;
        Ok(self.field(field)?.forced.clone().unwrap_or_else(|| cells.get(0)))
    }

    /// 5.2.11.1.c. A forced field takes the value, and shows it once it is unforced.
    pub(crate) fn set_field_value(&self, field: ObjectId, value: &Value) -> Result {
        self.simple_cells(field)?.set(0, value)?;
        self.propagate(field)
    }

    /// 5.2.11.4.c
    pub(crate) fn item_value(&self, array: ObjectId, index: u64) -> Result<Value> {
        Ok(self.array_cells(array)?.get(self.checked_index(array, index)?))
    }

    /// 5.2.11.4.d
    pub(crate) fn set_item_value(&self, array: ObjectId, index: u64, value: &Value) -> Result {
        self.array_cells(array)?.set(self.checked_index(array, index)?, value)?;
        self.propagate(array)
    }

    /// 5.2.11.4.e.2.a, 5.2.11.4.f.2.a
    pub(crate) fn checked_length(&self, array: ObjectId, length: u64) -> Result<usize> {
        let count = self.array_cells(array)?.count;
        if count as u64 != length {
            let message = format!("{} has {count} items, not {length}", self[array].name);
            return Err(Thrown::InvalidArraySize.because(message));
        }
        Ok(count)
    }

    /// 5.2.11.4.e
    pub(crate) fn item_values(&self, array: ObjectId, length: u64) -> Result<Vec<Value>> {
        let cells = self.array_cells(array)?;
        Ok((0..self.checked_length(array, length)?).map(|index| cells.get(index)).collect())
    }

    /// 5.2.11.4.f. Sets all items or none.
    pub(crate) fn set_item_values(&self, array: ObjectId, values: &[Value]) -> Result {
        self.checked_length(array, values.len() as u64)?;
        let cells = self.array_cells(array)?;
        values.iter().try_for_each(|value| cells.check(value))?;
        values.iter().enumerate().try_for_each(|(index, value)| cells.set(index, value))?;
        self.propagate(array)
    }

    /// 5.2.11.6.b, or with no value, 5.2.11.6.c.
    pub(crate) fn set_forced(&mut self, field: ObjectId, value: Option<Value>) -> Result {
        self.require(field, Interface::ForcibleField)?;
        value.iter().try_for_each(|value| self.simple_cells(field)?.check(value))?;
        self.field_mut(field)?.forced = value;
        self.propagate(field)
    }

    /// 5.2.11.6.d
    pub(crate) fn freeze(&mut self, field: ObjectId) -> Result {
        self.set_forced(field, Some(self.field_value(field)?))
    }

    /// 5.2.11.6.e
    pub(crate) fn is_forced(&self, field: ObjectId) -> Result<bool> {
        self.require(field, Interface::ForcibleField)?;
        Ok(self.field(field)?.forced.is_some())
    }

    /// An item that holds one value, of either kind of array.
    pub(crate) fn item_cells(&self, array: ObjectId, index: usize) -> Option<Cells> {
        match self.array_cells(array) {
            Ok(cells) => (index < cells.count).then(|| cells.only(index)),
            Err(_) => self.simple_cells(*self.fields(array).get(index)?).ok().cloned(),
        }
    }

    pub(crate) fn simple_cells(&self, field: ObjectId) -> Result<&Cells> {
        match &self.field(field)?.shape {
            Shape::Simple(cells) => Ok(cells),
            _ => Err(self.lacks(field, Interface::SimpleField)),
        }
    }

    fn array_cells(&self, field: ObjectId) -> Result<&Cells> {
        match &self.field(field)?.shape {
            Shape::SimpleArray { cells, .. } => Ok(cells),
            _ => Err(self.lacks(field, Interface::SimpleArrayField)),
        }
    }
}
