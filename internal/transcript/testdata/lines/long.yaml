# The data points at km 2 and km 28 are each followed by a group that can admit the train again.
format: 1
from_km: 0
to_km: 32
speeds:
  - {km: 0, rs: 130, es: 160}
datapoints:
  - {km: 0.1, kind: group}
  - {km: 2.0, kind: group}
  - {km: 3.5, kind: group}
  - {km: 7.5, kind: group}
  - {km: 11.5, kind: group}
  - {km: 15.5, kind: group}
  - {km: 19.5, kind: group}
  - {km: 23.5, kind: group}
  - {km: 26.5, kind: group}
  - {km: 28.0, kind: group}
  - {km: 29.5, kind: group}
  - {km: 31.9, kind: group}
