//! Store and Restore (5.3.7.j, 5.3.7.k).

use std::path::Path;

use super::control::Flow;
use super::states::{Call, State};
use super::{Locked, Simulator, World};
use crate::breakpoint::{self, Breakpoint};
use crate::choices::Choice;
use crate::exception::Result;
use crate::storage::{StorageId, Stream};
use crate::tree::{Interface, Kind, ObjectId};

impl Simulator {
    /// 5.3.7.j: self persistence, then external persistence. If a component cannot store, the file
    /// stays as it was.
    pub(crate) fn store(&self, file: &Path) -> Result {
        self.transition(Call::Store, |world| {
            self.pass_through(world, State::Storing, |_, world| self.write_breakpoint(world, file))
        })
    }

    /// 5.3.7.k: external persistence, then self persistence. A component that cannot restore does
    /// not stop the others, since what they read cannot be taken back; its exception comes last.
    pub(crate) fn restore(&self, file: &Path) -> Result {
        self.transition(Call::Restore, |world| {
            self.pass_through(world, State::Restoring, |_, world| self.read_breakpoint(world, file))
        })
    }

    /// Calls `IPersist::Store`, and gives what the object wrote.
    pub(crate) fn store_object(
        &self,
        world: &mut Locked<'_>,
        object: ObjectId,
        file: &Path,
    ) -> Result<Vec<u8>> {
        world.tree.require(object, Interface::Persist)?;
        let writer = world.storages.open(file, Stream::Writer(Vec::new()))?;
        let outcome = match world.tree[object].kind {
            Kind::Component(_) => Self::call(world, object, |it| it.store(self, object, writer)),
            _ => world.member_image(object).and_then(|image| world.storages.write(writer, &image)),
        };
        match world.storages.close(writer) {
            Some(Stream::Writer(bytes)) => outcome.map(|()| bytes),
            _ => unreachable!("a writer is closed only here"),
        }
    }

    /// Calls `IPersist::Restore`, and gives the number of bytes that the object asked for.
    pub(crate) fn restore_object(
        &self,
        world: &mut Locked<'_>,
        object: ObjectId,
        file: &Path,
        bytes: Vec<u8>,
        is_strict: bool,
    ) -> Result<usize> {
        world.tree.require(object, Interface::Persist)?;
        let reader = world.storages.open(file, Stream::Reader { bytes, asked: 0, is_strict })?;
        let outcome = match world.tree[object].kind {
            Kind::Component(_) => Self::call(world, object, |it| it.restore(self, object, reader)),
            _ => world.restore_member(object, reader),
        };
        match world.storages.close(reader) {
            Some(Stream::Reader { asked, .. }) => outcome.map(|()| asked),
            _ => unreachable!("a reader is closed only here"),
        }
    }

    fn write_breakpoint(&self, world: &mut Locked<'_>, file: &Path) -> Flow<Result> {
        let fields_first = self.edition.stores_fields_first || Choice::FieldsStoredFirst.is_taken();
        let earlier = fields_first.then(|| Breakpoint::capture(world, Vec::new()));
        let mut blocks = Vec::new();
        for id in world.persistent_components() {
            match self.store_object(world, id, file) {
                Ok(bytes) => blocks.push((id, bytes)),
                Err(failure) => return Ok(Err(failure)),
            }
            world.control.proceed()?;
        }
        let mut stored = Breakpoint::capture(world, blocks);
        if let Some(earlier) = earlier {
            stored = stored.and_then(|later| Ok(earlier?.with_blocks_of(later)));
        }
        Ok(stored.and_then(|stored| Locked::unlocked(world, || breakpoint::write(file, &stored))))
    }

    fn read_breakpoint(&self, world: &mut Locked<'_>, file: &Path) -> Flow<Result> {
        let stored = Locked::unlocked(world, || breakpoint::read(file));
        world.control.proceed()?;
        let mut blocks = match stored.and_then(|stored| stored.apply(world)) {
            Ok(blocks) => blocks,
            Err(refusal) => return Ok(Err(refusal)),
        };
        let mut outcome = Ok(());
        for id in world.persistent_components() {
            let bytes = blocks.remove(&id).unwrap_or_default();
            outcome = outcome.and(self.restore_object(world, id, file, bytes, true).map(drop));
            world.control.proceed()?;
        }
        Ok(outcome)
    }
}

impl World {
    /// What a failure or a field stores.
    fn member_image(&self, member: ObjectId) -> Result<Vec<u8>> {
        if let Ok(failed) = self.tree.is_failed(member) {
            return Ok(vec![failed.into()]);
        }
        let parts = self.tree.persistent_parts(member).into_iter();
        let images = parts.map(|part| Ok(self.tree.field(part)?.image()));
        Ok(images.collect::<Result<Vec<_>>>()?.concat())
    }

    fn restore_member(&mut self, member: ObjectId, reader: StorageId) -> Result {
        if self.tree.offers(member, Interface::Failure) {
            let mut failed = [0];
            self.storages.read(reader, &mut failed)?;
            return self.tree.set_failed(member, failed != [0]);
        }
        for part in self.tree.persistent_parts(member) {
            let mut image = vec![0; self.tree.field(part)?.image_size()];
            self.storages.read(reader, &mut image)?;
            self.tree.restore_image(part, &image);
        }
        Ok(())
    }

    fn persistent_components(&self) -> Vec<ObjectId> {
        self.tree.components().filter(|&id| self.tree.offers(id, Interface::Persist)).collect()
    }
}
