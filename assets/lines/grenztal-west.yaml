# An invented line out of Germany. grenztal-ost is the same line the other way.
format: 1
name: Auental – Grenze – Valbrune
from_km: 10.0
to_km: 22.0
speeds:
  - {km: 10.0, rs: 100}
  - {km: 18.6, rs: 120}
gradients:
  - {km: 10.0, permille: 0}
  - {km: 11.5, permille: 2}
  - {km: 14.0, permille: 0}
  - {km: 17.5, permille: -2}
curves:
  - {km: 11.2, radius: 900}
  - {km: 11.8, radius: 0}
  - {km: 13.0, radius: -1100}
  - {km: 13.6, radius: 0}
  - {km: 15.9, radius: 1000}
  - {km: 16.5, radius: 0}
  - {km: 17.2, radius: -850}
  - {km: 17.8, radius: 0}
stations:
  - {km: 10.3, name: Bf Auental}
  - {km: 13.8, name: Hp Zollhaus, halt: true}
  - {km: 17.0, name: Pont-du-Val, halt: true}
  - {km: 21.6, name: Valbrune}
signals:
  - {km: 12.4, name: Sbk 3, system: ks}
border: {km: 15.0, into: abroad, acknowledge_ahead: true}
scenery:
  tracks: 2
  electrified: true
  rails: welded
  landscape:
    - {km: 10.0, kind: farmland}
    - {km: 14.0, kind: valley}
    - {km: 18.0, kind: hills}
  structures:
    - {km: 14.5, to_km: 14.75, kind: embankment}
    - {km: 14.75, to_km: 14.93, kind: bridge, height_m: 7}
    - {km: 14.93, to_km: 15.2, kind: embankment}
    - {km: 19.2, to_km: 19.9, kind: cutting, height_m: 8}
  crossings: [{km: 12.9}, {km: 16.2}, {km: 20.6}]
