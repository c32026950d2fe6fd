//! Where the artefacts of Level 2 meet the life cycle. Clause numbers in here are of Level 2.

use super::control::Flow;
use super::{Locked, Simulator};
use crate::component::ComponentState::{Configured, Connected, Publishing};
use crate::exception::Result;
use crate::tree::ObjectId;

/// As `?`, for both levels of a `Flow<Result>`.
macro_rules! attempt {
    ($step:expr) => {
        if let Err(error) = $step? {
            return Ok(Err(error));
        }
    };
}
pub(super) use attempt;

impl Simulator {
    /// 5.5.1.2.b to 5.5.1.2.j, and the retry of 5.5.1.2.k.
    pub(super) fn apply_loaded(&self, world: &mut Locked<'_>) -> Flow<Result> {
        while let Some(&root) = world.level2.unpublished.front() {
            attempt!(self.bring_up(world, root, Publishing));
            world.level2.unpublished.retain(|&other| other != root);
        }
        let outcome = self.apply_unresolved(world);
        world.control.proceed()?;
        Ok(outcome)
    }

    /// 5.5.1.2.k. What has been loaded needs all to be published before anything is configured.
    pub(super) fn configure_from(
        &self,
        world: &mut Locked<'_>,
        roots: &[ObjectId],
    ) -> Flow<Result> {
        let goals = [Publishing, Configured];
        for goal in goals.into_iter().skip(usize::from(!world.level2.is_unsettled)) {
            for &root in roots {
                attempt!(self.bring_up(world, root, goal));
            }
            attempt!(self.apply_loaded(world));
        }
        Ok(Ok(()))
    }

    /// Takes what has been loaded to where it can be connected (5.5.5.2.d, 5.5.5.2.e).
    pub(super) fn finish_loads(&self, world: &mut Locked<'_>, root: ObjectId) -> Flow<Result> {
        while world.level2.is_unsettled {
            let roots = [&[root], &world.level2.unconnected[..]].concat();
            attempt!(self.configure_from(world, &roots));
            // A component may have loaded another assembly meanwhile.
            if world.level2.unconnected.len() < roots.len() {
                attempt!(Ok(self.settle(world)));
            }
        }
        world.control.proceed().map(Ok)
    }

    /// 5.5.3.a. A new branch is connected even if it is not below `root`.
    pub(super) fn connect_loads(&self, world: &mut Locked<'_>, root: ObjectId) -> Flow<Result> {
        while world.level2.is_unsettled {
            attempt!(self.finish_loads(world, root));
            for branch in std::mem::take(&mut world.level2.unconnected) {
                attempt!(self.bring_up(world, branch, Connected));
            }
        }
        Ok(Ok(()))
    }
}
