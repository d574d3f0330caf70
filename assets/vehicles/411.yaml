# (S) marks a value from secondary sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: "411"
name: ICE T
length_m: 184.4 # (S)
max_units: 2 # (S)
top_speed: 230 # (S)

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
  confirm_test: true
  release_speed: 70
  curve_deceleration: 0.7 # (A) m/s²
  fault_deceleration: 0.5 # (A) m/s²
  missing_after_m: 45 # (A)
  test_s: 8 # (A)

wachsam_s: 2.5 # (A)
display: softkeys
lamps: [ue, g, s, pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]

faults:
  - {fault: datapoint-missing, effect: silent-datapoint, annex: 3 III}
  - {fault: tilt, effect: no-tilting, annex: 3 IV}
  - {fault: service-brake-ineffective, effect: no-service-brake}
