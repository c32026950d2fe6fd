//! Tasks whose paths are resolved (5.8.2.a), and their execution (5.4.6.n).

use super::error::{Place, Sek};
use super::plan::{Activity, Target, TaskId};
use crate::exception::Exception;
use crate::level2::actions::{Cause, Invocation, Refusal};
use crate::services::resolver::resolve;
use crate::simulator::{Locked, Simulator};
use crate::tree::{Interface, ObjectId, Tree};

/// By [`TaskId`].
pub(super) struct Tasks(Vec<Vec<Step>>);

/// An activity that is ready to be performed.
enum Step {
    Task(TaskId),
    Act(Action, Place),
}

enum Action {
    Trigger(ObjectId),
    Transfer {
        output: ObjectId,
        input: ObjectId,
    },
    Invoke {
        member: ObjectId,
        invocation: Invocation,
    },
    /// By name, since a Restore may give the name another id.
    Emit {
        name: String,
        synchronous: bool,
    },
}

pub(super) enum Unready {
    /// What a path names may still be created (5.5.2.d).
    Unresolved(Exception),
    /// 5.5.6.2.c
    Invalid(Exception),
}

type Outcome<T> = Result<T, Unready>;

impl Tasks {
    pub(super) fn resolve(tree: &mut Tree, tasks: &[Vec<Activity>]) -> Outcome<Self> {
        let resolve_task = |task: &Vec<Activity>| task.iter().map(|it| step(tree, it)).collect();
        tasks.iter().map(resolve_task).collect::<Outcome<_>>().map(Self)
    }

    /// Performs the activities in order (5.5.2.a). One that fails is logged, and the rest go on.
    pub(super) fn execute(&self, simulator: &Simulator, task: TaskId) {
        let mut world = simulator.lock();
        // A chain of calls may be as long as the files, so this does not recurse.
        let mut stack = vec![self.0[task].iter()];
        while let Some(steps) = stack.last_mut().filter(|_| !world.control.is_stopped()) {
            match steps.next() {
                None => drop(stack.pop()),
                Some(Step::Task(callee)) => stack.push(self.0[*callee].iter()),
                Some(Step::Act(action, place)) => {
                    if let Err(why) = action.perform(simulator, &mut world) {
                        let message = place.remark(format!("{} failed: {why}", place.element));
                        super::log(simulator, &mut world, &message, super::ERROR);
                    }
                }
            }
            // Another thread may be waiting to call Abort.
            Locked::bump(&mut world);
        }
    }
}

impl Action {
    fn perform(&self, simulator: &Simulator, world: &mut Locked<'_>) -> Result<(), String> {
        let thrown = |exception: Exception| Refusal::from(exception).message;
        match *self {
            Self::Trigger(entry_point) => {
                require_present(&world.tree, entry_point)?;
                simulator.execute(world, entry_point); // 5.8.2.n
                Ok(())
            }
            Self::Transfer { output, input } => {
                require_present(&world.tree, output)?;
                require_present(&world.tree, input)?;
                world.tree.transfer_field(output, input).map_err(thrown) // 5.4.5.d, 5.4.5.e
            }
            Self::Invoke { member, ref invocation } => {
                require_present(&world.tree, member)?;
                // 5.8.2.o, 5.8.2.p
                invocation.perform(simulator, world).map_err(|refusal| refusal.message)
            }
            Self::Emit { ref name, synchronous } => {
                let id = world.events.query_id(name).map_err(thrown)?;
                // 5.4.5.f, 5.4.5.g
                Locked::unlocked(world, || simulator.emit(id, synchronous)).map_err(thrown)
            }
        }
    }
}

/// A component can be deleted while a schedule still names its members.
fn require_present(tree: &Tree, object: ObjectId) -> Result<(), String> {
    if tree.is_reachable(object) {
        return Ok(());
    }
    Err(format!("`{}` is no longer in the simulation", tree[object].name))
}

