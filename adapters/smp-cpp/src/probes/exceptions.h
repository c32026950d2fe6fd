// The exceptions that clause 5.2 makes a component throw. The headers only declare them.
#pragma once

#include <Smp/IContainer.h>
#include <Smp/IEventSource.h>
#include <Smp/IReference.h>

#include <string>
#include <utility>

namespace smpc {

template <class Interface>
class ProbeException : public Interface {
 public:
  ProbeException(const Smp::IObject* sender, const char* name, std::string message)
      : sender_(sender), name_(name), message_(std::move(message)) {}

  const char* what() const noexcept override { return message_.c_str(); }
  Smp::String8 GetName() const noexcept override { return name_; }
  Smp::String8 GetDescription() const noexcept override { return "Raised by a probe"; }
  Smp::String8 GetMessage() const noexcept override { return message_.c_str(); }
  const Smp::IObject* GetSender() const noexcept override { return sender_; }

 private:
  const Smp::IObject* sender_;
  const char* name_;
  std::string message_;
};

class NoSuchField final : public ProbeException<Smp::InvalidFieldName> {
 public:
  NoSuchField(const Smp::IObject* sender, const std::string& field)
      : ProbeException(sender, "InvalidFieldName", "no field is named " + field), field_(field) {}
  Smp::String8 GetFieldName() const noexcept override { return field_.c_str(); }

 private:
  std::string field_;
};

class NameTaken final : public ProbeException<Smp::DuplicateName> {
 public:
  NameTaken(const Smp::IObject* sender, const std::string& taken)
      : ProbeException(sender, "DuplicateName", "a component is already named " + taken),
        taken_(taken) {}
  Smp::String8 GetDuplicateName() const noexcept override { return taken_.c_str(); }

 private:
  std::string taken_;
};

class NullComponent final : public ProbeException<Smp::InvalidObjectType> {
 public:
  explicit NullComponent(const Smp::IObject* sender)
      : ProbeException(sender, "InvalidObjectType", "the component is null") {}
  const Smp::IObject* GetInvalidObject() const noexcept override { return nullptr; }
};

class NotInContainer final : public ProbeException<Smp::NotContained> {
 public:
  NotInContainer(const Smp::IContainer* sender, const Smp::IComponent* component)
      : ProbeException(sender, "NotContained", "the container does not hold the component"),
        component_(component) {}
  Smp::String8 GetContainerName() const noexcept override { return GetSender()->GetName(); }
  const Smp::IComponent* GetComponent() const noexcept override { return component_; }

 private:
  const Smp::IComponent* component_;
};

class NotInReference final : public ProbeException<Smp::NotReferenced> {
 public:
  NotInReference(const Smp::IReference* sender, const Smp::IComponent* component)
      : ProbeException(sender, "NotReferenced", "the reference does not hold the component"),
        component_(component) {}
  Smp::String8 GetReferenceName() const noexcept override { return GetSender()->GetName(); }
  const Smp::IComponent* GetComponent() const noexcept override { return component_; }

 private:
  const Smp::IComponent* component_;
};

// Serves the three exceptions about a source and a sink, which have the same getters.
template <class Interface>
class BadSubscription final : public ProbeException<Interface> {
 public:
  BadSubscription(const char* name, const char* message, const Smp::IEventSource* source,
                  const Smp::IEventSink* sink)
      : ProbeException<Interface>(source, name, message), source_(source), sink_(sink) {}
  const Smp::IEventSource* GetEventSource() const noexcept override { return source_; }
  const Smp::IEventSink* GetEventSink() const noexcept override { return sink_; }

 private:
  const Smp::IEventSource* source_;
  const Smp::IEventSink* sink_;
};

}  // namespace smpc
