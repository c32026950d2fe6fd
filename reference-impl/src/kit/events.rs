//! Event sources and sinks (5.2.6).

use indexmap::IndexSet;

use crate::exception::{Result, Thrown};
use crate::simulator::Simulator;
use crate::tree::{Interface, Kind, ObjectId, Tree};
use crate::value::{Primitive, Value};

pub(crate) struct EventSource {
    pub(crate) argument: Primitive,
    /// In the order of subscribing (5.2.6.2.d).
    pub(crate) sinks: IndexSet<ObjectId>,
}

impl Tree {
    /// 5.2.6.1.b
    pub(crate) fn sink_argument(&self, sink: ObjectId) -> Result<Primitive> {
        match self[sink].kind {
            Kind::EventSink { argument } => Ok(argument),
            _ => Err(self.lacks(sink, Interface::EventSink)),
        }
    }

    /// 5.2.6.2.b. In Table 5-3, a primitive type is equivalent only to itself.
    pub(crate) fn subscribe_sink(&mut self, source: ObjectId, sink: ObjectId) -> Result {
        let (events, expected) = (self.event_source(source)?, self.sink_argument(sink)?);
        let name = &self[sink].name;
        if events.sinks.contains(&sink) {
            let message = format!("{name} is subscribed already");
            return Err(Thrown::EventSinkAlreadySubscribed.because(message));
        }
        if events.argument != expected {
            let message = format!("{name} takes {expected:?}, not {:?}", events.argument);
            return Err(Thrown::InvalidEventSink.because(message));
        }
        if let Kind::EventSource(events) = &mut self[source].kind {
            events.sinks.insert(sink);
        }
        Ok(())
    }

    /// 5.2.6.2.c
    pub(crate) fn unsubscribe_sink(&mut self, source: ObjectId, sink: ObjectId) -> Result {
        self.sink_argument(sink)?;
        if !self.event_source(source)?.sinks.contains(&sink) {
            let message = format!("{} is not subscribed", self[sink].name);
            return Err(Thrown::EventSinkNotSubscribed.because(message));
        }
        if let Kind::EventSource(events) = &mut self[source].kind {
            events.sinks.retain(|&other| other != sink);
        }
        Ok(())
    }

    fn event_source(&self, source: ObjectId) -> Result<&EventSource> {
        match &self[source].kind {
            Kind::EventSource(events) => Ok(events),
            _ => Err(self.lacks(source, Interface::EventSource)),
        }
    }
}

impl Simulator {
    /// 5.2.6.1.c
    pub(crate) fn notify(&self, sink: ObjectId, sender: Option<ObjectId>, value: &Value) -> Result {
        let mut world = self.lock();
        world.tree.sink_argument(sink)?;
        let this = world.tree.holder_of(sink);
        Self::call(&mut world, this, |consumer| consumer.notify(this, sink, sender, value));
        Ok(())
    }

    /// 5.2.6.2.d. Notifies the sinks that are subscribed now, with the provider as the sender.
    pub(crate) fn emit_event(&self, source: ObjectId, value: &Value) -> Result {
        let world = self.lock();
        let sinks = world.tree.event_source(source)?.sinks.clone();
        let sender = world.tree.holder_of(source);
        drop(world);
        sinks.into_iter().try_for_each(|sink| self.notify(sink, Some(sender), value))
    }
}
