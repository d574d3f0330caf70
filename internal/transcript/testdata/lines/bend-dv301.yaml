# As bend.yaml, with Lf 4 and Lf 5.
format: 1
from_km: 20
to_km: 34
speed_boards: lf4-dv301
speeds:
  - {km: 20, rs: 120, es: 150}
  - {km: 26, rs: 80, es: 100}
  - {km: 27, rs: 120, es: 150}
datapoints:
  - {km: 20.3, kind: single}
  - {km: 20.5, kind: group}
  - {km: 22.0, kind: single}
  - {km: 24.0, kind: single}
  - {km: 24.5, kind: group}
  - {km: 27.02, kind: single}
  - {km: 29.0, kind: group}
  - {km: 32.0, kind: group, last: true}
