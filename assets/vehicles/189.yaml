# A multi-system locomotive with a light train. (S) marks a value from secondary
# sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: "189"
name: BR 189
length_m: 160 # (A) with its train
max_units: 1
top_speed: 140 # (S)
traction: electric
brake_percent: 130 # (A)

dynamics:
  mass_t: 420 # (A) with its train
  power_kw: 6400 # (S)
  efficiency: 1.0 # (A) the power is rated at the wheel
  starting_force_kn: 300 # (S)
  rotating_factor: 1.07 # (A)
  resistance_kn: [6.0, 2.5, 9.0] # (A) a + b·u + c·u², u in 100 km/h
  service_brake: 0.9 # (A) m/s²
  emergency_brake: 1.1 # (A) m/s²
  brake_build_up_s: 2.5 # (A)

fault_deceleration: 0.5 # (A) m/s²

pzb: # Ril 483.0101
  wachsam_s: 4
  isolated_speed: 105 # as in 4.2.6 of the transition
  least_braking_s: 2 # (A)

traits: [transition]
display: transition
desk: multi-system
desk_colour: [178, 182, 180] # (A)
lamps: [pzb_b, foreign, foreign_fault, pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]

faults:
  - {fault: announcing-faulty, effect: transition}
  - {fault: announcing-missing, effect: transition}
  - {fault: executing-faulty, effect: transition}
  - {fault: executing-missing, effect: transition}
  - {fault: transition-fails, effect: transition, remedy: hand}
  - {fault: no-transition, effect: transition, remedy: hand}
  - {fault: pzb-unit, effect: pzb-fallback, remedy: restart}
  - {fault: pzb-unexplained, effect: stray-braking}
  - {fault: pzb-repeated, effect: stray-brakings, remedy: restart}
