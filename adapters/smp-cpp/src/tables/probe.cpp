// Makes probes and their members.

#include "convert.h"
#include "probes/variants.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus create_probe(SmpcSimulator* simulator, const SmpcProbeSpec* spec, SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    std::unique_ptr<Probe> probe = make_probe(session, read_sized(spec));
    session.adopt(probe.get());
    *result = session.handle_of(probe.release());
  });
}

SmpcStatus add_probe_member(SmpcSimulator* simulator, SmpcObject* probe, const SmpcMemberSpec* spec,
                            SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    *result = session.handle_of(session.receiver<Probe>(probe).add_member(read_sized(spec)));
  });
}

}  // namespace

SmpcProbeTable probe_table() {
  SmpcProbeTable table{};
  table.size = sizeof table;
  table.create = create_probe;
  table.add_member = add_probe_member;
  return table;
}

}  // namespace smpc
