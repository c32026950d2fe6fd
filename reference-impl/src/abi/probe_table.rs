//! The table that makes probes, their members and factories.

use std::sync::Arc;

use smp_conform_abi::*;

use super::convert::{Argument, Label, growable, unknown};
use super::handles::Session;
use super::probe::{Probe, Reporter};
use super::value::{primitive, uuid};
use crate::edition::new_task;
use crate::exception::Result;
use crate::kit::factories::FactoryData;
use crate::tree::{Abilities, FieldFlags, Holding, Interface, Member, ObjectId, OwnField, Place};
use crate::value::{Uuid, Value};

table! {
    PROBE: SmpcProbeTable {}

    fn create(simulator, spec: NewProbe) -> ObjectId {
        let is_managed = spec.flags & SMPC_PROBE_MANAGED != 0 && simulator.edition.has_model_kit;
        let interfaces = interfaces_of(spec.flags, is_managed)?;
        spec.create(simulator, interfaces, is_managed)
    }
    fn add_member(simulator, probe: ObjectId, new: NewMember) -> ObjectId {
        let NewMember { label: Label { name, description }, spec, allowed_uuids } = new;
        let tree = &mut simulator.lock().tree;
        if matches!(spec.kind, SMPC_MEMBER_FIELD | SMPC_MEMBER_DATAFLOW_FIELD) {
            let dataflow = spec.kind == SMPC_MEMBER_DATAFLOW_FIELD;
            let flags = FieldFlags { state: true, output: dataflow, ..Default::default() };
            let abilities = Abilities { forcible: false, dataflow };
            let value_type = tree.primitive_type(primitive(spec.primitive)?)?;
            let own = OwnField { value_type, flags, abilities, place: Place::own() };
            tree.create_own_field(probe, &name, &description, own)
        } else if spec.kind == SMPC_MEMBER_TASK && simulator.edition.has_model_kit {
            tree.add_member(probe, &name, &description, new_task())
        } else {
            tree.add_member(probe, &name, &description, member(&spec, allowed_uuids)?)
        }
    }
    fn create_factory(simulator, spec: NewProbe, type_name: String) -> ObjectId {
        spec.create_factory(simulator, type_name, Uuid::NIL)
    }
    fn emit(simulator, source: ObjectId, argument: Value) {
        simulator.emit_event(source, &argument)
    }
}

fn interfaces_of(flags: SmpcProbeFlags, is_managed: bool) -> Result<Vec<Interface>> {
    use Interface::*;
    let mut offered = vec![Composite, Aggregate, EntryPointPublisher, EventProvider, EventConsumer];
    if flags & SMPC_PROBE_SERVICE == 0 {
        offered.extend([Model, FallibleModel]);
    }
    let mut left = flags;
    if is_managed {
        offered.extend([ManagedObject, ManagedComponent]);
        offered.extend(offered.contains(&Model).then_some(ManagedModel));
        left &= !SMPC_PROBE_MANAGED;
    }
    for (flag, interface) in [
        (SMPC_PROBE_SERVICE, Service),
        (SMPC_PROBE_LINKING, LinkingComponent),
        (SMPC_PROBE_PERSISTENT, Persist),
        (SMPC_PROBE_DYNAMIC, DynamicInvocation),
    ] {
        offered.extend((flags & flag != 0).then_some(interface));
        left &= !flag;
    }
    if left == 0 { Ok(offered) } else { Err(unknown("probe flags", left)) }
}

fn member(spec: &SmpcMemberSpec, allowed_uuids: Option<Box<[Uuid]>>) -> Result<Member> {
    Ok(match spec.kind {
        SMPC_MEMBER_ENTRY_POINT => Member::EntryPoint,
        SMPC_MEMBER_CONTAINER => Member::Container(holding(spec, allowed_uuids)),
        SMPC_MEMBER_REFERENCE => Member::Reference(holding(spec, allowed_uuids)),
        SMPC_MEMBER_EVENT_SOURCE => Member::EventSource(primitive(spec.primitive)?),
        SMPC_MEMBER_EVENT_SINK => Member::EventSink(primitive(spec.primitive)?),
        SMPC_MEMBER_FAILURE => Member::Failure,
        other => return Err(unknown("member kind", other)),
    })
}

fn holding(spec: &SmpcMemberSpec, allowed_uuids: Option<Box<[Uuid]>>) -> Holding {
    let mut holding = Holding::of(Interface::Component);
    if spec.is_bounded {
        (holding.lower, holding.upper) = (spec.lower, spec.upper);
    }
    holding.item_uuid = Some(uuid(spec.item_uuid)).filter(|&item| item != Uuid::NIL);
    holding.allowed_uuids = allowed_uuids;
    holding
}

pub(super) struct NewProbe {
    label: Label,
    parent: Option<ObjectId>,
    flags: SmpcProbeFlags,
    uuid: Uuid,
    reporter: Reporter,
}

impl NewProbe {
    pub(super) fn create(
        self,
        session: &Session,
        interfaces: Vec<Interface>,
        is_model_kit: bool,
    ) -> Result<ObjectId> {
        let Self { label: Label { name, description }, parent, uuid, reporter, .. } = self;
        let probe = Arc::new(Probe { reporter, uuid, interfaces, is_model_kit });
        session.lock().tree.create_component(&name, &description, parent, probe)
    }

    pub(super) fn create_factory(
        self,
        session: &Session,
        type_name: String,
        specification: Uuid,
    ) -> Result<ObjectId> {
        let Self { label: Label { name, description }, parent, uuid, reporter, .. } = self;
        let factory = FactoryData { uuid, specification, type_name, behaviour: Arc::new(reporter) };
        session.lock().tree.create_factory(&name, &description, parent, factory)
    }
}

impl Argument for NewProbe {
    type Raw = *const SmpcProbeSpec;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        // SAFETY: passed on from the caller.
        let (label, parent) = unsafe {
            (Label::read(spec.name, spec.description)?, Argument::read(spec.parent, session)?)
        };
        let reporter = Reporter::new(session.handles, &spec);
        Ok(Self { label, parent, flags: spec.flags, uuid: uuid(spec.uuid), reporter })
    }
}

struct NewMember {
    label: Label,
    spec: SmpcMemberSpec,
    allowed_uuids: Option<Box<[Uuid]>>,
}

impl Argument for NewMember {
    type Raw = *const SmpcMemberSpec;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        let allowed_uuids = (!spec.allowed_uuids.is_null()).then(|| {
            // SAFETY: the ABI makes it point to that many.
            let all =
                unsafe { std::slice::from_raw_parts(spec.allowed_uuids, spec.allowed_uuid_count) };
            all.iter().copied().map(uuid).collect()
        });
        Ok(Self {
            // SAFETY: passed on from the caller.
            label: unsafe { Label::read(spec.name, spec.description) }?,
            spec,
            allowed_uuids,
        })
    }
}
