//! What the reference does where no scenario may judge it.

use std::sync::{Arc, Weak};

use super::Mount;
use crate::component::Component;
use crate::exception::{Exception, Result};
use crate::kit::factories::{Factory, FactoryData, Identity};
use crate::simulator::{Simulator, State};
use crate::tree::{Holding, Interface, Member, ObjectId};
use crate::value::{Primitive, Uuid};

/// It gets its event source and its event sink only in Configure.
struct Late(Weak<Simulator>);

impl Component for Late {
    fn offers(&self, interface: Interface) -> bool {
        use Interface::*;
        matches!(interface, Model | Composite | EventProvider | EventConsumer)
    }

    fn uuid(&self) -> Uuid {
        Uuid(1)
    }

    fn configure(&self, simulator: &Simulator, this: ObjectId) {
        let tree = &mut simulator.lock().tree;
        tree.add_member(this, "source", "", Member::EventSource(Primitive::None)).unwrap();
        tree.add_member(this, "sink", "", Member::EventSink(Primitive::None)).unwrap();
    }
}

impl Factory for Late {
    fn create_instance(
        &self,
        _: ObjectId,
        identity: Option<Identity<'_>>,
    ) -> Result<Option<ObjectId>> {
        let Identity { name, parent, .. } = identity.unwrap();
        let simulator = self.0.upgrade().unwrap();
        let tree = &mut simulator.lock().tree;
        let id = tree.create_component(name, "", parent, Arc::new(Self(self.0.clone())))?;
        tree.add_member(id, "Parts", "", Member::Container(Holding::of(Interface::Model)))?;
        Ok(Some(id))
    }

    fn delete_instance(&self, _: ObjectId, _: ObjectId) {}

    fn destroy(&self, _: ObjectId) {}
}

/// `content` starts on line 2, under the instance `Root`.
fn load(content: &str) -> (Arc<Simulator>, Result) {
    let simulator = Simulator::new(&crate::edition::ECSS).unwrap();
    let behaviour = Arc::new(Late(Arc::downgrade(&simulator)));
    let data = FactoryData {
        uuid: Uuid(1),
        specification: Uuid::NIL,
        type_name: "Late".into(),
        behaviour,
    };
    let factory = simulator.lock().tree.create_factory("Late", "", None, data).unwrap();
    simulator.register_factory(factory).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.smpasb");
    let text = format!(
        "<A:Assembly xmlns:A='http://www.ecss.nl/smp/2025/Smdl/Assembly' \
         xmlns:L='http://www.ecss.nl/smp/2025/Smdl/LinkBase' \
         xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' Id='a' Name='a'>\
         <Model Name='Root' Implementation='Late'>\r\n{content}</Model></A:Assembly>"
    );
    std::fs::write(&file, text).unwrap();
    let mount = Mount { parent_path: "", container: "", root_name: "" };
    let outcome = simulator.load_assembly(&file, &mount);
    (simulator, outcome)
}

fn part(name: &str, container: &str) -> String {
    format!("<Model Name='{name}' Container='{container}' Implementation='Late'/>")
}

fn link(owner: &str, client: &str) -> String {
    format!(
        "<Link xsi:type='L:EventLink'><OwnerPath>{owner}</OwnerPath>\
         <ClientPath>{client}</ClientPath></Link>"
    )
}

fn kind_and_element(error: &Exception) -> (&str, &str) {
    error.fault.as_ref().map(|fault| (fault.kind, fault.element.as_str())).unwrap()
}

#[test]
fn links_to_members_made_in_configure_are_each_counted() {
    let count = 100;
    let linked = |n| part(&format!("P{n}"), "Parts") + &link("source", &format!("P{n}/sink"));
    let (simulator, outcome) = load(&(0..count).map(linked).collect::<String>());
    outcome.and_then(|()| simulator.connect()).unwrap();
    assert_eq!(simulator.lock().links.len(), count);
    simulator.shut_down().unwrap();
}

#[test]
fn an_unresolved_link_fails_every_connect_and_tells_its_place() {
    let (simulator, outcome) = load(&format!("  {}", link("source", "nothing")));
    outcome.and_then(|()| simulator.configure()).unwrap();
    for _ in 0..2 {
        let error = simulator.connect().unwrap_err();
        assert_eq!(kind_and_element(&error), ("AEK_CannotResolveLinkClientPath", "/Root/nothing"));
        assert!(error.message.contains("a.smpasb:2:4: "), "{}", error.message);
        assert_eq!(simulator.state(), State::Building);
    }
}

#[test]
fn a_failed_load_leaves_none_of_its_instances() {
    let (simulator, outcome) = load(&(part("Good", "Parts") + &part("Bad", "Nowhere")));
    assert_eq!(kind_and_element(&outcome.unwrap_err()), ("AEK_ContainerDoesNotExist", "/Root"));
    assert_eq!(simulator.lock().tree.child(ObjectId::SIMULATOR, "Root"), None);
    assert!(simulator.connect().is_err());
}
