// Holds the bridge, joined to fake_simulator.h, to the rules of smp_conform.h.

#include <algorithm>
#include <cstring>
#include <thread>
#include <vector>

#include "contract_fixture.h"
#include "contract_lifetimes.h"
#include "contract_members.h"

namespace {

void exceptions_are_named_by_type() {
  Fixture f;
  const auto store = target.simulator->store;
  CHECK(kind(store(f.sim, "misnamed")) == "InvalidEventTime");
  CHECK(store(f.sim, "misnamed")->message == std::string("the message"));
  CHECK(kind(store(f.sim, "base")) == "Exception");
  CHECK(kind(store(f.sim, "std")) == "non-SMP std::runtime_error");
  CHECK(kind(store(f.sim, "look-alike")) == "non-SMP InvalidEventId");

  const SmpcStatus details = store(f.sim, "misnamed");
  CHECK(details->is_standard && details->name == std::string("DuplicateName"));
  CHECK(!store(f.sim, "std")->is_standard && !store(f.sim, "std")->name);

  const SmpcStatus mine = store(f.sim, "base");
  std::thread([&] { store(f.sim, "std"); }).join();
  CHECK(kind(mine) == "Exception");
}

// After the `size`, a table is all pointers.
template <class... Tables>
bool are_filled(const Tables*... tables) {
  const auto is_filled = [](const auto* table) {
    void* members[sizeof *table / sizeof(void*)];
    std::memcpy(members, table, sizeof members);
    return table->size == sizeof *table && !std::count(members, std::end(members), nullptr);
  };
  return (is_filled(tables) && ...);
}

void every_function_of_level_1_is_there() {
  const SmpcTarget& t = target;
  CHECK(are_filled(t.simulator, t.probe, t.object, t.component, t.composite, t.container, t.logger,
                   t.time_keeper, t.scheduler, t.event_manager, t.resolver, t.link_registry,
                   t.publication, t.value, t.collection, t.reference, t.event, t.entry_point,
                   t.failure, t.factory, t.field, t.invocation, t.request, t.operation, t.property,
                   t.storage, t.type_registry, t.types));
}

void nulls_are_forwarded() {
  Fixture f;
  SmpcObject* service = f.root;
  CHECK(!target.simulator->get_standard_service(f.sim, SMPC_SERVICE_SCHEDULER, &service));
  CHECK(!service);
  CHECK(kind(target.scheduler->remove_event(f.sim, 1)) == SMPC_MISSING_SERVICE);
  SmpcObjectList list{};
  CHECK(!target.composite->get_containers(f.sim, f.root, &list) && list.is_null);
  const char* text = "";
  CHECK(!target.object->get_description(f.sim, f.root, &text) && !text);
}

void the_unknown_is_refused() {
  Fixture f;
  SmpcObject* object = nullptr;
  bool answer = false;
  const SmpcProbeSpec probe{sizeof probe, "P", "", nullptr, nullptr, nullptr, 1u << 31, {}};
  const SmpcMemberSpec member = member_spec(999);
  CHECK(kind(target.probe->create(f.sim, &probe, &object)) == SMPC_UNSUPPORTED);
  CHECK(kind(target.probe->add_member(f.sim, f.model(), &member, &object)) == SMPC_UNSUPPORTED);
  CHECK(kind(target.object->implements(f.sim, f.root, "INew", &answer)) == SMPC_UNSUPPORTED);
  CHECK(kind(target.simulator->get_standard_service(f.sim, 99, &object)) == SMPC_UNSUPPORTED);
  CHECK(kind(target.simulator->add_service(f.sim, f.model())) == SMPC_MISSING_INTERFACE);

  // An older toolkit's description ends before `flags`.
  SmpcProbeSpec older = probe;
  older.size = offsetof(SmpcProbeSpec, flags);
  CHECK(!target.probe->create(f.sim, &older, &object));
}

void flags_decide_the_interfaces() {
  Fixture f;
  for (SmpcProbeFlags flags = 0; flags < 16; ++flags) {
    SmpcObject* probe = f.probe(nullptr, flags);
    CHECK(f.is(probe, "IService") == bool(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "IModel") == !(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "IFallibleModel") == !(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "ILinkingComponent") == bool(flags & SMPC_PROBE_LINKING));
    CHECK(f.is(probe, "IPersist") == bool(flags & SMPC_PROBE_PERSISTENT));
    CHECK(f.is(probe, "IDynamicInvocation") == bool(flags & SMPC_PROBE_DYNAMIC));
    CHECK(f.is(probe, "IComposite") && f.is(probe, "IAggregate"));
  }
  CHECK(f.is(f.member(f.model(), SMPC_MEMBER_REFERENCE), "IReference"));
  CHECK(f.is(f.member(f.model(), SMPC_MEMBER_EVENT_SOURCE), "IEventSource"));
  CHECK(f.is(f.member(f.model(), SMPC_MEMBER_EVENT_SINK), "IEventSink"));
  CHECK(f.is(f.member(f.model(), SMPC_MEMBER_FAILURE), "IFailure"));
}

void an_object_has_one_handle() {
  Fixture f;
  SmpcObject* parent = f.model();
  SmpcObject* container = f.member(parent, SMPC_MEMBER_CONTAINER);
  SmpcObject* child = f.probe(parent, SMPC_PROBE_LINKING | SMPC_PROBE_PERSISTENT);
  CHECK(!target.container->add_component(f.sim, container, child));
  SmpcObject* twin = f.probe(parent);
  CHECK(kind(target.container->add_component(f.sim, container, twin)) == "DuplicateName");

  SmpcObject* found = nullptr;
  SmpcObjectList list{};
  CHECK(!target.object->get_parent(f.sim, child, &found) && found == parent);
  CHECK(!target.composite->get_container(f.sim, parent, "member", &found) && found == container);
  CHECK(!target.container->get_components(f.sim, container, &list));
  CHECK(list.count == 1 && list.items[0] == child);
}

void callbacks_see_the_documented_state() {
  Fixture f;
  SmpcObject* model = f.model();
  std::vector<SmpcComponentState> states;
  f.on_call = [&](const SmpcProbeCall& call) {
    CHECK(call.probe == model);
    CHECK(call.first_argument == (call.kind == SMPC_CALL_CONNECT ? f.root : nullptr));
    CHECK(!target.component->get_state(f.sim, model, &states.emplace_back()));
  };
  CHECK(!target.simulator->publish(f.sim));
  CHECK(!target.simulator->configure(f.sim));
  CHECK(!target.simulator->connect(f.sim));
  CHECK((states == std::vector{SMPC_COMPONENT_PUBLISHING, SMPC_COMPONENT_PUBLISHING,
                               SMPC_COMPONENT_CONNECTED}));
}

void another_thread_can_call_back_in() {
  Fixture f;
  SmpcObject* model = f.model();
  SmpcObject* entry_point = f.member(model, SMPC_MEMBER_ENTRY_POINT);
  SmpcObject* added = nullptr;
  f.on_call = [&](const SmpcProbeCall& call) {
    CHECK(call.kind == SMPC_CALL_EXECUTE && call.member == entry_point);
    added = f.member(model, SMPC_MEMBER_ENTRY_POINT);
  };
  CHECK(!target.simulator->add_init_entry_point(f.sim, entry_point));
  CHECK(!target.simulator->run(f.sim) && added);
}

void a_deleted_probe_is_an_error() {
  Fixture f;
  SmpcObject* model = f.model();
  SmpcObject* entry_point = f.member(model, SMPC_MEMBER_ENTRY_POINT);
  CHECK(!target.simulator->exit(f.sim));
  const char* name = nullptr;
  CHECK(kind(target.object->get_name(f.sim, model, &name)) == "DeletedObject");
  CHECK(kind(target.object->get_name(f.sim, entry_point, &name)) == "DeletedObject");
}

}  // namespace

int main() {
  exceptions_are_named_by_type();
  nulls_are_forwarded();
  the_unknown_is_refused();
  flags_decide_the_interfaces();
  an_object_has_one_handle();
  callbacks_see_the_documented_state();
  another_thread_can_call_back_in();
  a_deleted_probe_is_an_error();
  every_function_of_level_1_is_there();
  values_keep_their_bits();
  uuids_keep_their_order();
  holders_keep_their_limits();
  events_carry_their_argument();
  fields_push_and_persist();
  probes_store_and_throw_as_told();
  texts_outlive_their_values();
  an_old_handle_never_reaches_a_new_object();
  a_request_ends_with_its_deletion();
  a_simulators_request_ends_with_the_call();
  factories_make_and_delete_probes();
  every_probe_is_destroyed_once();
  std::printf("%s\n", target.name);
}
