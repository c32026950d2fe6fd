// How long texts, objects and requests last, and what their handles do afterwards.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "contract_fixture.h"

namespace {

void texts_outlive_their_values() {
  Fixture f;
  SmpcObject* container = f.member(f.model(), SMPC_MEMBER_CONTAINER);
  SmpcObject* gadget = f.instance();
  CHECK(!target.container->add_component(f.sim, container, gadget));
  const SmpcValue written[] = {text_value("one"), text_value("two")};
  SmpcValue read[2] = {};
  CHECK(!target.field->set_values(f.sim, gadget, 2, written));
  CHECK(!target.field->get_values(f.sim, gadget, 2, read));
  CHECK(read[0].text == std::string("one") && read[1].text == std::string("two"));
  CHECK(!target.value->convert(f.sim, read[1], SMPC_PRIMITIVE_STRING8, read));
  CHECK(read[0].text == std::string("two"));
}

void an_old_handle_never_reaches_a_new_object() {
  Fixture f;
  SmpcObject* container = f.member(f.model(), SMPC_MEMBER_CONTAINER);
  SmpcObject* old = f.instance();
  CHECK(!target.container->add_component(f.sim, container, old));
  CHECK(!target.container->delete_component(f.sim, container, old));
  SmpcObject* fresh = f.instance();
  CHECK(fresh != old && f.is_deleted(old) && !f.is_deleted(fresh));
  CHECK(!target.container->add_component(f.sim, container, fresh));
}

void a_request_ends_with_its_deletion() {
  Fixture f;
  SmpcObject* gadget = f.instance();
  SmpcRequest *old = nullptr, *fresh = nullptr;
  int32_t count = 0;
  CHECK(!target.operation->create_request(f.sim, gadget, &old));
  CHECK(!target.operation->delete_request(f.sim, gadget, old));
  CHECK(!target.operation->create_request(f.sim, gadget, &fresh));
  CHECK(kind(target.request->get_parameter_count(f.sim, old, &count)) == "DeletedObject");

  // A probe that is handed the toolkit's request sees the same handle, and leaves it valid.
  SmpcRequest* seen = nullptr;
  f.on_call = [&](const SmpcProbeCall& call) { seen = call.request; };
  CHECK(!target.invocation->invoke(f.sim, f.model(SMPC_PROBE_DYNAMIC), fresh) && seen == fresh);
  CHECK(!target.request->get_parameter_count(f.sim, fresh, &count) && count == 3);
}

void a_simulators_request_ends_with_the_call() {
  Fixture f;
  f.model(SMPC_PROBE_DYNAMIC);
  SmpcRequest* request = nullptr;
  int32_t count = 0;
  f.on_call = [&](const SmpcProbeCall& call) {
    request = call.request;
    CHECK(!target.request->get_parameter_count(f.sim, request, &count));
  };
  CHECK(!target.simulator->initialise(f.sim) && count == 3);
  CHECK(kind(target.request->get_parameter_count(f.sim, request, &count)) == "DeletedObject");
}

void factories_make_and_delete_probes() {
  Fixture f;
  const SmpcProbeSpec spec{sizeof spec, "Factory", "", nullptr, Fixture::callback, &f, 0, {}};
  SmpcObject* factory = nullptr;
  CHECK(!target.probe->create_factory(f.sim, &spec, "Type", &factory));
  CHECK(!target.simulator->register_factory(f.sim, factory));
  SmpcObject* made = nullptr;
  f.on_call = [&](SmpcProbeCall& call) {
    CHECK(call.kind == SMPC_CALL_CREATE_INSTANCE && call.probe == factory);
    CHECK(call.name == std::string("Made") && call.first_argument == f.root);
    made = call.result = f.probe(f.root, 0, call.name);
  };
  SmpcObject* instance = f.instance("Made");
  CHECK(instance && instance == made);

  std::vector<SmpcCallKind> calls;
  f.on_call = [&](const SmpcProbeCall& call) { calls.push_back(call.kind); };
  CHECK(!target.factory->delete_instance(f.sim, factory, instance) && f.is_deleted(instance));
  CHECK((calls == std::vector{SMPC_CALL_DELETE_INSTANCE, SMPC_CALL_DESTROY}));
}

void every_probe_is_destroyed_once() {
  Fixture f;
  SmpcObject* model = f.model();
  SmpcObject* child = f.probe(nullptr);
  SmpcObject* loose = f.probe(nullptr);
  CHECK(!target.container->add_component(f.sim, f.member(model, SMPC_MEMBER_CONTAINER), child));
  CHECK(!target.container->add_component(f.sim, f.member(loose, SMPC_MEMBER_CONTAINER), child));
  std::map<SmpcObject*, int> destroyed;
  f.on_call = [&](const SmpcProbeCall& call) {
    destroyed[call.probe] += call.kind == SMPC_CALL_DESTROY;
  };
  CHECK(!target.simulator->destroy(std::exchange(f.sim, nullptr)));
  CHECK((destroyed == std::map<SmpcObject*, int>{{model, 1}, {child, 1}, {loose, 1}}));
}

}  // namespace
