//! Versioned data (10.1.2, 11.1.2).

use std::collections::{BTreeMap, BTreeSet};

use super::error::{Result, misuse};
use super::model::{DataAccess, Model, Port, RepositoryId, Role};
use super::queues::Work;
use super::state::State;
use super::{Container, ErrorType, Status, Value, WriteMode};

/// A data handle (11.1.2). The default is that of a failed access, with a null pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DataHandle {
    /// Zero until a publication, and then another value after each.
    pub stamp: u32,
    version: u64,
}

impl DataHandle {
    /// Whether it points to no data.
    pub fn is_null(self) -> bool {
        self.version == 0
    }
}

pub(super) struct Store {
    repositories: Vec<Latest>,
    versions: BTreeMap<u64, Version>,
    last_version: u64,
}

struct Latest {
    value: Value,
    is_initialized: bool,
    stamp: u32,
}

/// What a handle points to.
struct Version {
    port: Port,
    repository: RepositoryId,
    is_write: bool,
    /// Without access control there is none, and the handle points into the repository.
    copy: Option<Value>,
}

impl Store {
    pub(super) fn new(model: &Model) -> Self {
        let repositories = model.repositories.iter().map(|repository| Latest {
            // 13
            value: repository.default.clone().unwrap_or_else(|| repository.kind.default_value()),
            // 11.1.2.7
            is_initialized: repository.default.is_some(),
            stamp: 0,
        });
        Self { repositories: repositories.collect(), versions: BTreeMap::new(), last_version: 0 }
    }

    pub(super) fn release_where(&mut self, test: impl Fn(Port) -> bool) {
        self.versions.retain(|_, version| !test(version.port));
    }

    /// Gives the version's value, if the handle is one of this operation and of this sort.
    fn release(&mut self, port: Port, handle: DataHandle, is_write: bool) -> Option<Value> {
        self.versions
            .get(&handle.version)
            .filter(|it| it.port == port && it.is_write == is_write)?;
        let Version { copy, repository, .. } = self.versions.remove(&handle.version)?;
        Some(copy.unwrap_or_else(|| self.repositories[repository].value.clone()))
    }

    fn value(&mut self, port: Port, handle: DataHandle) -> Result<&mut Value> {
        match self.versions.get_mut(&handle.version).filter(|version| version.port == port) {
            Some(Version { copy: Some(copy), .. }) => Ok(copy),
            Some(version) => Ok(&mut self.repositories[version.repository].value),
            None => misuse("the handle is null or released, or is another operation's"),
        }
    }
}

impl Container {
    /// `Get_Read_Access` (11.1.2.1).
    pub fn get_read_access(&self, operation: &str) -> Result<(Status, DataHandle)> {
        let (port, access) = self.access(operation, "data that it reads", |it| it.can_read)?;
        let mut state = self.lock()?;
        if !state.store.repositories[access.repository].is_initialized {
            return Ok((Status::NoData, DataHandle::default()));
        }
        Ok(state.open_version(port, access, None))
    }

    /// `Release_Read_Access` (11.1.2.2). Changes to a copy are lost.
    pub fn release_read_access(&self, operation: &str, handle: DataHandle) -> Result<Status> {
        let (port, _) = self.access(operation, "data that it reads", |it| it.can_read)?;
        let released = self.lock()?.store.release(port, handle, false);
        Ok(released.map_or(Status::InvalidHandle, |_| Status::Ok))
    }

    /// `Get_Write_Access` (11.1.2.3). The handle is valid with `DataNotInitialized` too.
    pub fn get_write_access(&self, operation: &str) -> Result<(Status, DataHandle)> {
        let (port, access) = self.writer(operation)?;
        let mode = if access.can_read { WriteMode::ReadAndUpdate } else { WriteMode::WriteOnly };
        let mut state = self.lock()?;
        let is_initialized = state.store.repositories[access.repository].is_initialized;
        Ok(match state.open_version(port, access, Some(mode)) {
            (Status::Ok, handle) if !is_initialized => (Status::DataNotInitialized, handle),
            result => result,
        })
    }

    /// `Get_Selected_Write_Access` (11.1.2.4).
    pub fn get_selected_write_access(
        &self,
        operation: &str,
        mode: WriteMode,
    ) -> Result<(Status, DataHandle)> {
        let (port, access) = self.writer(operation)?;
        let mut state = self.lock()?;
        let has_value = state.store.repositories[access.repository].is_initialized;
        if mode == WriteMode::ReadAndUpdate && !(has_value && access.can_read) {
            return Ok((Status::Failure, DataHandle::default()));
        }
        Ok(state.open_version(port, access, Some(mode)))
    }

