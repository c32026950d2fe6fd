//! Creates links (5.2.7, 5.8.2.c to 5.8.2.f).

use std::num::NonZeroU32;

use smp_artefacts::link_base::LinkKind;

use super::error::ErrorKind;
use super::place::{Miss, Place, Root, ancestry};
use super::unresolved::{Attempt, NEW_ROOT, Obstacle};
use crate::exception::Thrown;
use crate::services::link_registry;
use crate::simulator::World;
use crate::tree::{Interface, ObjectId, Tree};

pub(super) struct Link {
    pub(super) kind: LinkKind,
    /// The owner and the client.
    pub(super) ends: [Place; 2],
    /// The reference and the back reference.
    pub(super) references: [Option<String>; 2],
    pub(super) reach: Reach,
}

#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// In an assembly: both ends are in this instance (5.2.7.e, 5.2.7.f).
    Within(ObjectId),
    /// In the link base of an assembly instance.
    Anywhere,
    /// In a link base of its own, which does not say which assembly it is for.
    AnyRoot,
}

/// Each for the owner and for the client.
const NO_PATH: [ErrorKind; 2] =
    ["AEK_CannotResolveLinkOwnerPath", "AEK_CannotResolveLinkClientPath"];
const NO_FIELD: [ErrorKind; 2] =
    ["AEK_LinkOutputFieldDoesNotExist", "AEK_LinkInputFieldDoesNotExist"];
const NO_EVENT: [ErrorKind; 2] = ["AEK_LinkNotAnEventSource", "AEK_LinkNotAnEventSink"];
const NO_REFERENCE: [ErrorKind; 2] =
    ["AEK_LinkReferenceDoesNotExist", "AEK_LinkBackReferenceDoesNotExist"];
const NOT_PROVIDED: [ErrorKind; 2] =
    ["AEK_LinkProvidedInterfaceMismatch", "AEK_BackLinkProvidedInterfaceMismatch"];

/// The ends of a link, and their references.
type Ends = ([ObjectId; 2], [Option<ObjectId>; 2]);

impl Link {
    pub(super) fn create(&self, world: &mut World) -> Attempt {
        let ([owner, client], references) = match self.reach {
            Reach::AnyRoot => self.find_in_any(&mut world.tree, &world.level2.roots)?,
            _ => self.find(&mut world.tree, None).map_err(|(_, obstacle)| obstacle)?,
        };
        let refuse = |tree: &Tree, kind, message: String| {
            Obstacle::new(kind, tree.path(owner).unwrap_or_default(), message)
        };
        let tree = &mut world.tree;
        let (outcome, mismatch) = match self.kind {
            LinkKind::Interface => {
                for (side, (holder, held)) in
                    [(owner, client), (client, owner)].into_iter().enumerate()
                {
                    let Some(reference) = references[side] else { continue };
                    // 5.8.2.c, 5.2.7.2.f, 5.2.7.2.g
                    let added = world.tree.add_referenced(reference, held);
                    added
                        .map_err(|error| refuse(&world.tree, NOT_PROVIDED[side], error.message))?;
                    count(world, holder, held);
                }
                return Ok(());
            }
            // 5.8.2.d, 5.2.7.3.b
            LinkKind::Event => (tree.subscribe_sink(owner, client), "AEK_LinkEventTypeMismatch"),
            // 5.8.2.e, 5.2.7.4.f
            LinkKind::Field if tree.offers(owner, Interface::DataflowField) => {
                // The other inputs have the value already, and there may be very many.
                let outcome = tree.add_target(owner, client);
                let outcome = outcome.and_then(|()| tree.transfer_field(owner, client));
                (outcome, "AEK_LinkIncompatibleField")
            }
            // 5.8.2.f: the value moves only when a Transfer activity says so.
            LinkKind::Field => {
                let outcome = if !tree.are_equivalent(owner, client) {
                    Err(Thrown::InvalidTarget.because("the types of the fields are not equivalent"))
                } else if !world.level2.scheduled_links.insert((owner, client)) {
                    Err(Thrown::FieldAlreadyConnected.because("the fields are linked already"))
                } else {
                    Ok(())
                };
                (outcome, "AEK_LinkIncompatibleField")
            }
        };
        outcome.map_err(|error| {
            let is_repeated = matches!(
                error.kind,
                Thrown::FieldAlreadyConnected | Thrown::EventSinkAlreadySubscribed
            );
            let kind = if is_repeated { "AEK_DuplicatedName" } else { mismatch };
            refuse(&world.tree, kind, error.message)
        })?;
        count(world, owner, client);
        Ok(())
    }

