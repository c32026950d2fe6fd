// Gives the bridge three load functions, or with ALL_FOUR all of them, and prints what it claims.

#include "contract_fixture.h"
#include "create_simulator.h"
#include "fake_simulator.h"

static std::string loaded;

void smp_conform_load_assembly(Smp::ISimulator* simulator, const char* file, const char* parent,
                               const char* container, const char* root) {
  loaded = std::string(simulator->GetName()) + ":" + file + parent + container + root;
}

void smp_conform_load_link_base(Smp::ISimulator*, const char* file) {
  try {
    throw Misnamed<Smp::Exception>();
  } catch (const Smp::Exception&) {
    throw SmpConformInvalidFile{"AEK_Example", file};
  }
}

void smp_conform_load_schedule(Smp::ISimulator*, const char*) {
  throw SmpConformInvalidFile{"", ""};
}

#ifdef ALL_FOUR
void smp_conform_load_configuration(Smp::ISimulator* simulator, const char* file) {
  simulator->Store(file);
}
#endif

static void loads_are_forwarded() {
  Fixture f;
  CHECK(!target.level_2->load_assembly(f.sim, "a", "b", "c", "d") && loaded == "Fake:abcd");

  SmpcStatus status = target.level_2->load_link_base(f.sim, "element");
  CHECK(kind(status) == "InvalidFile" && status->error_kind == std::string("AEK_Example"));
  CHECK(status->error_element == std::string("element"));
  CHECK(status->is_standard && status->message == std::string("the message"));

  status = target.level_2->load_configuration(f.sim, "misnamed");
  CHECK(kind(status) == "InvalidEventTime" && !status->error_kind && !status->error_element);

  status = target.level_2->load_schedule(f.sim, "");
  CHECK(kind(status) == "InvalidFile" && !status->error_kind && !status->is_standard);
}

int main() {
  const SmpcSimulatorOptions options{sizeof options, "smp-l2"};
  SmpcSimulator* simulator = nullptr;
  CHECK(kind(target.simulator->create(&options, &simulator)) ==
        (target.level_2 ? "none" : SMPC_UNSUPPORTED));
  if (target.level_2) {
    CHECK(!target.simulator->destroy(simulator));
    loads_are_forwarded();
  }
  std::printf("%s\n", target.standards);
}
