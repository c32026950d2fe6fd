// Holds the bridge, joined to fake_simulator.h, to the rules of smp_conform.h.

#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>
#include <thread>
#include <vector>

#include "smp_conform.h"

#define CHECK(condition) \
  ((condition) ? void() : (std::printf("line %d: %s\n", __LINE__, #condition), std::exit(1)))

namespace {

const SmpcTarget& target = *smp_conform_target();

std::string kind(SmpcStatus status) { return status ? status->kind : "none"; }

struct Fixture {
  SmpcSimulator* sim = nullptr;
  SmpcObject* root = nullptr;
  std::function<void(const SmpcProbeCall&)> on_call;

  Fixture() {
    const SmpcSimulatorOptions options{sizeof options, "smp-l1"};
    CHECK(!target.simulator->create(&options, &sim));
    CHECK(!target.simulator->as_object(sim, &root));
  }
  ~Fixture() { CHECK(!target.simulator->destroy(sim)); }

  static void callback(void* self, SmpcProbeCall* call) {
    static_cast<Fixture*>(self)->on_call(*call);
  }

  SmpcObject* probe(SmpcObject* parent, SmpcProbeFlags flags = 0) {
    const SmpcProbeSpec spec{sizeof spec, "Probe", "", parent, callback, this, flags};
    SmpcObject* result = nullptr;
    CHECK(!target.probe->create(sim, &spec, &result));
    return result;
  }

  SmpcObject* model() {
    SmpcObject* result = probe(root);
    CHECK(!target.simulator->add_model(sim, result));
    return result;
  }

  SmpcObject* member(SmpcObject* owner, SmpcMemberKind member_kind) {
    const SmpcMemberSpec spec{sizeof spec, "member", "", member_kind};
    SmpcObject* result = nullptr;
    CHECK(!target.probe->add_member(sim, owner, &spec, &result));
    return result;
  }

  bool is(SmpcObject* object, const char* interface_name) {
    bool result = false;
    CHECK(!target.object->implements(sim, object, interface_name, &result));
    return result;
  }
};

void exceptions_are_named_by_type() {
  Fixture f;
  const auto store = target.simulator->store;
  CHECK(kind(store(f.sim, "misnamed")) == "InvalidEventTime");
  CHECK(store(f.sim, "misnamed")->message == std::string("the message"));
  CHECK(kind(store(f.sim, "base")) == "Exception");
  CHECK(kind(store(f.sim, "std")) == "non-SMP std::runtime_error");
  CHECK(kind(store(f.sim, "look-alike")) == "non-SMP InvalidEventId");

  const SmpcStatus mine = store(f.sim, "base");
  std::thread([&] { store(f.sim, "std"); }).join();
  CHECK(kind(mine) == "Exception");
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
  const SmpcProbeSpec probe{sizeof probe, "P", "", nullptr, nullptr, nullptr, 1u << 31};
  const SmpcMemberSpec member{sizeof member, "m", "", 999};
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
  for (SmpcProbeFlags flags = 0; flags < 8; ++flags) {
    SmpcObject* probe = f.probe(nullptr, flags);
    CHECK(f.is(probe, "IService") == bool(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "IModel") == !(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "IFallibleModel") == !(flags & SMPC_PROBE_SERVICE));
    CHECK(f.is(probe, "ILinkingComponent") == bool(flags & SMPC_PROBE_LINKING));
    CHECK(f.is(probe, "IPersist") == bool(flags & SMPC_PROBE_PERSISTENT));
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
  std::printf("%s\n", target.name);
}
