# A data point 500 m ahead of a restriction.
format: 1
from_km: 20
to_km: 28
speeds:
  - {km: 20, rs: 120, es: 150}
  - {km: 22, rs: 80, es: 100}
  - {km: 23, rs: 120, es: 150}
datapoints:
  - {km: 20.3, kind: single}
  - {km: 20.5, kind: group}
  - {km: 21.5, kind: single}
  - {km: 23.5, kind: group}
