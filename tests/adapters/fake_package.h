// What a supplier's package might hold. Each class has one address for all its instances.
#pragma once

#include <Smp/IModel.h>
#include <Smp/IOperation.h>
#include <Smp/ISimpleArrayField.h>

#include <algorithm>
#include <cstddef>

template <class Class>
struct AtOneAddress {
  static void* operator new(size_t) {
    alignas(Class) static std::byte memory[sizeof(Class)];
    return memory;
  }
  static void operator delete(void*) {}
};

struct FakeRequest final : Smp::IRequest, AtOneAddress<FakeRequest> {
  Smp::String8 GetOperationName() const override { return "operation"; }
  Smp::Int32 GetParameterCount() const override { return 3; }
  Smp::Int32 GetParameterIndex(Smp::String8) const override { return -1; }
  void SetParameterValue(Smp::Int32, Smp::AnySimple) override {}
  Smp::AnySimple GetParameterValue(Smp::Int32) const override { return {}; }
  void SetReturnValue(Smp::AnySimple) override {}
  Smp::AnySimple GetReturnValue() const override { return {}; }
};

// A model, an array field and an operation in one.
struct Gadget final : virtual Smp::IModel,
                      virtual Smp::ISimpleArrayField,
                      virtual Smp::IOperation,
                      AtOneAddress<Gadget> {
  Smp::AnySimple items[2];
  Smp::Uuid uuid;

  Smp::UInt64 GetSize() const override { return 2; }
  Smp::AnySimple GetValue(Smp::UInt64 index) const override { return items[index]; }
  void SetValue(Smp::UInt64 index, Smp::AnySimple value) override { items[index] = value; }
  void GetValues(Smp::UInt64 length, Smp::AnySimpleArray values) const override {
    std::copy_n(items, length, values);
  }
  void SetValues(Smp::UInt64 length, Smp::AnySimpleArray values) override {
    std::copy_n(values, length, items);
  }
  Smp::IRequest* CreateRequest() override { return new FakeRequest; }
  void DeleteRequest(Smp::IRequest* request) override { delete request; }

  Smp::String8 GetName() const override { return "Gadget"; }
  Smp::String8 GetDescription() const override { return ""; }
  Smp::IObject* GetParent() const override { return nullptr; }
  Smp::ComponentStateKind GetState() const override { return {}; }
  void Publish(Smp::IPublication*) override {}
  void Configure(Smp::Services::ILogger*, Smp::Services::ILinkRegistry*) override {}
  void Connect(Smp::ISimulator*) override {}
  void Disconnect() override {}
  Smp::IField* GetField(Smp::String8) const override { return nullptr; }
  const Smp::FieldCollection* GetFields() const override { return nullptr; }
  const Smp::Uuid& GetUuid() const override { return uuid; }
  void Store(Smp::IStorageWriter*) override {}
  void Restore(Smp::IStorageReader*) override {}
  Smp::ViewKind GetView() const override { return {}; }
  Smp::Bool IsState() const override { return false; }
  Smp::Bool IsInput() const override { return false; }
  Smp::Bool IsOutput() const override { return false; }
  const Smp::Publication::IType* GetType() const override { return nullptr; }
  const Smp::ParameterCollection* GetParameters() const override { return nullptr; }
  Smp::IParameter* GetParameter(Smp::String8) const override { return nullptr; }
  Smp::IParameter* GetReturnParameter() const override { return nullptr; }
  void Invoke(Smp::IRequest*) override {}
};
