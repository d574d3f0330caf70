format: 1
from_km: 0
to_km: 9
speeds:
  - {km: 0, rs: 120, es: 150}
datapoints:
  - {km: 0.5, kind: group}
  - {km: 3.0, kind: single}
  - {km: 7.5, kind: group}
magnets:
  - {km: 1.0, hz: 1000, permanent_restriction: true}
  - {km: 2.5, hz: 1000}
