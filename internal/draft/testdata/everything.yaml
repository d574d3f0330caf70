# A scenario with as many keys as fit together, some of them spelt as people do.
format: 1
title: {de: Alles, en: Everything}
summary: Jeder Schlüssel
vehicle: 612
vehicles: [611, 612]
edition: 2014
editions: [2014]
units: 2
train: RE 4711
start: {km: 30+800, speed: 0, state: cold}
end: {km: "20,2", open: yes, terminates: false}
pzb: M
sifa: ja
brakes: {percent: 100, minimum: 60, for: programme-u}
desk: {pzb_isolated: true, gnt_breaker: off, cab: rear, brake_percent: 90, train_length: 100, braked: true}
stops: Bf Mitte
clock: "23:55"
times: [{station: Bf Mitte, arrive: "23:59:30", depart: "0:01"}, {station: Hp Au, depart: "0:04"}]
temporary: [{km: 23.5, to_km: 23.2, speed: 60}]
border: {acknowledge_ahead: true, offset_m: 100}
radio: {number: 4712, registered: true, others: [4713, 4714], banking: banked, until_km: 29, deregister_later: reversal}
light: dusk
visibility_m: 777
rain: true
check_ride: true
chapter: signals
skill: driving
revision: 3
covers: [one, two]
events:
  - {id: Erst, km: [29, 28.5], fault: [tilt, lamp-dark], lamp: [ue, g]}
  - {after: erst, time: [5, 9], speed_above: 10, speed_below: 90, delay: [1, 2], fault: pzb-repeated, curable: true}
  - {when: {while: [fault, ue-lit], unless: held, after: tested, until: cured, km: [28, 27]}, clear: tilt}
  - {time: 0, signal: A, aspect: stop}
  - {time: 0, order: speed, speed: 50, from_km: 27, to_km: 26.5, reason: 20, by: digital, error: [train, place]}
  - {time: 1, order: live-magnet, at_km: 24.4}
  - {time: 2, light: night, visibility_m: 300}
  - {time: 3, rail: dry, vehicles: 612}
  - {time: 4, dispatcher: mishear}
briefing: {de: Fahren Sie., en: Drive.}
explanation: [{text: Darum., editions: 2014}]
hints: [{when: {while: warning, km: 29}, urgent: true, text: Bremsen!}]
goals: [{when: {after: fault}, rule: {2014: 5 (1), 2025: 6 (1)}, text: Störung erlebt}]
line:
  name: Alles
  from_km: 31
  to_km: 18
  es_derived: true
  speed_boards: lf4-ds301
  attribution: Erfunden
  route_knowledge: false
  notes: [{km: 25, to_km: 24, text: {de: Geschätzt, en: Guessed}}]
  speeds: [{km: 31, rs: 110, es: 140}, {km: 27.4, rs: 70}, {km: 26+800, rs: 110, es: 140}]
  gradients: [{km: 30, permille: -4.5}]
  curves: [{km: 27.4, radius: -400}, {km: 26.8, radius: 0}]
  stations:
    - {km: 25.4, name: Bf Mitte, platform: right, points_km: [25.8, 25.1], arrive: "10:00", depart: "10:01"}
    - {km: 22, name: Hp Au, halt: true}
  signals:
    - {km: 26, name: A, kind: entry, system: ks, distant_m: 700, repeater_m: 200, points_m: 400, zs3: 60}
    - {km: 25.2, name: N, assumed: true}
  temporary: [{km: 21.5, to_km: 21, speed: 40}]
  datapoints: auto
  gnt: [{km: 31, to_km: 21}]
  magnets: [{km: 24.4, hz: 1000, above: 95, permanent_restriction: true}]
  border: {km: 19, into: abroad, announcing_m: 600, acknowledge_ahead: false, offset_m: 200}
  radio: {from_km: 30.9, to_km: 18.5}
  scenery:
    seed: 7
    tracks: 2
    electrified: true
    rails: jointed
    landscape: moor
    single_track: [{km: 24, to_km: 23}]
    no_catenary: [{km: 20, to_km: 19.5}]
    structures: [{km: 29, to_km: 28.8, kind: bridge, height_m: 20}]
    crossings: [{km: 28}]