    /// `Cancel_Write_Access` (11.1.2.5).
    pub fn cancel_write_access(&self, operation: &str, handle: DataHandle) -> Result<Status> {
        let (port, _) = self.writer(operation)?;
        let released = self.lock()?.store.release(port, handle, true);
        Ok(released.map_or(Status::InvalidHandle, |_| Status::Ok))
    }

    /// `Publish_Write_Access` (11.1.2.6).
    pub fn publish_write_access(&self, operation: &str, handle: DataHandle) -> Result<Status> {
        let (port, access) = self.writer(operation)?;
        let mut state = self.lock()?;
        let Some(value) = state.store.release(port, handle, true) else {
            return Ok(Status::InvalidHandle);
        };
        // 11.1.2.3: a writer with no link still has its own repository.
        let mut repositories = BTreeSet::from([access.repository]);
        for inlet in state.open_inlets(&self.model()[port]) {
            let reader = self.model().inlets[inlet].port;
            let Role::Data(access) = self.model()[reader].role else { continue };
            // Whatever the reader's state (Part 3).
            repositories.insert(access.repository);
            // 10.1.2
            if access.is_notified {
                state.deliver(inlet, Work::Updated(reader));
            }
        }
        for repository in repositories {
            let latest = &mut state.store.repositories[repository];
            let stamp = latest.stamp.checked_add(1).unwrap_or(1);
            *latest = Latest { value: value.clone(), is_initialized: true, stamp };
        }
        Ok(Status::Ok)
    }

    /// `Is_Initialized` (11.1.2.7).
    pub fn is_initialized(&self, operation: &str) -> Result<bool> {
        let (_, access) = self.any_access(operation)?;
        Ok(self.lock()?.store.repositories[access.repository].is_initialized)
    }

    /// `Release_All_Data_Handles` (11.1.2.8). Nothing is published.
    pub fn release_all_data_handles(&self, operation: &str) -> Result {
        let (port, _) = self.any_access(operation)?;
        self.lock()?.store.release_where(|owner| owner == port);
        Ok(())
    }

    /// Reads through a handle.
    pub fn data(&self, operation: &str, handle: DataHandle) -> Result<Value> {
        let (port, _) = self.any_access(operation)?;
        self.lock()?.store.value(port, handle).cloned()
    }

    /// Writes through a handle, which a reader can do too (11.1.2.1).
    pub fn set_data(&self, operation: &str, handle: DataHandle, value: Value) -> Result {
        let (port, access) = self.any_access(operation)?;
        if !self.model().repositories[access.repository].kind.holds(&value) {
            return misuse(format!("`{operation}` cannot hold {value}"));
        }
        *self.lock()?.store.value(port, handle)? = value;
        Ok(())
    }

    pub(super) fn any_access(&self, operation: &str) -> Result<(Port, DataAccess)> {
        self.access(operation, "versioned data", |_| true)
    }

    fn writer(&self, operation: &str) -> Result<(Port, DataAccess)> {
        self.access(operation, "data that it writes", |access| access.can_write)
    }

    fn access(
        &self,
        operation: &str,
        role: &str,
        is_allowed: impl Fn(DataAccess) -> bool,
    ) -> Result<(Port, DataAccess)> {
        let (port, data) = self.operation(operation)?;
        match data.role {
            Role::Data(access) if is_allowed(access) => Ok((port, access)),
            _ => data.is_not(role),
        }
    }
}

impl State {
    /// `mode` is `None` for reading.
    fn open_version(
        &mut self,
        port: Port,
        DataAccess { repository, max_versions, .. }: DataAccess,
        mode: Option<WriteMode>,
    ) -> (Status, DataHandle) {
        if self.store.versions.values().filter(|it| it.port == port).count() >= max_versions {
            let text = format!("`{}` has no version left", self.model[port].name);
            self.report(port.instance, ErrorType::ResourceNotAvailable, 0, &text);
            return (Status::ResourceNotAvailable, DataHandle::default());
        }
        let (declared, store) = (&self.model.repositories[repository], &mut self.store);
        let latest = &store.repositories[repository];
        let copy = declared.is_controlled.then(|| match mode {
            Some(WriteMode::WriteOnly) => declared.kind.default_value(),
            _ => latest.value.clone(),
        });
        store.last_version += 1;
        let version = Version { port, repository, is_write: mode.is_some(), copy };
        store.versions.insert(store.last_version, version);
        (Status::Ok, DataHandle { stamp: latest.stamp, version: store.last_version })
    }
}
