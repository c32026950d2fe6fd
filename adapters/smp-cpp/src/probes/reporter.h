// What probes and factories share: they tell the toolkit of each call, and throw if it says so.
#pragma once

#include "probes/named.h"

namespace smpc {

class Reporter : public Named {
 public:
  Reporter(Session& session, const SmpcProbeSpec& spec);

  // `call` holds the members that belong to this kind. Returns the result that the toolkit set.
  SmpcObject* report(SmpcCallKind kind, SmpcProbeCall call = {}) const;

 protected:
  void report_destruction() const noexcept;

 private:
  void call_toolkit(SmpcCallKind kind, SmpcProbeCall& call) const;

  const SmpcProbeCallback callback_;
  void* const context_;
};

}  // namespace smpc
