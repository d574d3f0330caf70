# No GNT. Lf 6 announces 70 km/h at km 1, 80 at km 5, 90 at km 9, and 100 at km 13.
format: 1
from_km: 0
to_km: 16
speeds:
  - {km: 0, rs: 140}
  - {km: 2, rs: 70}
  - {km: 3, rs: 140}
  - {km: 6, rs: 80}
  - {km: 7, rs: 140}
  - {km: 10, rs: 90}
  - {km: 11, rs: 140}
  - {km: 14, rs: 100}
magnets: auto
