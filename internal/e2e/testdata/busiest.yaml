# The scene of the benchmarks: the train rolls downhill at about 160 km/h, with nothing in its way.
format: 1
vehicle: 411
edition: 2014
start: {km: 1.2, speed: 160}
light: night
rain: true
line:
  from_km: 0
  to_km: 8
  speeds: [{km: 0, rs: 200}]
  gradients: [{km: 0, permille: -5.2}]
  curves:
    - {km: 0, radius: 1400}
    - {km: 1.6, radius: -1100}
    - {km: 2.1, radius: 1400}
    - {km: 2.6, radius: -1100}
  stations:
    - {km: 1.5, name: Oberlindenbach}
    - {km: 2.1, name: Lindenbach Mitte}
    - {km: 2.7, name: Unterlindenbach}
  signals:
    - {km: 1.7, name: N1, system: hv}
    - {km: 2.9, name: P1, system: ks}
  datapoints: auto
  scenery:
    seed: 1
    landscape: forest
    tracks: 2
    electrified: true
    rails: jointed
