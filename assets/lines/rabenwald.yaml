# An invented line down from the hills, with falling kilometres. The tightest
# radius of each section follows from its 2a speed, as on erlental.yaml.
format: 1
name: Rabenhöhe – Tannbrück – Mühlwehr
from_km: 84.0
to_km: 56.0
speeds:
  - {km: 84.0, rs: 60}
  - {km: 83.4, rs: 120, es: 150}
  - {km: 74.6, rs: 110, es: 140}
  - {km: 72.4, rs: 120, es: 150}
  - {km: 67.2, rs: 100, es: 120}
  - {km: 66.4, rs: 130, es: 160}
  - {km: 62.0, rs: 80, es: 100}
  - {km: 61.2, rs: 110, es: 140}
  - {km: 58.4, rs: 90, es: 110}
  - {km: 56.7, rs: 60}
gradients:
  - {km: 84.0, permille: 0}
  - {km: 83.3, permille: -8}
  - {km: 80.4, permille: -3}
  - {km: 78.4, permille: 0}
  - {km: 77.5, permille: -6}
  - {km: 74.8, permille: 3}
  - {km: 73.4, permille: 0}
  - {km: 72.3, permille: -7}
  - {km: 69.6, permille: -2}
  - {km: 66.0, permille: 4}
  - {km: 64.0, permille: -12.5}
  - {km: 60.8, permille: 0}
  - {km: 59.6, permille: -9}
  - {km: 57.0, permille: 0}
curves:
  - {km: 83.1, radius: -700}
  - {km: 82.6, radius: 0}
  - {km: 82.3, radius: 640}
  - {km: 81.7, radius: 0}
  - {km: 81.3, radius: -620}
  - {km: 80.7, radius: 680}
  - {km: 80.1, radius: 0}
  - {km: 79.6, radius: -750}
  - {km: 79.0, radius: 610}
  - {km: 78.5, radius: 0}
  - {km: 77.4, radius: -660}
  - {km: 76.8, radius: 0}
  - {km: 76.3, radius: 630}
  - {km: 75.6, radius: -800}
  - {km: 75.1, radius: 0}
  - {km: 74.5, radius: 520}
  - {km: 74.0, radius: -540}
  - {km: 73.5, radius: 0}
  - {km: 72.2, radius: 650}
  - {km: 71.6, radius: 0}
  - {km: 71.2, radius: -620}
  - {km: 70.5, radius: 700}
  - {km: 69.9, radius: 0}
  - {km: 69.4, radius: -640}
  - {km: 68.8, radius: 0}
  - {km: 68.1, radius: 900}
  - {km: 67.6, radius: 0}
  - {km: 67.15, radius: -430}
  - {km: 66.8, radius: 440}
  - {km: 66.45, radius: 0}
  - {km: 65.7, radius: -740}
  - {km: 65.0, radius: 0}
  - {km: 64.2, radius: 780}
  - {km: 63.4, radius: 0}
  - {km: 61.95, radius: -280}
  - {km: 61.6, radius: 290}
  - {km: 61.25, radius: 0}
  - {km: 59.7, radius: -530}
  - {km: 59.1, radius: 0}
  - {km: 58.35, radius: 350}
  - {km: 57.9, radius: -380}
  - {km: 57.4, radius: 0}
stations:
  - {km: 83.75, name: Bf Rabenhöhe}
  - {km: 78.0, name: Hp Köhlersgrund, halt: true}
  - {km: 72.9, name: Bf Tannbrück}
  - {km: 64.6, name: Hp Schieferbach, halt: true}
  - {km: 60.2, name: Bf Lauterwies}
  - {km: 56.25, name: Bf Mühlwehr}
signals:
  - {km: 73.35, name: 41 F, system: ks, points_m: 700}
  - {km: 60.6, name: 42 F, system: ks, points_m: 700}
  - {km: 56.7, name: 43 F, system: ks, points_m: 700}
datapoints: auto
magnets: auto
scenery:
  tracks: 2
  electrified: true
  rails: welded
  landscape:
    - {km: 84.0, kind: hills}
    - {km: 81.5, kind: forest}
    - {km: 73.6, kind: hills}
    - {km: 71.0, kind: forest}
    - {km: 62.5, kind: valley}
  structures:
    - {km: 82.7, to_km: 82.5, kind: cutting}
    - {km: 82.5, to_km: 82.0, kind: tunnel}
    - {km: 82.0, to_km: 81.85, kind: cutting}
    - {km: 80.3, to_km: 80.1, kind: embankment, height_m: 10}
    - {km: 80.1, to_km: 79.85, kind: bridge, height_m: 24}
    - {km: 79.85, to_km: 79.65, kind: embankment, height_m: 10}
    - {km: 77.2, to_km: 76.6, kind: cutting}
    - {km: 71.7, to_km: 71.55, kind: cutting}
    - {km: 71.55, to_km: 71.25, kind: tunnel}
    - {km: 71.25, to_km: 71.1, kind: cutting}
    - {km: 69.6, to_km: 69.4, kind: embankment}
    - {km: 69.4, to_km: 69.25, kind: bridge}
    - {km: 69.25, to_km: 69.0, kind: embankment}
    - {km: 65.6, to_km: 65.1, kind: cutting}
    - {km: 64.1, to_km: 63.95, kind: cutting}
    - {km: 63.95, to_km: 63.45, kind: tunnel}
    - {km: 63.45, to_km: 63.3, kind: cutting}
    - {km: 59.2, to_km: 59.0, kind: embankment}
    - {km: 59.0, to_km: 58.9, kind: bridge}
    - {km: 58.9, to_km: 58.7, kind: embankment}
