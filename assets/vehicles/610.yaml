# (S) marks a value from secondary sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: "610"
name: Pendolino
length_m: 51.75 # (S)
max_units: 4 # (S)
top_speed: 160 # (S)
traction: diesel
brake_percent: 170 # (A)

dynamics:
  mass_t: 95 # (S)
  power_kw: 970 # (S)
  efficiency: 0.85 # (A) the share of the power that reaches the wheel
  starting_force_kn: 80 # (A)
  rotating_factor: 1.06 # (A)
  resistance_kn: [1.4, 0.4, 2.3] # (A) a + b·u + c·u², u in 100 km/h
  service_brake: 1.0 # (A) m/s²
  emergency_brake: 1.5 # (A) m/s²
  brake_build_up_s: 1.5 # (A)

gnt:
  unit: ZUB 122
  sound: buzzer
  release_speed: 100
  curve_deceleration: 0.7 # (A) m/s²
  fault_deceleration: 0.5 # (A) m/s²
  missing_after_m: 45 # (A)
  test_s: 8 # (A)
  transmission_sound_s: 4 # (A) within the 3 to 5 s of annex 2 V

pzb: # Ril 483.0101
  wachsam_s: 4
  isolated_speed: 105 # (A) which of the two builds of 11 (1)
  least_braking_s: 2 # (A)

traits: [collective-lamp, late-brake-lamp]
display: none
desk: dials
desk_colour: [84, 82, 66] # (A)
lamps: [gnt, ue, g, s, test, gst_on, gst_fault, brake_fault,
        pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]
labels: {gnt: PDS, ue: ÜB, g: G, s: S, brake_fault: "130"}

faults:
  - {fault: datapoint-missing, effect: silent-datapoint, annex: 1 I}
  - {fault: reception-lost, effect: no-reception, annex: 1 I}
  - {fault: reception-unreliable, effect: half-reception, annex: 1 I}
  - {fault: gnt-unit, effect: emergency-stop, remedy: direction, annex: 1 II} # (A) the effect
  - {fault: tilt, effect: fallback, annex: 1 III}
  - {fault: mg-brake, effect: fallback, cap: 130, annex: 1 IV}
  - {fault: dynamic-brake, effect: fallback, cap: 130, annex: 1 IV}
  - {fault: pzb-unit, effect: pzb-fallback, remedy: restart, annex: 1 V}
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
