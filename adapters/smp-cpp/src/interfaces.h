// The standard's interfaces, by name.
#pragma once

#include <Smp/IObject.h>

#include <string>

namespace smpc {

bool implements(const Smp::IObject& object, const std::string& interface_name);

}  // namespace smpc
