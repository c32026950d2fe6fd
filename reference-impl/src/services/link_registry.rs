//! The link registry (5.3.6).

use std::collections::BTreeMap;
use std::num::NonZeroU32;

use crate::exception::{Result, Thrown};
use crate::simulator::Simulator;
use crate::tree::{Interface, ObjectId, Tree};

/// Two components. Links sort by target, so that the sources of a target lie together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Link {
    pub(crate) target: ObjectId,
    pub(crate) source: ObjectId,
}

impl Link {
    fn between(tree: &Tree, source: ObjectId, target: ObjectId) -> Result<Self> {
        tree.require(source, Interface::Component)?;
        tree.require(target, Interface::Component)?;
        Ok(Self { target, source })
    }
}

pub(crate) type LinkCounts = BTreeMap<Link, NonZeroU32>;

impl Simulator {
    /// 5.3.6.b
    pub(crate) fn add_link(&self, source: ObjectId, target: ObjectId) -> Result {
        let mut world = self.lock();
        let link = Link::between(&world.tree, source, target)?;
        let before = world.links.get(&link).map_or(0, |count| count.get());
        let count = (NonZeroU32::MIN.checked_add(before))
            .ok_or_else(|| Thrown::ResourceExhausted.because("the link count is at its limit"))?;
        world.links.insert(link, count);
        Ok(())
    }

    /// 5.3.6.c
    pub(crate) fn link_count(&self, source: ObjectId, target: ObjectId) -> Result<u32> {
        let world = self.lock();
        let link = Link::between(&world.tree, source, target)?;
        Ok(world.links.get(&link).map_or(0, |count| count.get()))
    }

    /// 5.3.6.d
    pub(crate) fn remove_link(&self, source: ObjectId, target: ObjectId) -> Result<bool> {
        let mut world = self.lock();
        let link = Link::between(&world.tree, source, target)?;
        let Some(count) = world.links.remove(&link) else {
            return Ok(false);
        };
        if let Some(left) = NonZeroU32::new(count.get() - 1) {
            world.links.insert(link, left);
        }
        Ok(true)
    }

    /// 5.3.6.e
    pub(crate) fn link_sources(&self, target: ObjectId) -> Result<Vec<ObjectId>> {
        let world = self.lock();
        world.tree.require(target, Interface::Component)?;
        let first = Link { target, source: ObjectId::SIMULATOR };
        let last = Link { target, source: ObjectId::LAST };
        Ok(world.links.range(first..=last).map(|(link, _)| link.source).collect())
    }

    /// 5.3.6.f
    pub(crate) fn can_remove(&self, target: ObjectId) -> Result<bool> {
        let sources = self.link_sources(target)?;
        let world = self.lock();
        Ok(sources.iter().all(|&source| world.tree.offers(source, Interface::LinkingComponent)))
    }

    /// 5.3.6.g. The counts stay: each source reports the links that it removes.
    pub(crate) fn remove_links(&self, target: ObjectId) -> Result {
        for source in self.link_sources(target)? {
            let mut world = self.lock();
            if world.tree.offers(source, Interface::LinkingComponent) {
                Self::call(&mut world, source, |linking| {
                    linking.remove_links(self, source, target)
                });
            }
        }
        Ok(())
    }
}
