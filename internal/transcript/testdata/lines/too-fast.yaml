# Column 2b gives more than a tilting train may run.
format: 1
from_km: 0
to_km: 9
speeds:
  - {km: 0, rs: 140, es: 200}
datapoints:
  - {km: 0.5, kind: group}
  - {km: 4.5, kind: group}
