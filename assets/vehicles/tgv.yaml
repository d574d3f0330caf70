# (S) marks a value from secondary sources, (A) an assumption. See docs/fidelity.md.
format: 1
class: tgv
name: TGV POS
length_m: 200 # (S)
max_units: 2 # (S)
top_speed: 160 # (A) all that the PZB alone allows; LZB and TVM are not simulated
traction: electric
brake_percent: 185 # (A)

dynamics:
  mass_t: 423 # (S)
  power_kw: 6800 # (S) under 15 kV
  efficiency: 1.0 # (A) the power is rated at the wheel
  starting_force_kn: 220 # (A)
  rotating_factor: 1.05 # (A)
  resistance_kn: [2.7, 3.2, 5.3] # (A) a + b·u + c·u², u in 100 km/h
  service_brake: 1.0 # (A) m/s²
  emergency_brake: 1.3 # (A) m/s²
  brake_build_up_s: 2 # (A)

fault_deceleration: 0.5 # (A) m/s²

pzb: # Ril 483.0101
  wachsam_s: 4
  isolated_speed: 105 # as in 4.2.6 of the transition
  least_braking_s: 2 # (A)

traits: [transition, country-switch]
display: transition
desk: multi-system
desk_colour: [170, 180, 196] # (A)
lamps: [pzb_b, pzb_55, pzb_70, pzb_85, pzb_1000, pzb_500, pzb_befehl, sifa]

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
