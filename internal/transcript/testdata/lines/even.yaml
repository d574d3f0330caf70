# 80 km/h in column 2a and 100 in column 2b, from end to end.
format: 1
from_km: 0
to_km: 12
speeds:
  - {km: 0, rs: 80, es: 100}
datapoints:
  - {km: 0.1, kind: group}
  - {km: 4.0, kind: group}
  - {km: 8.0, kind: group}
  - {km: 11.9, kind: group}
