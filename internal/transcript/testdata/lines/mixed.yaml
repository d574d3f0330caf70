format: 1
from_km: 0
to_km: 9
speeds:
  - {km: 0, rs: 120, es: 150}
datapoints:
  - {km: 0.5, kind: coil}
  - {km: 3.0, kind: coil}
  - {km: 4.0, kind: group}
  - {km: 8.0, kind: group, last: true}
