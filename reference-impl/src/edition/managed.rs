//! Managed components (3.5.1), and the fields of a managed model (3.5.3.1).

use crate::exception::{Exception, Result, Thrown};
use crate::tree::{Cells, Interface, ObjectId, Tree};
use crate::value::{Primitive, Value};

impl Tree {
    /// 3.5.1.1.1, which leaves uniqueness to the caller.
    pub(crate) fn set_name(&mut self, component: ObjectId, name: String) -> Result {
        self.require(component, Interface::ManagedObject)?;
        self.check_name(&name)?;
        self.rename_component(component, name)
    }

    /// 3.5.1.1.2
    pub(crate) fn set_description(&mut self, object: ObjectId, description: String) -> Result {
        self.require(object, Interface::ManagedObject)?;
        self[object].description = description;
        Ok(())
    }

    /// 3.5.1.2.1
    pub(crate) fn set_parent(&mut self, component: ObjectId, parent: Option<ObjectId>) -> Result {
        self.require(component, Interface::ManagedComponent)?;
        parent.iter().try_for_each(|&parent| self.require(parent, Interface::Composite))?;
        self[component].parent = parent;
        Ok(())
    }

    /// 3.5.3.1.1
    pub(crate) fn named_value(&mut self, model: ObjectId, name: &str) -> Result<Value> {
        Ok(self.simple_value(model, name)?.get(0))
    }

    /// 3.5.3.1.2
    pub(crate) fn set_named_value(&mut self, model: ObjectId, name: &str, value: &Value) -> Result {
        self.simple_value(model, name)?.set(0, value)
    }

    /// 3.5.3.1.3, 3.5.3.1.4: the items of an array of a simple type, which has that length.
    pub(crate) fn named_items(
        &mut self,
        model: ObjectId,
        name: &str,
        length: u64,
    ) -> Result<Vec<Cells>> {
        let array = self.managed_field(model, name)?;
        let size = self.array_size(array).map_err(|_| unfit(name, "an array"))?;
        let item = |index| self.item_cells(array, index).filter(is_simple);
        let no_simple_items = || unfit(name, "an array of a simple type");
        if size > 0 && item(0).is_none() {
            return Err(no_simple_items());
        }
        if size as u64 != length {
            let message = format!("{name} has {size} items, not {length}");
            return Err(Thrown::InvalidArraySize.because(message));
        }
        (0..size).map(item).collect::<Option<_>>().ok_or_else(no_simple_items)
    }

    /// A simple field, or by rule 2 of 3.5.3.1.5 a character of a string.
    fn simple_value(&mut self, model: ObjectId, name: &str) -> Result<Cells> {
        let cells = match self.managed_field(model, name) {
            Ok(field) => self.simple_cells(field).ok().cloned().filter(is_simple),
            Err(refusal) => Some(self.character(model, name).ok_or(refusal)?),
        };
        cells.ok_or_else(|| unfit(name, "of a simple type"))
    }

    fn character(&mut self, model: ObjectId, name: &str) -> Option<Cells> {
        let (string, index) = name.strip_suffix(']')?.rsplit_once('[')?;
        let string = self.managed_field(model, string).ok()?;
        self.simple_cells(string).ok()?.character(index.parse().ok()?)
    }

    /// 3.5.3.1.5. Its rule lacks the `!` that one of its examples has.
    fn managed_field(&mut self, model: ObjectId, name: &str) -> Result<ObjectId> {
        self.require(model, Interface::ManagedModel)?;
        let members: Vec<&str> = name.split(['\\', '/', '.', '!']).collect();
        if members.contains(&"") {
            return Err(unfit(name, "a field's name"));
        }
        self.published_field(self.component(model)?.receiver, &members.join("."))
    }
}

/// 3.5.3.1.4. Sets all items or none.
pub(crate) fn set_items(items: &[Cells], values: &[Value]) -> Result {
    let pairs = || items.iter().zip(values);
    let checked = pairs().try_for_each(|(item, value)| item.check(value));
    checked.map_err(|refusal| Thrown::InvalidArrayValue.because(refusal.message))?;
    pairs().try_for_each(|(item, value)| item.set(0, value))
}

/// SMP2's `AnySimple` holds no string (2.2.2).
fn is_simple(cells: &Cells) -> bool {
    cells.primitive() != Primitive::String8
}

fn unfit(name: &str, wanted: &str) -> Exception {
    Thrown::InvalidFieldName.because(format!("{name:?} is not {wanted}"))
}
