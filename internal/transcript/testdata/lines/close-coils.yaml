# The coil at km 2.6 lies within the release curve that a silent one at km 2 begins.
format: 1
from_km: 0
to_km: 8
speeds:
  - {km: 0, rs: 120, es: 150}
datapoints:
  - {km: 0.5, kind: coil}
  - {km: 2.0, kind: coil}
  - {km: 2.6, kind: coil}
  - {km: 6.0, kind: coil}
