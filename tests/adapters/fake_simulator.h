// A simulator with the habits that the bridge must cope with: services that are null, events on
// another thread, odd exceptions, and models that are deleted on Exit.
#pragma once

#include <Smp/IDynamicInvocation.h>
#include <Smp/ISimulator.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "fake_package.h"

// Not the standard's class, whatever it is called.
struct InvalidEventId {};

template <class Standard>
struct Misnamed : Standard {
  const char* what() const noexcept override { return "the message"; }
  Smp::String8 GetName() const noexcept override { return "DuplicateName"; }
  Smp::String8 GetDescription() const noexcept override { return ""; }
  Smp::String8 GetMessage() const noexcept override { return what(); }
  const Smp::IObject* GetSender() const noexcept override { return nullptr; }
};

struct FakeSimulator : virtual Smp::ISimulator {
  std::vector<std::unique_ptr<Smp::IModel>> models;
  std::vector<Smp::IEntryPoint*> entry_points;
  std::unique_ptr<Smp::IFactory> factory;

  void AddModel(Smp::IModel* model) override { models.emplace_back(model); }
  void AddInitEntryPoint(Smp::IEntryPoint* entry) override { entry_points.push_back(entry); }
  void Exit() override { models.clear(); }
  void Publish() override { models.at(0)->Publish(nullptr); }
  void Configure() override { models.at(0)->Configure(nullptr, nullptr); }
  void Connect() override { models.at(0)->Connect(this); }

  void Run() override {
    std::thread([this] { entry_points.at(0)->Execute(); }).join();
  }

  void Initialise() override {
    FakeRequest request;
    dynamic_cast<Smp::IDynamicInvocation&>(*models.at(0)).Invoke(&request);
  }

  void RegisterFactory(Smp::IFactory* added) override { factory.reset(added); }

  Smp::IComponent* CreateInstance(Smp::Uuid, Smp::String8 name, Smp::String8 description,
                                  Smp::IComposite* parent) override {
    return factory ? factory->CreateInstance(name, description, parent) : new Gadget;
  }

  void Store(Smp::String8 what_to_throw) override {
    const std::string what = what_to_throw;
    if (what == "misnamed") throw Misnamed<Smp::Services::InvalidEventTime>();
    if (what == "base") throw Misnamed<Smp::Exception>();
    if (what == "std") throw std::runtime_error("the message");
    throw InvalidEventId();
  }

  Smp::String8 GetName() const override { return "Fake"; }
  Smp::String8 GetDescription() const override { return nullptr; }
  Smp::IObject* GetParent() const override { return nullptr; }
  const Smp::ContainerCollection* GetContainers() const override { return nullptr; }
  Smp::IContainer* GetContainer(Smp::String8) const override { return nullptr; }
  Smp::SimulatorStateKind GetState() const override { return Smp::SimulatorStateKind::SSK_Standby; }
  void Hold(Smp::Bool) override {}
  void Restore(Smp::String8) override {}
  void Reconnect(Smp::IComponent*) override {}
  void Abort() override {}
  void AddService(Smp::IService*) override {}
  Smp::IService* GetService(Smp::String8) const override { return nullptr; }
  Smp::Services::ILogger* GetLogger() const override { return nullptr; }
  Smp::Services::ITimeKeeper* GetTimeKeeper() const override { return nullptr; }
  Smp::Services::IScheduler* GetScheduler() const override { return nullptr; }
  Smp::Services::IEventManager* GetEventManager() const override { return nullptr; }
  Smp::Services::IResolver* GetResolver() const override { return nullptr; }
  Smp::Services::ILinkRegistry* GetLinkRegistry() const override { return nullptr; }
  Smp::IFactory* GetFactory(Smp::Uuid) const override { return nullptr; }
  const Smp::FactoryCollection* GetFactories() const override { return nullptr; }
  Smp::Publication::ITypeRegistry* GetTypeRegistry() const override { return nullptr; }
  void LoadLibrary(Smp::String8) override {}
};
