// Fields that a probe implements itself.
#pragma once

#include "probes/members.h"

namespace smpc {

class OwnField : public Member, public virtual Smp::ISimpleField {
 public:
  using Member::Member;

  Smp::ViewKind GetView() const override { return Smp::ViewKind::VK_All; }
  Smp::Bool IsState() const override { return true; }
  Smp::Bool IsInput() const override { return false; }
  Smp::Bool IsOutput() const override { return false; }
  Smp::PrimitiveTypeKind GetPrimitiveTypeKind() const override { return primitive_; }

  const Smp::Publication::IType* GetType() const override {
    const auto* registry = session().simulator().GetTypeRegistry();
    return registry ? registry->GetType(primitive_) : nullptr;
  }

  Smp::AnySimple GetValue() const override {
    const Content now = content();
    return any_of({static_cast<SmpcPrimitiveKind>(primitive_), now.integer, now.real,
                   now.text.c_str()});
  }

  void SetValue(Smp::AnySimple any) override {
    if (any.type != primitive_) throw WrongFieldValue(this, any);
    const SmpcValue value = view_of(any);
    set_content({value.integer, value.real, text_or_empty(value.text)});
  }

  void Store(Smp::IStorageWriter* writer) override {
    Content now = content();
    now.integer = is_text() ? static_cast<int64_t>(now.text.size()) : now.integer;
    writer->Store(number_in(now), sizeof(int64_t));
    if (!now.text.empty()) writer->Store(now.text.data(), now.text.size());
  }

  void Restore(Smp::IStorageReader* reader) override {
    Content stored{};
    reader->Restore(number_in(stored), sizeof(int64_t));
    if (is_text() && stored.integer != 0) {
      constexpr int64_t longest_text = 1 << 24;
      if (stored.integer < 0 || stored.integer > longest_text) {
        throw ProbeException<Smp::CannotRestore>(this, "CannotRestore", "the length is corrupt");
      }
      stored.text.resize(static_cast<size_t>(stored.integer));
      reader->Restore(stored.text.data(), stored.text.size());
    }
    set_content(std::move(stored));
  }

 private:
  struct Content {
    int64_t integer;
    double real;
    std::string text;
  };

  bool is_text() const { return primitive_ == Smp::PrimitiveTypeKind::PTK_String8; }

  void* number_in(Content& content) const {
    const bool is_real = primitive_ == Smp::PrimitiveTypeKind::PTK_Float32 ||
                         primitive_ == Smp::PrimitiveTypeKind::PTK_Float64;
    return is_real ? static_cast<void*>(&content.real) : &content.integer;
  }

  Content content() const {
    const std::lock_guard lock(mutex_);
    return content_;
  }

  void set_content(Content content) {
    const std::lock_guard lock(mutex_);
    content_ = std::move(content);
  }

  mutable std::mutex mutex_;
  Content content_{};
};

class DataflowField final : public OwnField, public virtual Smp::IDataflowField {
 public:
  using OwnField::OwnField;

  Smp::Bool IsOutput() const override { return true; }

  void SetValue(Smp::AnySimple any) override {
    OwnField::SetValue(any);
    Push();
  }

  void Connect(Smp::IField* target) override {
    auto* simple = dynamic_cast<Smp::ISimpleField*>(target);
    // An output is no target, which also rules out a loop that would push for ever.
    if (!simple || simple->GetPrimitiveTypeKind() != primitive_ ||
        (simple->IsOutput() && !simple->IsInput())) {
      throw BadConnection<Smp::InvalidTarget>(
          "InvalidTarget", "the target is an output or of another type", this, target);
    }
    if (targets_.contains(simple)) {
      throw BadConnection<Smp::FieldAlreadyConnected>(
          "FieldAlreadyConnected", "the target is already connected", this, target);
    }
    targets_.add(simple);
    Push();
  }

  void Push() override {
    targets_.for_each([&](Smp::ISimpleField& target) { target.SetValue(GetValue()); });
  }

 private:
  Peers<Smp::ISimpleField> targets_;
};

}  // namespace smpc
