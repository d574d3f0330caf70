format: 1
from_km: 0
to_km: 14
speeds:
  - {km: 0, rs: 120, es: 150}
  - {km: 9, rs: 80, es: 100}
  - {km: 9.5, rs: 120, es: 150}
datapoints:
  - {km: 0.5, kind: coil}
  - {km: 2.0, kind: coil}
  - {km: 4.5, kind: coil}
  - {km: 7.0, kind: coil}
  - {km: 11.0, kind: coil}
