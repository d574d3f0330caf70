# 100 km/h, with no GNT, signal or station.
format: 1
from_km: 0
to_km: 12
speeds:
  - {km: 0, rs: 100}
