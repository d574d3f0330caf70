# (S) marks a value from secondary sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: "611"
name: VT 611
length_m: 51.75 # (S)
max_units: 4 # (S)
top_speed: 160 # (S)
traction: diesel
brake_percent: 170 # (A)

dynamics:
  mass_t: 116 # (S)
  power_kw: 1080 # (S)
  efficiency: 0.85 # (A) the share of the power that reaches the wheel
  starting_force_kn: 90 # (A)
  rotating_factor: 1.06 # (A)
  resistance_kn: [1.7, 0.5, 2.4] # (A) a + b·u + c·u², u in 100 km/h
  service_brake: 1.0 # (A) m/s²
  emergency_brake: 1.5 # (A) m/s²
  brake_build_up_s: 1.5 # (A)

gnt:
  unit: ZUB 262
  sound: buzzer
  release_speed: 70
  curve_deceleration: 0.7 # (A) m/s²
  fault_deceleration: 0.5 # (A) m/s²
  missing_after_m: 45 # (A)
  test_s: 8 # (A)
  transmission_sound_s: 4 # (A) within the 3 to 5 s of annex 2 V

pzb: # Ril 483.0101
  wachsam_s: 4
  isolated_speed: 105 # (A) which of the two builds of 11 (1)
  least_braking_s: 2 # (A)

traits: [collective-lamp, flashes-if-isolated]
display: no-gnt-texts
desk: dials
desk_colour: [48, 80, 84] # (A)
lamps: [gnt, ue, g, s, test, gst_on, gst_fault, brake_fault,
        pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]

faults:
  - {fault: test-fails, effect: failed-test, remedy: test, annex_at_test: 2 I}
  - {fault: not-ready, effect: emergency-stop, remedy: breaker, annex: 2 II} # (A) the effect
  - {fault: balise-antenna, effect: balise-antenna, remedy: breaker, annex_at_test: 2 III}
  - {fault: coil-antenna, effect: coil-antenna, remedy: breaker, annex_at_test: 2 IV, annex: 2 V}
  - {fault: datapoint-missing, effect: silent-datapoint, annex: 2 V}
  - {fault: reception-lost, effect: no-reception, annex: 2 V}
  - {fault: reception-unreliable, effect: half-reception, annex: 2 V}
  - {fault: tilt, effect: fallback, annex: 2 VI}
  - {fault: mg-brake, effect: fallback, cap: 130, annex: 2 VII}
  - {fault: dynamic-brake, effect: fallback, cap: 130} # (A) the cap
  - {fault: mvb, effect: fallback, annex: 2 VIII}
  - {fault: odometry, effect: emergency-stop, annex: 2 IX}
  - {fault: gnt-unit, effect: emergency-stop, annex: 2 X}
  - {fault: pzb-unit, effect: pzb-fallback, remedy: restart, annex: 2 XI}
  - {fault: pzb-link, effect: pzb-fallback, annex: 2 XII}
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
