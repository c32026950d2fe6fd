// The IObject part of a probe and of its members.
#pragma once

#include "convert.h"

namespace smpc {

class Named : public virtual Smp::IObject {
 public:
  Named(Session& session, const char* name, const char* description, Smp::IObject* parent)
      : session_(session),
        name_(text_or_empty(name)),
        description_(text_or_empty(description)),
        parent_(parent) {
    // The address may have been that of an object that the simulator deleted unseen.
    if (Objects::knows(this)) Objects::retire(Objects::of(this));
  }
  ~Named() noexcept override { Objects::retire(Objects::of(this)); }

  Smp::String8 GetName() const override { return name_.c_str(); }
  Smp::String8 GetDescription() const override { return description_.c_str(); }
  Smp::IObject* GetParent() const override { return parent_; }

  Session& session() const { return session_; }

 private:
  Session& session_;
  const std::string name_;
  const std::string description_;
  Smp::IObject* const parent_;
};

}  // namespace smpc
