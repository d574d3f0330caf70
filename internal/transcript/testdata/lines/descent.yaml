# No GNT. The distant signal is at km 3.
format: 1
from_km: 0
to_km: 7
speeds:
  - {km: 0, rs: 160}
gradients:
  - {km: 0, permille: -12}
signals:
  - {km: 4.0, name: A}
