# No GNT.
format: 1
from_km: 0
to_km: 20
speeds:
  - {km: 0, rs: 250}
