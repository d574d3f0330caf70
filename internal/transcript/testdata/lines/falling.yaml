# Falling kilometres. The first restriction lies at the foot of a descent, the
# second at the top of a climb, the third 300 m after a descent has ended.
format: 1
from_km: 50
to_km: 36
speeds:
  - {km: 50, rs: 120, es: 150}
  - {km: 47, rs: 80, es: 100}
  - {km: 46.5, rs: 120, es: 150}
  - {km: 43, rs: 80, es: 100}
  - {km: 42.5, rs: 120, es: 150}
  - {km: 39, rs: 80, es: 100}
gradients:
  - {km: 50, permille: -20}
  - {km: 46, permille: 20}
  - {km: 42, permille: -20}
  - {km: 39.3, permille: 0}
datapoints: auto