    /// Tries the latest assembly first, and the simulator last. If none fits, the obstacle is that
    /// of the one that came nearest.
    fn find_in_any(&self, tree: &mut Tree, roots: &[Root]) -> Attempt<Ends> {
        let simulator = Root { object: ObjectId::SIMULATOR, arguments: Default::default() };
        let (mut awaited, mut failures) = (vec![NEW_ROOT], Vec::new());
        for root in roots.iter().rev().chain([&simulator]) {
            match self.find(tree, Some(root)) {
                Ok(ends) => return Ok(ends),
                Err(mut failure) => {
                    awaited.extend(failure.1.awaited.take().unwrap_or_default());
                    failures.push(failure);
                }
            }
        }
        let nearest = failures.into_iter().rev().max_by_key(|(progress, _)| *progress);
        Err(nearest.expect("the simulator is always tried").1.until(awaited))
    }

    /// Changes nothing, so that no link is half made. A failure tells how far it came.
    fn find(&self, tree: &mut Tree, root: Option<&Root>) -> Result<Ends, (usize, Obstacle)> {
        const WHOLE_END: usize = 1 << 16;
        let found = self.ends.each_ref().map(|end| end.find(tree, root));
        let progress = (found.iter())
            .map(|end| end.as_ref().map_or_else(|miss| miss.progress, |_| WHOLE_END))
            .sum();
        let [owner, client] = found;
        let check = || {
            let ends = [self.check_end(tree, 0, owner)?, self.check_end(tree, 1, client)?];
            let reference = |side: usize| self.find_reference(tree, side, ends[side], root);
            Ok((ends, [reference(0)?, reference(1)?]))
        };
        check().map_err(|obstacle| (progress, obstacle))
    }

    fn check_end(
        &self,
        tree: &Tree,
        side: usize,
        end: Result<ObjectId, Miss>,
    ) -> Attempt<ObjectId> {
        let obstacle = |kinds: [ErrorKind; 2], why: &str| {
            let path = self.ends[side].describe(tree);
            let message = format!("the link's {} `{path}` {why}", ["owner", "client"][side]);
            Obstacle::new(kinds[side], path, message)
        };
        let end = end.map_err(|miss| {
            let is_field = self.kind == LinkKind::Field && miss.is_member;
            obstacle(if is_field { NO_FIELD } else { NO_PATH }, "does not exist")
                .until(miss.awaited)
        })?;
        if matches!(self.reach, Reach::Within(holder) if !ancestry(tree, end).any(|it| it == holder))
        {
            return Err(obstacle(NO_PATH, "is outside the instance that holds the link"));
        }
        let (fits, kinds, why) = match self.kind {
            LinkKind::Interface => {
                (tree.offers(end, Interface::Component), NO_PATH, "is no instance")
            }
            // 5.2.7.3.a
            LinkKind::Event => (
                tree.offers(end, [Interface::EventSource, Interface::EventSink][side]),
                NO_EVENT,
                ["is no event source", "is no event sink"][side],
            ),
            // 5.2.7.4.a. A part has the direction of any field around it.
            LinkKind::Field => (
                (ancestry(tree, end).map_while(|part| tree.field(part).ok()))
                    .any(|field| [field.flags.output, field.flags.input][side]),
                NO_FIELD,
                ["is no output field", "is no input field"][side],
            ),
        };
        if fits { Ok(end) } else { Err(obstacle(kinds, why)) }
    }

    /// 5.2.7.2.b, 5.2.7.2.e
    fn find_reference(
        &self,
        tree: &Tree,
        side: usize,
        holder: ObjectId,
        root: Option<&Root>,
    ) -> Attempt<Option<ObjectId>> {
        let Some(name) = &self.references[side] else { return Ok(None) };
        let name = root.and_then(|root| root.arguments.expand(name).ok()).unwrap_or(name.into());
        let found = tree.member_named(holder, Interface::Aggregate, Interface::Reference, &name);
        found.ok().flatten().map(Some).ok_or_else(|| {
            let path = tree.path(holder).unwrap_or_default();
            let message = format!("`{path}` has no reference `{name}`");
            let obstacle = Obstacle::new(NO_REFERENCE[side], format!("{path}/{name}"), message);
            obstacle.until(vec![(holder, name.into())])
        })
    }
}

/// Tells the link registry, which holds links of all three kinds (Level 1, 5.3.6.a note 2).
fn count(world: &mut World, from: ObjectId, to: ObjectId) {
    let tree = &world.tree;
    let component = |end| ancestry(tree, end).find(|&it| tree.offers(it, Interface::Component));
    if let Some((source, target)) = component(from).zip(component(to)) {
        let entry = world.links.entry(link_registry::Link { source, target });
        entry.and_modify(|count| *count = count.saturating_add(1)).or_insert(NonZeroU32::MIN);
    }
}
