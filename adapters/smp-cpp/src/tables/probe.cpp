// Makes probes, their members and their factories.

#include "convert.h"
#include "probes/factory.h"
#include "probes/members.h"
#include "probes/variants.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus create_probe(SmpcSimulator* simulator, const SmpcProbeSpec* spec, SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    *result = session.adopt(make_probe(session, read_sized(spec)).release());
  });
}

SmpcStatus add_probe_member(SmpcSimulator*, SmpcObject* probe, const SmpcMemberSpec* spec,
                            SmpcObject** result) {
  return guarded([&] { set_result(receiver<Probe>(probe).add_member(read_sized(spec)), result); });
}

SmpcStatus create_factory(SmpcSimulator* simulator, const SmpcProbeSpec* spec,
                          const char* type_name, SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    *result = session.adopt(new ProbeFactory(session, read_sized(spec), type_name));
  });
}

SmpcStatus emit_event(SmpcSimulator*, SmpcObject* source, SmpcValue value) {
  return guarded([&] { receiver<EventSource>(source).emit(any_of(value)); });
}

}  // namespace

SmpcProbeTable probe_table() {
  SmpcProbeTable table{};
  table.size = sizeof table;
  table.create = create_probe;
  table.add_member = add_probe_member;
  table.create_factory = create_factory;
  table.emit = emit_event;
  return table;
}

}  // namespace smpc
