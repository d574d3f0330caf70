# An invented GNT line whose stations are fully signalled: H/V signals as far as Aubrunn, Ks signals beyond.
format: 1
name: Lindach – Aubrunn – Kaltenfels
from_km: 18.0
to_km: 36.0
speeds:
  - {km: 18.0, rs: 110}
  - {km: 18.3, rs: 110, es: 140}
  - {km: 35.0, rs: 110}
gradients:
  - {km: 18.0, permille: 0}
  - {km: 20.9, permille: -3}
  - {km: 22.0, permille: 0}
  - {km: 24.1, permille: -4}
  - {km: 25.2, permille: 0}
  - {km: 28.5, permille: 2}
  - {km: 32.0, permille: 0}
curves:
  - {km: 21.0, radius: 540}
  - {km: 21.4, radius: 0}
  - {km: 22.15, radius: -620}
  - {km: 22.45, radius: 0}
  - {km: 24.3, radius: 530}
  - {km: 24.9, radius: 0}
  - {km: 25.8, radius: -560}
  - {km: 26.4, radius: 0}
  - {km: 28.4, radius: 600}
  - {km: 28.9, radius: 0}
  - {km: 30.9, radius: -520}
  - {km: 31.4, radius: 0}
  - {km: 34.2, radius: 640}
  - {km: 34.8, radius: 0}
stations:
  - {km: 20.3, name: Bf Lindach}
  - {km: 23.6, name: Bf Aubrunn}
  - {km: 25.4, name: Hp Erlbruch, halt: true}
  - {km: 33.6, name: Bf Kaltenfels}
signals:
  - {km: 19.5, name: A, kind: entry}
  - {km: 20.5, name: N 1, kind: exit, zs3: 60, points_m: 300}
  - {km: 23.0, name: F, kind: entry, zs3: 50, repeater_m: 350}
  - {km: 23.8, name: P 2, kind: exit, points_m: 200}
  - {km: 28.0, name: Sbk 11, system: ks}
  - {km: 30.5, name: Sbk 13, system: ks}
  - {km: 32.8, name: 31 A, kind: entry, system: ks, zs3: 80, repeater_m: 350}
  - {km: 33.8, name: 31 N 1, kind: exit, system: ks, zs3: 60}
datapoints:
  - {km: 18.3, kind: group}
  - {km: 20.9, kind: group}
  - {km: 21.5, kind: group}
  - {km: 24.05, kind: group}
  - {km: 25.7, kind: group}
  - {km: 26.4, kind: group}
  - {km: 28.7, kind: group}
  - {km: 31.0, kind: group}
  - {km: 34.2, kind: group}
  - {km: 35.0, kind: group, last: true}
magnets: auto
scenery:
  tracks: 1
  electrified: false
  rails: welded
  landscape:
    - {km: 18.0, kind: farmland}
    - {km: 24.2, kind: valley}
    - {km: 28.5, kind: forest}
    - {km: 32.0, kind: hills}
