// A fake simulator behind the bridge, and short ways to fill it.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>

#include "smp_conform.h"

#define CHECK(condition) \
  ((condition) ? void() : (std::printf("line %d: %s\n", __LINE__, #condition), std::exit(1)))

namespace {

const SmpcTarget& target = *smp_conform_target();

std::string kind(SmpcStatus status) { return status ? status->kind : "none"; }

SmpcMemberSpec member_spec(SmpcMemberKind member_kind, SmpcPrimitiveKind primitive = 0) {
  return {sizeof(SmpcMemberSpec), "member", "", member_kind, primitive, false, 0, 0, {},
          nullptr, 0};
}

inline SmpcValue text_value(const char* text) { return {SMPC_PRIMITIVE_STRING8, 0, 0, text}; }

struct Fixture {
  SmpcSimulator* sim = nullptr;
  SmpcObject* root = nullptr;
  std::function<void(SmpcProbeCall&)> on_call;

  Fixture() {
    const SmpcSimulatorOptions options{sizeof options, "smp-l1"};
    CHECK(!target.simulator->create(&options, &sim));
    CHECK(!target.simulator->as_object(sim, &root));
  }
  ~Fixture() {
    on_call = nullptr;
    if (sim) CHECK(!target.simulator->destroy(sim));
  }

  static void callback(void* self, SmpcProbeCall* call) {
    if (auto& on_call = static_cast<Fixture*>(self)->on_call) on_call(*call);
  }

  SmpcObject* probe(SmpcObject* parent, SmpcProbeFlags flags = 0, const char* name = "Probe") {
    const SmpcProbeSpec spec{sizeof spec, name, "", parent, callback, this, flags, {}};
    SmpcObject* result = nullptr;
    CHECK(!target.probe->create(sim, &spec, &result));
    return result;
  }

  SmpcObject* model(SmpcProbeFlags flags = 0) {
    SmpcObject* result = probe(root, flags);
    CHECK(!target.simulator->add_model(sim, result));
    return result;
  }

  SmpcObject* member(SmpcObject* owner, SmpcMemberKind member_kind,
                     SmpcPrimitiveKind primitive = 0) {
    return member(owner, member_spec(member_kind, primitive));
  }

  SmpcObject* member(SmpcObject* owner, const SmpcMemberSpec& spec) {
    SmpcObject* result = nullptr;
    CHECK(!target.probe->add_member(sim, owner, &spec, &result));
    return result;
  }

  SmpcObject* instance(const char* name = "Gadget") {
    SmpcObject* result = nullptr;
    CHECK(!target.simulator->create_instance(sim, {}, name, "", root, &result));
    return result;
  }

  bool is_deleted(SmpcObject* object) {
    const char* name = nullptr;
    return kind(target.object->get_name(sim, object, &name)) == "DeletedObject";
  }

  bool is(SmpcObject* object, const char* interface_name) {
    bool result = false;
    CHECK(!target.object->implements(sim, object, interface_name, &result));
    return result;
  }
};

}  // namespace
