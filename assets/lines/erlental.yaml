# An invented valley line with rising kilometres. The GNT has a gap through the
# junction at Talheim. The tightest radius of each section follows from its 2a
# speed: r = 11.8 · v² / 280, for cant and cant deficiency of 280 mm together.
format: 1
name: Erlenau – Talheim – Hohenbrack
from_km: 0.0
to_km: 32.0
speeds:
  - {km: 0.0, rs: 40}
  - {km: 0.9, rs: 110, es: 140}
  - {km: 5.0, rs: 80, es: 100}
  - {km: 5.6, rs: 100, es: 120}
  - {km: 6.9, rs: 100}
  - {km: 8.5, rs: 110, es: 130}
  - {km: 16.5, rs: 120, es: 150}
  - {km: 19.6, rs: 70, es: 90}
  - {km: 20.2, rs: 130, es: 160}
  - {km: 26.2, rs: 90, es: 110}
  - {km: 27.1, rs: 120, es: 150}
  - {km: 30.2, rs: 100}
  - {km: 31.3, rs: 60}
gradients:
  - {km: 0.0, permille: 0}
  - {km: 0.9, permille: -4}
  - {km: 3.6, permille: 2}
  - {km: 5.8, permille: 5}
  - {km: 7.2, permille: 0}
  - {km: 8.6, permille: -5}
  - {km: 12.4, permille: -3}
  - {km: 15.4, permille: 0}
  - {km: 17.0, permille: 6}
  - {km: 20.4, permille: -2}
  - {km: 23.5, permille: 0}
  - {km: 24.6, permille: 8}
  - {km: 28.0, permille: 11}
  - {km: 31.0, permille: 0}
curves:
  - {km: 0.6, radius: 900}
  - {km: 0.8, radius: 0}
  - {km: 1.45, radius: -620}
  - {km: 1.95, radius: 0}
  - {km: 2.2, radius: 540}
  - {km: 2.75, radius: -700}
  - {km: 3.2, radius: 0}
  - {km: 3.5, radius: 520}
  - {km: 3.85, radius: 0}
  - {km: 4.3, radius: -900}
  - {km: 4.7, radius: 0}
  - {km: 5.05, radius: 280}
  - {km: 5.3, radius: -290}
  - {km: 5.55, radius: 0}
  - {km: 5.9, radius: 450}
  - {km: 6.3, radius: -520}
  - {km: 6.65, radius: 0}
  - {km: 8.7, radius: 800}
  - {km: 9.0, radius: 0}
  - {km: 9.3, radius: -540}
  - {km: 9.8, radius: 0}
  - {km: 10.1, radius: 560}
  - {km: 10.7, radius: -650}
  - {km: 11.2, radius: 0}
  - {km: 12.0, radius: 520}
  - {km: 12.5, radius: 0}
  - {km: 12.8, radius: -580}
  - {km: 13.4, radius: 700}
  - {km: 13.9, radius: 0}
  - {km: 14.3, radius: -530}
  - {km: 14.8, radius: 0}
  - {km: 16.8, radius: 640}
  - {km: 17.4, radius: 0}
  - {km: 17.8, radius: -620}
  - {km: 18.4, radius: 0}
  - {km: 19.65, radius: 220}
  - {km: 19.9, radius: -230}
  - {km: 20.15, radius: 0}
  - {km: 20.9, radius: 760}
  - {km: 21.6, radius: 0}
  - {km: 22.1, radius: -730}
  - {km: 22.9, radius: 0}
  - {km: 24.7, radius: 900}
  - {km: 25.3, radius: 0}
  - {km: 26.25, radius: -350}
  - {km: 26.65, radius: 360}
  - {km: 27.05, radius: 0}
  - {km: 27.7, radius: -630}
  - {km: 28.3, radius: 0}
  - {km: 28.8, radius: 680}
  - {km: 29.5, radius: 0}
  - {km: 30.3, radius: -480}
  - {km: 30.7, radius: 0}
stations:
  - {km: 0.25, name: Bf Erlenau}
  - {km: 7.8, name: Bf Talheim}
  - {km: 11.6, name: Hp Weidenfurt, halt: true}
  - {km: 15.9, name: Bf Oberlauter}
  - {km: 24.0, name: Bf Kirchsteig}
  - {km: 31.75, name: Bf Hohenbrack}
signals:
  - {km: 7.4, name: A 1, points_m: 700}
  - {km: 15.5, name: A 2, points_m: 700}
  - {km: 23.6, name: A 3, points_m: 700}
  - {km: 31.3, name: A 4, points_m: 700}
datapoints:
  - {km: 1.25, kind: group}
  - {km: 2.5, kind: single}
  - {km: 3.7, kind: group}
  - {km: 5.45, kind: single}
  - {km: 6.9, kind: group, last: true}
  - {km: 9.1, kind: group}
  - {km: 10.9, kind: single}
  - {km: 12.6, kind: group}
  - {km: 14.5, kind: single}
  - {km: 16.3, kind: group}
  - {km: 18.1, kind: group}
  - {km: 20.0, kind: single}
  - {km: 21.7, kind: group}
  - {km: 23.2, kind: single}
  - {km: 24.8, kind: group}
  - {km: 26.9, kind: single}
  - {km: 28.6, kind: group}
  - {km: 30.5, kind: group, last: true}
magnets: auto
scenery:
  tracks: 1
  electrified: false
  rails: welded
  landscape:
    - {km: 0.0, kind: valley}
    - {km: 6.8, kind: farmland}
    - {km: 8.8, kind: valley}
    - {km: 21.0, kind: farmland}
    - {km: 24.5, kind: hills}
  structures:
    - {km: 1.9, to_km: 2.05, kind: embankment}
    - {km: 2.05, to_km: 2.13, kind: bridge}
    - {km: 2.13, to_km: 2.3, kind: embankment}
    - {km: 2.8, to_km: 3.3, kind: cutting}
    - {km: 5.1, to_km: 5.25, kind: embankment}
    - {km: 5.25, to_km: 5.36, kind: bridge}
    - {km: 5.36, to_km: 5.5, kind: embankment}
    - {km: 12.7, to_km: 12.9, kind: embankment}
    - {km: 12.9, to_km: 13.0, kind: bridge}
    - {km: 13.0, to_km: 13.3, kind: embankment}
    - {km: 13.45, to_km: 13.55, kind: cutting}
    - {km: 13.55, to_km: 13.8, kind: tunnel}
    - {km: 13.8, to_km: 13.9, kind: cutting}
    - {km: 17.0, to_km: 17.5, kind: cutting}
    - {km: 19.7, to_km: 19.85, kind: embankment}
    - {km: 19.85, to_km: 19.95, kind: bridge}
    - {km: 19.95, to_km: 20.1, kind: embankment}
    - {km: 24.6, to_km: 25.0, kind: cutting}
    - {km: 27.3, to_km: 27.5, kind: cutting}
    - {km: 27.5, to_km: 28.0, kind: tunnel}
    - {km: 28.0, to_km: 28.15, kind: cutting}
