# An invented branch line without GNT. Only its middle, with the ramp, has GSM-R.
format: 1
name: Mühlgrund – Steigfuß – Hochstett – Endlingen
from_km: 0.0
to_km: 16.0
speeds:
  - {km: 0.0, rs: 60}
  - {km: 1.6, rs: 80}
gradients:
  - {km: 0.0, permille: 0}
  - {km: 5.6, permille: 18}
  - {km: 8.0, permille: 0}
  - {km: 10.0, permille: -3}
  - {km: 12.6, permille: 0}
curves:
  - {km: 0.7, radius: 450}
  - {km: 1.1, radius: 0}
  - {km: 2.2, radius: -600}
  - {km: 2.7, radius: 0}
  - {km: 3.6, radius: 700}
  - {km: 4.1, radius: 0}
  - {km: 5.9, radius: -500}
  - {km: 6.5, radius: 500}
  - {km: 7.2, radius: 0}
  - {km: 9.6, radius: -700}
  - {km: 10.2, radius: 0}
  - {km: 11.4, radius: 600}
  - {km: 11.9, radius: 0}
  - {km: 14.0, radius: -650}
  - {km: 14.6, radius: 0}
stations:
  - {km: 0.4, name: Bf Mühlgrund}
  - {km: 5.2, name: Bf Steigfuß}
  - {km: 8.6, name: Bf Hochstett}
  - {km: 13.2, name: Bf Endlingen}
radio: {from_km: 1.5, to_km: 12.0}
scenery:
  tracks: 1
  electrified: false
  rails: jointed
  landscape:
    - {km: 0.0, kind: valley}
    - {km: 5.5, kind: hills}
    - {km: 9.2, kind: forest}
    - {km: 12.2, kind: farmland}
  structures:
    - {km: 2.3, to_km: 2.8, kind: cutting}
    - {km: 3.6, to_km: 3.8, kind: embankment}
    - {km: 3.8, to_km: 3.86, kind: bridge}
    - {km: 3.86, to_km: 4.1, kind: embankment}
    - {km: 6.0, to_km: 6.6, kind: cutting}
    - {km: 6.9, to_km: 7.05, kind: embankment, height_m: 9}
    - {km: 7.05, to_km: 7.2, kind: bridge, height_m: 18}
    - {km: 7.2, to_km: 7.4, kind: embankment, height_m: 9}
    - {km: 10.4, to_km: 10.55, kind: cutting}
    - {km: 10.55, to_km: 10.75, kind: tunnel}
    - {km: 10.75, to_km: 10.9, kind: cutting}
