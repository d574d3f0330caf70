# No GNT. The platform runs from km 3.49 to 3.71. The distant signal of N is on the mast of A, and that of Sbk 7 on the mast of Sbk 5.
format: 1
from_km: 0
to_km: 12
speeds:
  - {km: 0, rs: 120}
stations:
  - {km: 3.6, name: Bahnhof}
signals:
  - {km: 3.0, name: A, kind: entry, zs3: 60, repeater_m: 300}
  - {km: 3.9, name: N, kind: exit, zs3: 50, points_m: 200}
  - {km: 6.0, name: Sbk 3, zs3: 90}
  - {km: 8.0, name: Sbk 5}
  - {km: 9.5, name: Sbk 7, distant_m: 1500}
  - {km: 11.5, name: Bk, kind: junction, zs3: 30}
