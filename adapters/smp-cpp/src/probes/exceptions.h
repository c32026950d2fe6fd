// The exceptions that clause 5.2 makes a component throw. The headers only declare them.
#pragma once

#include <Smp/IContainer.h>
#include <Smp/IDataflowField.h>
#include <Smp/IEventSource.h>
#include <Smp/IReference.h>
#include <Smp/ISimpleField.h>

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

class WrongComponent final : public ProbeException<Smp::InvalidObjectType> {
 public:
  WrongComponent(const Smp::IObject* sender, const Smp::IObject* component)
      : ProbeException(sender, "InvalidObjectType", "the component is null or of another type"),
        component_(component) {}
  const Smp::IObject* GetInvalidObject() const noexcept override { return component_; }

 private:
  const Smp::IObject* component_;
};

class FullContainer final : public ProbeException<Smp::ContainerFull> {
 public:
  explicit FullContainer(const Smp::IContainer* sender)
      : ProbeException(sender, "ContainerFull", "the container is full"),
        size_(sender->GetCount()) {}
  Smp::String8 GetContainerName() const noexcept override { return GetSender()->GetName(); }
  Smp::Int64 GetContainerSize() const noexcept override { return size_; }

 private:
  Smp::Int64 size_;
};

class FullReference final : public ProbeException<Smp::ReferenceFull> {
 public:
  explicit FullReference(const Smp::IReference* sender)
      : ProbeException(sender, "ReferenceFull", "the reference is full"),
        size_(sender->GetCount()) {}
  Smp::String8 GetReferenceName() const noexcept override { return GetSender()->GetName(); }
  Smp::Int64 GetReferenceSize() const noexcept override { return size_; }

 private:
  Smp::Int64 size_;
};

// What CannotDelete and CannotRemove have in common.
template <class Interface>
class AtLowerLimit : public ProbeException<Interface> {
 public:
  AtLowerLimit(const Smp::IObject* sender, const char* name, const Smp::IComponent* component,
               Smp::Int64 lower)
      : ProbeException<Interface>(sender, name, "too few components would be left"),
        component_(component),
        lower_(lower) {}
  const Smp::IComponent* GetComponent() const noexcept override { return component_; }
  Smp::Int64 GetLowerLimit() const noexcept override { return lower_; }

 private:
  const Smp::IComponent* component_;
  Smp::Int64 lower_;
};

struct ContainerAtLowerLimit final : AtLowerLimit<Smp::CannotDelete> {
  using AtLowerLimit::AtLowerLimit;
  Smp::String8 GetContainerName() const noexcept override { return GetSender()->GetName(); }
};

struct ReferenceAtLowerLimit final : AtLowerLimit<Smp::CannotRemove> {
  using AtLowerLimit::AtLowerLimit;
  Smp::String8 GetReferenceName() const noexcept override { return GetSender()->GetName(); }
};

class WrongFieldValue final : public ProbeException<Smp::InvalidFieldValue> {
 public:
  WrongFieldValue(const Smp::IObject* sender, const Smp::AnySimple& value)
      : ProbeException(sender, "InvalidFieldValue", "the value is of another type"),
        value_(value) {}
  Smp::AnySimple GetInvalidFieldValue() const noexcept override { return value_; }

 private:
  Smp::AnySimple value_;
};

// Serves the two exceptions about a dataflow field and its target.
template <class Interface>
class BadConnection final : public ProbeException<Interface> {
 public:
  BadConnection(const char* name, const char* message, const Smp::IDataflowField* source,
                const Smp::IField* target)
      : ProbeException<Interface>(source, name, message), source_(source), target_(target) {}
  const Smp::IDataflowField* GetSource() const noexcept override { return source_; }
  const Smp::IField* GetTarget() const noexcept override { return target_; }

 private:
  const Smp::IDataflowField* source_;
  const Smp::IField* target_;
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
