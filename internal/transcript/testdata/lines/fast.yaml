# 160 km/h in both columns, with track coils, and no GNT beyond km 4.
format: 1
from_km: 0
to_km: 12
speeds:
  - {km: 0, rs: 160}
datapoints:
  - {km: 0.5, kind: coil}
  - {km: 4.0, kind: coil, last: true}
