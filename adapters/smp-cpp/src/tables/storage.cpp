// IStorageWriter, IStorageReader and IPersist.

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

// An object may keep files of its own beside the state vector: in the test's scratch folder.
template <class Interface>
struct MemoryStorage : Interface {
  Smp::String8 GetStateVectorFileName() const override { return "state"; }
  Smp::String8 GetStateVectorFilePath() const override { return "./"; }
  std::string bytes;
};

struct MemoryWriter final : MemoryStorage<Smp::IStorageWriter> {
  void Store(void* address, Smp::UInt64 size) override {
    bytes.append(static_cast<const char*>(address), size);
  }
};

struct MemoryReader final : MemoryStorage<Smp::IStorageReader> {
  void Restore(void* address, Smp::UInt64 size) override {
    char* const destination = static_cast<char*>(address);
    std::fill_n(destination, size, 0);
    if (asked_for < bytes.size()) bytes.copy(destination, size, asked_for);
    asked_for += size;
  }
  uint64_t asked_for = 0;
};

SmpcStatus store_bytes(SmpcSimulator* simulator, SmpcStorage* writer, const void* address,
                       uint64_t size) {
  return on_object<&Smp::IStorageWriter::Store>(simulator, writer, const_cast<void*>(address),
                                                size);
}

template <auto of_writer, auto of_reader>
SmpcStatus on_either_storage(SmpcSimulator* simulator, SmpcStorage* storage, const char** result) {
  if (storage && storage->writer) return on_object<of_writer>(simulator, storage, result);
  return on_object<of_reader>(simulator, storage, result);
}

SmpcStatus store_object(SmpcSimulator* simulator, SmpcObject* object, uint64_t* result) {
  return guarded([&] {
    MemoryWriter writer;
    receiver<Smp::IPersist>(object).Store(&writer);
    *result = writer.bytes.size();
    Session::of(simulator).keep_stored_bytes(object, std::move(writer.bytes));
  });
}

SmpcStatus restore_object(SmpcSimulator* simulator, SmpcObject* object, uint64_t* result) {
  return guarded([&] {
    MemoryReader reader;
    reader.bytes = Session::of(simulator).stored_bytes(object);
    receiver<Smp::IPersist>(object).Restore(&reader);
    *result = reader.asked_for;
  });
}

}  // namespace

SmpcStorageTable storage_table() {
  SmpcStorageTable table{};
  table.size = sizeof table;
  table.store = store_bytes;
  table.restore = on_object<&Smp::IStorageReader::Restore>;
  table.get_state_vector_file_name =
      on_either_storage<&Smp::IStorageWriter::GetStateVectorFileName,
                        &Smp::IStorageReader::GetStateVectorFileName>;
  table.get_state_vector_file_path =
      on_either_storage<&Smp::IStorageWriter::GetStateVectorFilePath,
                        &Smp::IStorageReader::GetStateVectorFilePath>;
  table.store_object = store_object;
  table.restore_object = restore_object;
  return table;
}

}  // namespace smpc
