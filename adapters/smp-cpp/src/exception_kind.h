// The standard's exception classes.
#pragma once

#include <Smp/Exception.h>

namespace smpc {

// The most derived standard class that a model could catch `exception` as. GetName() plays no
// part: a handler matches types.
const char* exception_kind(const Smp::Exception& exception);

}  // namespace smpc
