# An invented line without GNT, for the PZB: H/V signals as far as Wacholderfeld, Ks signals beyond.
format: 1
name: Sandkrug West – Wacholderfeld – Immenrode
from_km: 40.0
to_km: 60.0
speeds:
  - {km: 40.0, rs: 60}
  - {km: 41.0, rs: 120}
  - {km: 59.2, rs: 60}
gradients:
  - {km: 40.0, permille: 0}
  - {km: 41.2, permille: -2}
  - {km: 44.0, permille: 0}
  - {km: 47.5, permille: 2}
  - {km: 50.0, permille: 0}
  - {km: 55.0, permille: -3}
  - {km: 58.5, permille: 0}
curves:
  - {km: 41.3, radius: 1100}
  - {km: 41.8, radius: 0}
  - {km: 42.9, radius: -1500}
  - {km: 43.3, radius: 0}
  - {km: 46.2, radius: 900}
  - {km: 46.8, radius: 0}
  - {km: 49.9, radius: -1000}
  - {km: 50.5, radius: 0}
  - {km: 53.4, radius: 1200}
  - {km: 54.0, radius: 0}
  - {km: 56.4, radius: -900}
  - {km: 57.0, radius: 0}
stations:
  - {km: 40.25, name: Bf Sandkrug West}
  - {km: 45.0, name: Bf Schnuckenau}
  - {km: 48.3, name: Hp Findling, halt: true}
  - {km: 52.9, name: Bf Wacholderfeld}
  - {km: 59.7, name: Bf Immenrode}
signals:
  - {km: 44.5, name: A, points_m: 800}
  - {km: 49.1, name: Sbk 7}
  - {km: 52.4, name: 21 A, system: ks, points_m: 800}
  - {km: 55.9, name: Sbk 23, system: ks}
  - {km: 59.2, name: 25 A, system: ks, points_m: 700}
scenery:
  tracks: 1
  electrified: false
  rails: jointed
  landscape:
    - {km: 40.0, kind: heath}
    - {km: 46.0, kind: forest}
    - {km: 47.5, kind: heath}
    - {km: 57.5, kind: farmland}
