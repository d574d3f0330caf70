# No GNT. Lf 4 announces 70 km/h at km 1.
format: 1
from_km: 0
to_km: 4
speed_boards: lf4-dv301
speeds:
  - {km: 0, rs: 140}
  - {km: 2, rs: 70}
magnets: auto
