# No GNT. The distant signal is at km 2, and the points area ends at km 3.3.
format: 1
from_km: 0
to_km: 8
speeds:
  - {km: 0, rs: 120}
signals:
  - {km: 3.0, name: A}
stations:
  - {km: 1.2, name: Halt, halt: true}
  - {km: 4.0, name: Bahnhof}
  - {km: 7.0, name: Ende}
