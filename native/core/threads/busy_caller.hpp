// Callers that compute at the same time leave fewer cores for the pool's helpers.
#pragma once

namespace aocl {

/// Until the end of the scope, this thread counts as using a core. Other callers then ask only as
/// many helpers as there are cores left. More would only take turns with them, and with the event
/// loop.
class BusyCaller {
 public:
  BusyCaller();
  ~BusyCaller();
  BusyCaller(const BusyCaller&) = delete;
  BusyCaller& operator=(const BusyCaller&) = delete;
};

}  // namespace aocl
