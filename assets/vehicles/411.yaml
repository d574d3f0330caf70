# (S) marks a value from secondary sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: "411"
name: ICE T
length_m: 184.4 # (S)
max_units: 2 # (S)
top_speed: 230 # (S)
traction: electric
brake_percent: 185 # (A)
tilting_needs_brake_percent: 165

dynamics:
  mass_t: 402 # (S)
  power_kw: 4000 # (S)
  efficiency: 1.0 # (A) the power is rated at the wheel
  starting_force_kn: 200 # (A)
  rotating_factor: 1.05 # (A)
  resistance_kn: [3.6, 2.2, 5.6] # (A) a + b·u + c·u², u in 100 km/h
  service_brake: 1.0 # (A) m/s²
  emergency_brake: 1.5 # (A) m/s²
  brake_build_up_s: 1.5 # (A)

gnt:
  unit: ZUB 262
  sound: voice
  release_speed: 70
  curve_deceleration: 0.7 # (A) m/s²
  fault_deceleration: 0.5 # (A) m/s²
  missing_after_m: 45 # (A)
  test_s: 8 # (A)

pzb: # Ril 483.0101
  wachsam_s: 4
  isolated_speed: 55 # (A) which of the two builds of 11 (1)
  least_braking_s: 2 # (A)

traits: [confirm-test, length-from-train-data, pzb-brakes-on-failure]
display: softkeys
desk: screens
desk_colour: [26, 52, 122] # (A)
lamps: [ue, g, s, pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]

faults:
  - {fault: test-fails, effect: failed-test, annex_at_test: 3 I.1}
  - {fault: balise-antenna, effect: balise-antenna, annex_at_test: 3 I.2, annex: 3 II.2}
  - {fault: coil-antenna, effect: coil-antenna, annex_at_test: 3 I.3, annex: 3 II.1}
  - {fault: datapoint-missing, effect: silent-datapoint, annex: 3 III}
  - {fault: reception-lost, effect: no-reception, annex: 3 III}
  - {fault: reception-unreliable, effect: half-reception, annex: 3 III}
  - {fault: tilt, effect: fallback, annex: 3 IV}
  - {fault: mg-brake, effect: fallback, cap: 150, costs: 30, annex: 3 V} # (A) the Bremshundertstel lost
  - {fault: dynamic-brake, effect: fallback, cap: 150, costs: 30, annex: 3 V} # (A) likewise
  - {fault: mvb, effect: emergency-stop, annex: 3 VI}
  - {fault: odometry, effect: emergency-stop, annex: 3 VII}
  - {fault: gnt-unit, effect: emergency-stop, annex: 3 VIII}
  - {fault: pzb-unit, effect: pzb-fallback, remedy: restart, annex: 3 IX.1}
  - {fault: pzb-link, effect: pzb-fallback, annex: 3 IX.2}
  - {fault: lamp-dark, effect: dark-lamp}
  - {fault: ue-implausible, effect: false-ue}
  - {fault: ue-stuck, effect: stuck-ue}
  - {fault: brake-stuck, effect: stuck-brake}
  - {fault: service-brake-ineffective, effect: no-service-brake}
  - {fault: test-no-venting, effect: no-brake} # (A) that it cannot brake afterwards either
  - {fault: test-no-refill, effect: no-refill}
  - {fault: test-no-sound, effect: no-sound}
  - {fault: pzb-unexplained, effect: stray-braking}
  - {fault: pzb-repeated, effect: stray-brakings, remedy: restart}
  - {fault: magnet-live, effect: magnet}
  - {fault: magnet-live-2000, effect: magnet}
  - {fault: magnet-dead, effect: magnet}
  - {fault: sifa-failed, effect: no-sifa} # (A) that its lamp flashes
  - {fault: timetable-fails, effect: no-timetable}
  - {fault: test-expired, effect: expired-test}
  - {fault: test-overdue, effect: start-lock}
  - {fault: brake-percent, effect: fallback, cap: 150, costs: 60, annex: 3 V} # (A) the Bremshundertstel lost
