// Values, and what the members of a probe do with them.
#pragma once

#include <cstdint>

#include "contract_fixture.h"

namespace {

void values_keep_their_bits() {
  Fixture f;
  SmpcObject* model = f.model();
  const SmpcValue values[] = {
      {SMPC_PRIMITIVE_CHAR8, 255, 0, nullptr},     {SMPC_PRIMITIVE_BOOL, 1, 0, nullptr},
      {SMPC_PRIMITIVE_INT8, -128, 0, nullptr},     {SMPC_PRIMITIVE_UINT32, UINT32_MAX, 0, nullptr},
      {SMPC_PRIMITIVE_UINT64, -1, 0, nullptr},     {SMPC_PRIMITIVE_FLOAT32, 0, -1.5, nullptr},
      {SMPC_PRIMITIVE_FLOAT64, 0, 1e300, nullptr}, {SMPC_PRIMITIVE_DURATION, INT64_MIN, 0, nullptr},
  };
  SmpcValue read{};
  for (const SmpcValue& value : values) {
    SmpcObject* field = f.member(model, SMPC_MEMBER_FIELD, value.kind);
    CHECK(!target.field->set_value(f.sim, field, value));
    CHECK(!target.field->get_value(f.sim, field, &read));
    CHECK(read.kind == value.kind && read.integer == value.integer && read.real == value.real);
    CHECK(kind(target.field->set_value(f.sim, field, text_value("x"))) == "InvalidFieldValue");
  }
  CHECK(!target.value->convert(f.sim, values[2], SMPC_PRIMITIVE_INT8, &read));
  CHECK(read.integer == -128);
  // The fake's operators widen nothing, and the bridge must not do it for them.
  CHECK(target.value->convert(f.sim, values[2], SMPC_PRIMITIVE_INT16, &read));
  CHECK(kind(target.value->convert(f.sim, values[2], 99, &read)) == SMPC_UNSUPPORTED);
}

void uuids_keep_their_order() {
  Fixture f;
  SmpcUuid uuid{};
  CHECK(!target.value->parse_uuid(f.sim, "", &uuid));
  for (int index = 0; index < 16; ++index) CHECK(uuid.bytes[index] == index);
  const char* text = nullptr;
  CHECK(!target.value->format_uuid(f.sim, uuid, &text) && text == std::string("10203-809-f"));
}

void holders_keep_their_limits() {
  Fixture f;
  SmpcObject* parent = f.model();
  SmpcMemberSpec spec = member_spec(SMPC_MEMBER_CONTAINER);
  spec.is_bounded = true;
  spec.lower = spec.upper = 1;
  SmpcObject* single = f.member(parent, spec);
  SmpcObject* child = f.probe(parent, 0, "Child");
  SmpcObject* other = f.probe(parent, 0, "Other");
  const auto add = target.container->add_component;
  CHECK(!add(f.sim, single, child));
  CHECK(kind(add(f.sim, single, other)) == "ContainerFull");
  CHECK(kind(target.container->delete_component(f.sim, single, child)) == "CannotDelete");
  const SmpcStatus absent = target.container->delete_component(f.sim, single, other);
  CHECK(kind(absent) == "NotContained" && absent->sender == single);
  SmpcObject* sibling = f.member(parent, SMPC_MEMBER_CONTAINER);
  CHECK(kind(add(f.sim, sibling, f.probe(parent, 0, "Child"))) == "DuplicateName");

  SmpcObjectList list{};
  SmpcObject* found = nullptr;
  uint64_t size = 0;
  CHECK(!target.container->get_components(f.sim, single, &list));
  CHECK(!target.collection->get_size(f.sim, &size) && size == 1);
  CHECK(!target.collection->at_name(f.sim, "Child", &found) && found == child);
  CHECK(!target.collection->at_index(f.sim, 1, &found) && !found);

  spec.kind = SMPC_MEMBER_REFERENCE;
  SmpcObject* reference = f.member(parent, spec);
  CHECK(!target.reference->add_component(f.sim, reference, child));
  CHECK(kind(target.reference->add_component(f.sim, reference, other)) == "ReferenceFull");
  CHECK(kind(target.reference->remove_component(f.sim, reference, child)) == "CannotRemove");
  spec.item_uuid.bytes[15] = 1;
  SmpcObject* typed = f.member(parent, spec);
  CHECK(kind(target.reference->add_component(f.sim, typed, child)) == "InvalidObjectType");

  // The child's UUID is all zeros, and so the second of these.
  const SmpcUuid allowed[] = {spec.item_uuid, {}};
  spec.item_uuid = {};
  spec.allowed_uuids = allowed;
  spec.allowed_uuid_count = 1;
  SmpcObject* narrow = f.member(parent, spec);
  CHECK(kind(target.reference->add_component(f.sim, narrow, child)) == "InvalidObjectType");
  spec.allowed_uuid_count = 2;
  SmpcObject* wide = f.member(parent, spec);
  CHECK(!target.reference->add_component(f.sim, wide, child));
}

void events_carry_their_argument() {
  Fixture f;
  SmpcObject* model = f.model();
  SmpcObject* source = f.member(model, SMPC_MEMBER_EVENT_SOURCE, SMPC_PRIMITIVE_STRING8);
  SmpcObject* sink = f.member(model, SMPC_MEMBER_EVENT_SINK, SMPC_PRIMITIVE_STRING8);
  SmpcObject* bare = f.member(model, SMPC_MEMBER_EVENT_SINK);
  CHECK(kind(target.event->subscribe(f.sim, source, bare)) == "InvalidEventSink");
  CHECK(!target.event->subscribe(f.sim, source, sink));
  std::string heard;
  f.on_call = [&](const SmpcProbeCall& call) {
    CHECK(call.kind == SMPC_CALL_NOTIFY && call.member == sink && call.first_argument == model);
    heard += call.value.text;
  };
  CHECK(!target.probe->emit(f.sim, source, text_value("one")));
  CHECK(!target.event->unsubscribe(f.sim, source, sink));
  CHECK(!target.probe->emit(f.sim, source, text_value("two")) && heard == "one");
}

void fields_push_and_persist() {
  Fixture f;
  SmpcObject* model = f.model();
  SmpcObject* output = f.member(model, SMPC_MEMBER_DATAFLOW_FIELD, SMPC_PRIMITIVE_STRING8);
  SmpcObject* input = f.member(model, SMPC_MEMBER_FIELD, SMPC_PRIMITIVE_STRING8);
  const auto text = [&] {
    SmpcValue value{};
    CHECK(!target.field->get_value(f.sim, input, &value));
    return std::string(value.text);
  };
  CHECK(!target.field->set_value(f.sim, output, text_value("first")));
  CHECK(!target.field->connect(f.sim, output, input) && text() == "first");
  CHECK(kind(target.field->connect(f.sim, output, input)) == "FieldAlreadyConnected");
  CHECK(kind(target.field->connect(f.sim, output, output)) == "InvalidTarget");

  uint64_t stored = 0, restored = 0;
  CHECK(!target.storage->store_object(f.sim, input, &stored));
  CHECK(!target.field->set_value(f.sim, output, text_value("second")) && text() == "second");
  CHECK(!target.storage->restore_object(f.sim, input, &restored));
  CHECK(restored == stored && text() == "first");
}

void probes_store_and_throw_as_told() {
  Fixture f;
  SmpcObject* model = f.model(SMPC_PROBE_PERSISTENT);
  std::string read = "xxxx";
  f.on_call = [&](const SmpcProbeCall& call) {
    const SmpcStatus stored = target.storage->store(f.sim, call.storage, "ab", 2);
    CHECK(kind(stored) == (call.kind == SMPC_CALL_STORE ? "none" : SMPC_MISSING_INTERFACE));
    if (stored) CHECK(!target.storage->restore(f.sim, call.storage, read.data(), read.size()));
  };
  uint64_t size = 0;
  CHECK(!target.storage->store_object(f.sim, model, &size) && size == 2);
  CHECK(!target.storage->restore_object(f.sim, model, &size) && size == 4);
  CHECK(read == std::string("ab\0\0", 4));

  for (const char* wanted : {"CannotStore", "CannotRestore", "InvalidObjectName",
                             "InvalidOperationName", "InvalidParameterCount",
                             "InvalidParameterType"}) {
    f.on_call = [&](SmpcProbeCall& call) { call.exception_kind = wanted; };
    CHECK(kind(target.storage->store_object(f.sim, model, &size)) == wanted);
  }
}

}  // namespace
