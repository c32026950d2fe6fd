//! The life-cycle calls of 5.3.7, apart from Run, Hold, Store and Restore.

use super::control::Flow;
use super::loading::attempt;
use super::states::{Call, State};
use super::{Locked, Simulator, World};
use crate::choices::Choice;
use crate::component::ComponentState;
use crate::exception::Result;
use crate::kit::life_cycle::Step;
use crate::services::event_manager::Predefined;
use crate::tree::{Interface, ObjectId, Walk};

impl Simulator {
    /// 5.3.7.d
    pub(crate) fn publish(&self) -> Result {
        self.transition(Call::Publish, |world| {
            attempt!(self.bring_up(world, ObjectId::SIMULATOR, ComponentState::Publishing));
            self.apply_loaded(world)
        })
    }

    /// 5.3.7.e
    pub(crate) fn configure(&self) -> Result {
        self.transition(Call::Configure, |world| self.configure_from(world, &[ObjectId::SIMULATOR]))
    }

    /// 5.3.7.f
    pub(crate) fn connect(&self) -> Result {
        self.transition(Call::Connect, |world| {
            attempt!(self.finish_loads(world, ObjectId::SIMULATOR));
            world.level2.unconnected.clear();
            self.change_state(world, State::Connecting)?;
            if self.edition.configures_all_before_connecting || Choice::ConnectInPhases.is_taken() {
                for goal in [ComponentState::Publishing, ComponentState::Configured] {
                    attempt!(self.bring_up(world, ObjectId::SIMULATOR, goal));
                }
            }
            attempt!(self.bring_up(world, ObjectId::SIMULATOR, ComponentState::Connected));
            self.pass_through(world, State::Initialising, Self::execute_init_entry_points)
        })
    }

    /// 5.3.7.g
    pub(crate) fn initialise(&self) -> Result {
        self.transition(Call::Initialise, |world| {
            self.pass_through(world, State::Initialising, Self::execute_init_entry_points)
        })
    }

    /// 5.3.7.l. The root itself is included, and may be the simulator.
    pub(crate) fn reconnect(&self, root: ObjectId) -> Result {
        if root != ObjectId::SIMULATOR {
            self.lock().tree.require(root, Interface::Component)?;
        }
        self.transition(Call::Reconnect, |world| {
            self.change_state(world, State::Reconnecting)?;
            let mut outcome = self.reconnect_from(world, root)?;
            // An Abort on the way back must not hide that the work failed.
            if self.leave_state(world).is_ok() && outcome.is_ok() {
                // The handlers of SMP_LeaveReconnecting may have loaded files too.
                outcome = self.connect_loads(world, root)?;
            }
            world.level2.end_reconfiguration();
            let _ = self.enter_state(world, State::Standby);
            Ok(outcome)
        })
    }

    fn reconnect_from(&self, world: &mut Locked<'_>, root: ObjectId) -> Flow<Result> {
        attempt!(self.connect_loads(world, root));
        if root != ObjectId::SIMULATOR && Choice::ReconnectExcludesRoot.is_taken() {
            let mut walk = Walk::from(root);
            walk.next(&world.tree);
            while let Some(below) = walk.next(&world.tree) {
                attempt!(self.bring_up(world, below, ComponentState::Connected));
            }
        } else {
            attempt!(self.bring_up(world, root, ComponentState::Connected));
        }
        self.connect_loads(world, root)
    }

    /// 5.3.7.m. Components are disconnected in reverse, so that services outlast their users.
    pub(crate) fn exit(&self) -> Result {
        self.transition(Call::Exit, |world| {
            self.change_state(world, State::Exiting)?;
            let components: Vec<ObjectId> = world.tree.components().collect();
            for id in components.into_iter().rev() {
                let is_connected = world.component_state(id) == Some(ComponentState::Connected);
                if is_connected && self.edition.disconnects {
                    self.take_step(world, id, Step::Disconnect);
                    world.control.proceed()?;
                }
            }
            Self::finalise_libraries(world);
            Ok(Ok(()))
        })
    }

    /// 5.3.7.n. It does not wait for the turn: the thread that has it stops at its next step.
    pub(crate) fn abort(&self) {
        let mut world = self.lock();
        if !std::mem::replace(&mut world.control.aborting, true) {
            if self.edition.aborts_before_announcing {
                world.control.state = State::Aborting;
            }
            self.emit_predefined(&mut world, Predefined::EnterAborting);
            world.control.state = State::Aborting;
            self.wake_all();
            Self::finalise_libraries(&mut world);
        }
    }

    /// Does the work of a state that leads back to Standby, even if the work fails.
    pub(super) fn pass_through(
        &self,
        world: &mut Locked<'_>,
        state: State,
        work: impl FnOnce(&Self, &mut Locked<'_>) -> Flow<Result>,
    ) -> Flow<Result> {
        self.change_state(world, state)?;
        let outcome = work(self, world)?;
        // An Abort on the way back must not hide that the work failed.
        let _ = self.change_state(world, State::Standby);
        Ok(outcome)
    }

    /// In the order of adding (5.3.7.g.6).
    fn execute_init_entry_points(&self, world: &mut Locked<'_>) -> Flow<Result> {
        let entry_points = world.init_entry_points.clone();
        if !self.edition.keeps_init_entry_points {
            world.init_entry_points.clear();
        }
        for entry_point in entry_points {
            self.execute(world, entry_point);
            world.control.proceed()?;
        }
        Ok(Ok(()))
    }

    /// Takes each component as far as `goal`, before its children (5.3.7.f.6).
    pub(super) fn bring_up(
        &self,
        world: &mut Locked<'_>,
        root: ObjectId,
        goal: ComponentState,
    ) -> Flow<Result> {
        loop {
            let adoptions = world.tree.adoptions();
            let mut walk = Walk::from(root);
            while let Some(id) = walk.next(&world.tree) {
                while let Some(state) = world.component_state(id).filter(|&state| state < goal) {
                    if state == ComponentState::Publishing && world.level2.is_unsettled {
                        attempt!(self.apply_loaded(world)); // Level 2, 5.5.1.2.k.1
                    }
                    // An operation of an assembly may have moved the component on.
                    if world.component_state(id) == Some(state) {
                        self.step_up(world, id, state);
                    }
                    world.control.proceed()?;
                }
            }
            // Components may create others (5.2.3.1.c note 2), also behind the walk.
            if world.tree.adoptions() == adoptions {
                return Ok(Ok(()));
            }
        }
    }

    fn step_up(&self, world: &mut Locked<'_>, id: ObjectId, from: ComponentState) {
        let step = match from {
            ComponentState::Created => Step::Publish { receiver: id },
            ComponentState::Publishing => Step::Configure,
            ComponentState::Configured => Step::Connect,
            ComponentState::Connected | ComponentState::Disconnected => {
                unreachable!("no goal lies beyond Connected")
            }
        };
        self.take_step(world, id, step);
    }
}

impl World {
    pub(crate) fn state(&self) -> State {
        self.control.state
    }

    fn component_state(&self, id: ObjectId) -> Option<ComponentState> {
        let component = self.tree.component(id).ok()?;
        self.tree.offers(id, self.tree.edition.has_life_cycle).then_some(component.state)
    }
}
