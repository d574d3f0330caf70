# An invented lowland line with the older equipment: Lf 4 and Lf 5 boards, and
# track coils as far as km 109, where balises take over.
format: 1
name: Torfhagen – Moorbach – Seelitz Nord
from_km: 100.0
to_km: 130.0
speed_boards: lf4-dv301
speeds:
  - {km: 100.0, rs: 40}
  - {km: 100.8, rs: 110, es: 140}
  - {km: 113.6, rs: 70, es: 90}
  - {km: 114.1, rs: 110, es: 140}
  - {km: 116.3, rs: 100, es: 120}
  - {km: 117.0, rs: 120, es: 150}
  - {km: 119.5, rs: 160}
  - {km: 127.6, rs: 120}
  - {km: 129.2, rs: 60}
gradients:
  - {km: 100.0, permille: 0}
  - {km: 100.9, permille: -3}
  - {km: 104.2, permille: 0}
  - {km: 106.0, permille: -2}
  - {km: 110.4, permille: 1.5}
  - {km: 114.2, permille: -2.5}
  - {km: 118.0, permille: 0}
curves:
  - {km: 101.3, radius: 700}
  - {km: 101.8, radius: 0}
  - {km: 102.4, radius: -540}
  - {km: 102.9, radius: 0}
  - {km: 103.7, radius: 560}
  - {km: 104.3, radius: -620}
  - {km: 104.8, radius: 0}
  - {km: 106.1, radius: 530}
  - {km: 106.6, radius: 0}
  - {km: 107.5, radius: -580}
  - {km: 108.1, radius: 0}
  - {km: 108.9, radius: 640}
  - {km: 109.4, radius: 0}
  - {km: 111.2, radius: -520}
  - {km: 111.7, radius: 0}
  - {km: 113.65, radius: 220}
  - {km: 113.87, radius: -230}
  - {km: 114.08, radius: 0}
  - {km: 114.7, radius: 560}
  - {km: 115.1, radius: 0}
  - {km: 116.35, radius: -430}
  - {km: 116.95, radius: 0}
  - {km: 118.2, radius: 650}
  - {km: 118.9, radius: 0}
  - {km: 121.0, radius: -1800}
  - {km: 121.9, radius: 0}
  - {km: 124.6, radius: 2200}
  - {km: 125.5, radius: 0}
stations:
  - {km: 100.25, name: Bf Torfhagen}
  - {km: 105.4, name: Hp Birkenluch, halt: true}
  - {km: 110.4, name: Bf Moorbach}
  - {km: 129.7, name: Bf Seelitz Nord}
signals:
  - {km: 129.2, name: A, points_m: 700}
datapoints:
  - {km: 101.1, kind: coil}
  - {km: 102.3, kind: coil}
  - {km: 103.5, kind: coil}
  - {km: 106.2, kind: coil}
  - {km: 107.7, kind: coil}
  - {km: 109.2, kind: group}
  - {km: 110.9, kind: single}
  - {km: 112.2, kind: group}
  - {km: 113.9, kind: single}
  - {km: 115.0, kind: group}
  - {km: 116.8, kind: single}
  - {km: 118.5, kind: group}
  - {km: 120.0, kind: group, last: true}
magnets: auto
scenery:
  tracks: 2
  electrified: false
  rails: welded
  landscape:
    - {km: 100.0, kind: moor}
    - {km: 117.5, kind: farmland}