fn step(tree: &mut Tree, activity: &Activity) -> Outcome<Step> {
    let invalid = |at: &Target, kind, why| Unready::Invalid(at.place.fault(kind, why));
    let (action, place) = match activity {
        Activity::Trigger(target) => {
            (Action::Trigger(find(tree, target, &ENTRY_POINT)?), &target.place)
        }
        Activity::Transfer { output: from, input: to } => {
            let (output, input) = (find(tree, from, &OUTPUT)?, find(tree, to, &INPUT)?);
            if !tree.are_equivalent(output, input) {
                let why =
                    format!("`{}` has no type equivalent to that of `{}`", to.value, from.value);
                return Err(invalid(to, INPUT.missing, why));
            }
            (Action::Transfer { output, input }, &to.place)
        }
        Activity::SetProperty { property, value } => {
            let member = find(tree, property, &PROPERTY)?;
            // Table 5-2 has no other kind for a property that cannot take the value.
            let invocation = Invocation::set(tree, member, value)
                .map_err(|refusal| invalid(property, PROPERTY.missing, refusal.message))?;
            (Action::Invoke { member, invocation }, &property.place)
        }
        Activity::CallOperation { operation, parameters } => {
            let member = find(tree, operation, &OPERATION)?;
            let invocation = Invocation::call(tree, member, parameters).map_err(|refusal| {
                let kind = match refusal.cause {
                    Cause::ParameterCount => Sek::ActivityOperationParameterCountMismatch,
                    Cause::ParameterType => Sek::ActivityOperationParameterTypeMismatch,
                    Cause::ReturnType => Sek::ActivityOperationTypeMismatch,
                    _ => OPERATION.missing,
                };
                invalid(operation, kind, refusal.message)
            })?;
            (Action::Invoke { member, invocation }, &operation.place)
        }
        Activity::EmitGlobalEvent { name, synchronous } => {
            (Action::Emit { name: name.value.clone(), synchronous: *synchronous }, &name.place)
        }
        Activity::ExecuteTask { task, root } => {
            root.as_ref().map(|root| find(tree, root, &ROOT)).transpose()?;
            return Ok(Step::Task(*task));
        }
    };
    Ok(Step::Act(action, place.clone()))
}

/// What a path must lead to.
struct Role {
    noun: &'static str,
    missing: Sek,
    /// From the holder of the object, by the last step of the path.
    find: fn(&mut Tree, ObjectId, &str) -> Option<ObjectId>,
}

/// 5.4.5.c
const ENTRY_POINT: Role = Role {
    noun: "entry point",
    missing: Sek::ActivityEntryPointDoesNotExist,
    find: |tree, holder, name| {
        resolve(tree, holder, name).filter(|&id| tree.offers(id, Interface::EntryPoint))
    },
};

/// 5.4.5.d
const OUTPUT: Role = Role {
    noun: "output field",
    missing: Sek::ActivityOutputFieldDoesNotExist,
    find: |tree, holder, name| {
        resolve(tree, holder, name).filter(|&id| tree.field(id).is_ok_and(|it| it.flags.output))
    },
};

/// 5.4.5.e
const INPUT: Role = Role {
    noun: "input field",
    missing: Sek::ActivityInputFieldDoesNotExist,
    find: |tree, holder, name| {
        resolve(tree, holder, name).filter(|&id| tree.field(id).is_ok_and(|it| it.flags.input))
    },
};

/// 5.4.5.i. A field of the same name does not hide it.
const PROPERTY: Role = Role {
    noun: "property",
    missing: Sek::ActivityPropertyDoesNotExist,
    find: |tree, holder, name| tree.property_named(holder, name),
};

/// 5.4.5.j
const OPERATION: Role = Role {
    noun: "operation",
    missing: Sek::ActivityOperationDoesNotExist,
    find: |tree, holder, name| tree.operation_named(holder, name.trim_end_matches("()")),
};

/// 5.4.5.l
const ROOT: Role = Role {
    noun: "instance",
    missing: Sek::ActivityCannotResolveRootPath,
    find: |tree, holder, name| {
        let found = resolve(tree, holder, name);
        found.filter(|&id| id == ObjectId::SIMULATOR || tree.offers(id, Interface::Component))
    },
};

fn find(tree: &mut Tree, target: &Target, role: &Role) -> Outcome<ObjectId> {
    // Real files put a dot between components too, which the resolver does not follow.
    let path = target.value.replace('.', "/");
    let (holder, name) = path.trim_end_matches('/').rsplit_once('/').unwrap_or_default();
    let holder = resolve(tree, ObjectId::SIMULATOR, holder);
    holder.and_then(|holder| (role.find)(tree, holder, name)).ok_or_else(|| {
        let message = format!("there is no {} at `{}`", role.noun, target.value);
        Unready::Unresolved(target.place.fault(role.missing, message))
    })
}
