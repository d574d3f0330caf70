# An invented line into Germany. grenztal-west is the same line the other way.
format: 1
name: Valbrune – Grenze – Auental
from_km: 22.0
to_km: 10.0
speeds:
  - {km: 22.0, rs: 120}
  - {km: 18.6, rs: 100}
gradients:
  - {km: 22.0, permille: 2}
  - {km: 17.5, permille: 0}
  - {km: 14.0, permille: -2}
  - {km: 11.5, permille: 0}
curves:
  - {km: 17.8, radius: 850}
  - {km: 17.2, radius: 0}
  - {km: 16.5, radius: -1000}
  - {km: 15.9, radius: 0}
  - {km: 13.6, radius: 1100}
  - {km: 13.0, radius: 0}
  - {km: 11.8, radius: -900}
  - {km: 11.2, radius: 0}
stations:
  - {km: 21.6, name: Valbrune}
  - {km: 17.0, name: Pont-du-Val, halt: true}
  - {km: 13.8, name: Hp Zollhaus, halt: true}
  - {km: 10.3, name: Bf Auental}
signals:
  - {km: 10.9, name: F, system: ks}
border: {km: 15.0, into: germany}
scenery:
  tracks: 2
  electrified: true
  rails: welded
  landscape:
    - {km: 22.0, kind: hills}
    - {km: 18.0, kind: valley}
    - {km: 14.0, kind: farmland}
  structures:
    - {km: 19.9, to_km: 19.2, kind: cutting, height_m: 8}
    - {km: 15.2, to_km: 14.93, kind: embankment}
    - {km: 14.93, to_km: 14.75, kind: bridge, height_m: 7}
    - {km: 14.75, to_km: 14.5, kind: embankment}
  crossings: [{km: 20.6}, {km: 16.2}, {km: 12.9}]
