//! `ICollection`, for the last list that the thread received.

use smp_conform_abi::*;

use super::call::last_list;
use super::handles::Session;
use crate::exception::Result;
use crate::tree::ObjectId;

table! {
    COLLECTION: SmpcCollectionTable {}

    fn get_size(session) -> u64 { Ok(items(session)?.len() as u64) }
    fn at_index(session, index: u64) -> Option<ObjectId> {
        Ok(items(session)?.get(index as usize).copied())
    }
    fn at_name(session, name: String) -> Option<ObjectId> {
        let items = items(session)?;
        let tree = &session.lock().tree;
        Ok(items.into_iter().find(|&item| tree[item].name == name))
    }
}

fn items(session: &Session) -> Result<Vec<ObjectId>> {
    last_list().into_iter().map(|handle| session.object_id(handle)).collect()
}
