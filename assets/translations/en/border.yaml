variant.two-networks: "${name} · PZB 90 · ETCS-based transition"
vehicle.189: "Class 189: multi-system locomotive, for the border and banking"
vehicle.tgv: "TGV POS: KVB and country switch, for the border"
home.other-courses: Choose the 189 or the TGV for the border, the 189 for banking, and the other classes for the GNT.
chapter.leaving: "Border: leaving Germany"
chapter.entering: "Border: entering Germany"

lamp.pzb_b: B
lamp.foreign: "STM\nforeign"
lamp.foreign_fault: "STM\nfault"
sound.transition-tone: the display's tone
softkey.acknowledge: Acknowledge
softkey.release: Release
softkey.switch_over: Switch over
softkey.reset: Reset
key.acknowledge: Acknowledge
key.release: Release
key.switch_over: Switch over
key.reset: Reset
control.country: Country switch
control.pzb-main: PZB main
control.foreign-main: STM main
control.isolate-foreign: STM isolator
timetable.announcing-group: "DP “A”: announcement"
timetable.executing-group: "DP “TR”: switch-over"
chart.announcing-group: DP “A”
chart.executing-group: DP “TR”
track.border: Border

message.nothing: No message
message.acknowledge: Acknowledge the transition
message.balise-fault: Balise transmission fault
message.transition-fault: Transition fault
message.coherence-fault: Coherence error
message.pzb-disturbed: LZB/PZB faulty
message.kvb-disturbed: KVB faulty
message.coherence-at-transition: Faulty coherence at the transition
message.pzb-defective: PZB/LZB defective
message.foreign-defective: Foreign STM defective
message.switch-refused: Switch-over not possible
message.transition-braking: Forced braking
message.resetting: The unit is restarting
message.to-pzb: Transition to STM PZB / LZB
message.to-foreign: Transition to the foreign STM
message.to-germany: Transition to STM Germany
message.to-france: Transition to STM France
message.traction-changing: The traction is changing over

fault.announcing-faulty: Forced braking by a balise
fault.executing-faulty: Forced braking by a balise
fault.announcing-missing: No transmission from DP “A”
fault.executing-missing: No transmission from DP “TR”
fault.transition-fails: Forced braking at the switch-over
fault.no-transition: No switch-over
fault.country-wrong: Coherence error
fault.pzb-isolated: The PZB is isolated
fault.foreign-isolated: The foreign system is isolated
fault.pzb-off: PZB main switch is off
fault.foreign-off: Foreign main switch is off

braking.transition: Forced braking at the transition
braking.transition.announcing-faulty: The balise group DP “A” could not be read.
braking.transition.executing-faulty: The balise group DP “TR” could not be read.
braking.transition.switch-fails: The switch-over of the train protection has failed.
braking.transition.not-acknowledged: The transition was not acknowledged within 5 s of the switch-over.
braking.transition.country-wrong: The country switch does not match the active train protection.
braking.transition.old-isolated: The coherence check found the previous system isolated.
braking.transition.new-off: This network’s system is off at its main switch.
braking.end.release: The train brakes to a stop. Press “Release” there ({release}).
braking.end.acknowledge: The train brakes to a stop. The brake releases there once you have acknowledged ({acknowledge}).
braking.end.reset: The train brakes to a stop. Only a reset releases the brake there ({reset}).

coach.acknowledge: Acknowledge the transition now ({acknowledge}).
coach.transition-ahead: The system changes at km ${km}. You then have 5 s to acknowledge ({acknowledge}).
coach.release: Read the display, and then release the forced braking ({release}).
coach.reset: Release the forced braking by resetting the unit ({reset}).
coach.resetting: Wait until the unit has restarted.
coach.traction-changing: Check on the display that the traction has changed over. There is no power until then.
coach.report-control: "Report to the Betriebszentrale: ${detail}, km ${km} ({report})."
coach.measure.stop-at-border: The system of the other network is active. Stop the train ({brake-up}).
coach.measure.switch-by-hand: The system of the other network is active. Switch over by hand ({switch_over}).
coach.measure.set-country: Set the country switch to ${name} ({country}).
coach.measure.consult: "Consult the Betriebszentrale before you go on: ${detail} ({report})."

rule.transition: Transition instruction, ${number}
finding.ack-missed: Transition not acknowledged within 5 s
finding.ack-missed.advice: Acknowledge as soon as the display asks. Otherwise the forced braking comes 5 s after the switch-over.
finding.country-forgotten: "Forced braking: country switch not turned"
finding.country-forgotten.advice: Set the switch to the new country once the transition is announced. It is checked soon after the switch-over.
finding.country-wrong: Ran with the country switch in the wrong position
finding.country-wrong.advice: The switch selects the traction, and must match the network that the train is in.
finding.system-wrong: Switched by hand to the system of the other network
finding.system-wrong.advice: The train then ran without working protection. Switch over only when the lamps show the wrong system.
finding.transition-unnoticed: Ran on although the system had not changed
finding.transition-unnoticed.advice: Watch the lamps “B” and “85” at the border. If the change does not come, stop within the switch-over area.
finding.hand-missing: Went on without switching over by hand
finding.hand-missing.advice: The previous system was still active. Try the switch-over by hand at standstill.
finding.consult-late: Went on without consulting the Betriebszentrale
finding.consult-late.advice: In this case the Betriebszentrale decides how you go on. Report before you set off.
finding.protection-off: Train protection switched off without cause
finding.protection-off.advice: No fault of the transition calls for turning a main or isolating switch off.
finding.transition-key-needless: “${key}” pressed without cause
finding.transition-key-needless.advice: Acknowledge when asked. Release, switch-over and reset are for standstill after a fault.
finding.overspeed-abroad: "Too fast without train protection: ${speed} instead of ${limit} km/h"
finding.overspeed-abroad.advice: The foreign network’s conditions for failed train protection apply, which in this exercise are ${limit} km/h.
finding.ack-given: Transition acknowledged
finding.ack-given.advice: You answered the request in time.
finding.switched-by-hand: Switched over by hand
finding.switched-by-hand.advice: That made the system of the network you were in active again.

help.lamp.pzb_b.name: B (white)
help.lamp.pzb_b: The PZB is the active train protection. B goes dark with “85” when you leave Germany, and both light when you enter.
help.lamp.foreign.name: STM foreign (blue)
help.lamp.foreign: The foreign network’s system is active. The lamp stands in for its own indications.
help.lamp.foreign_fault.name: STM fault (yellow)
help.lamp.foreign_fault: The foreign network’s system ought to be active, but is isolated.
help.sound.transition-tone: The transition is to be acknowledged ({acknowledge}), at the latest 5 s after the switch-over.
action.acknowledge: Acknowledge the transition
help.action.acknowledge: When the display asks for it.
action.release: Release the forced braking
help.action.release: At standstill, after a forced braking of the transition. For the PZB, use the Freitaste.
action.switch_over: Switch over by hand
help.action.switch_over: Changes the system at standstill. Beyond the border it leads only to the new one.
action.reset: Reset the unit
help.action.reset: Restarts the transition unit at standstill, and releases its braking. It takes 10 s.
action.country: Country switch
help.action.country: D or F. It selects the traction, which takes 8 s to change over.
action.pzb-main: PZB main switch
help.action.pzb-main: Off for at least 10 s at standstill, it restarts a faulty PZB (Ril 483.0101A05). On the move it stays on; at a border the transition would brake the train.
action.foreign-main: Foreign system’s main switch
help.action.foreign-main: The same for the foreign network’s system.
action.isolate-foreign: Foreign system’s isolating switch
help.action.isolate-foreign: With it off, the train runs abroad without protection. Here the limit is then 40 km/h from the border on; that figure is assumed.
help.term.transition.name: Transition, DP “A” and DP “TR”
help.term.transition: The change of train protection at the border, on the move. The balise group DP “A” announces it, and DP “TR” carries it out. Without DP “TR” it comes some way later, which is the offset.
help.term.stm.name: STM and KVB
help.term.stm: "The display calls each national system an STM. The TGV’s French KVB normally shows nothing: the change is complete when “B” and “85” have gone dark."

problem.border-too-near: The announcing group would lie before the start of the line. Move the border, or shorten announcing_m.
problem.no-border: The line has no border.
problem.no-gnt: The vehicle ${class} has no GNT.
problem.vehicle-stays-home: Class ${class} cannot run in the foreign network; the border is at km ${km}. Choose 189 or tgv.
problem.switch-not-on-vehicle: The vehicle ${class} does not have this switch.
finding.instruction-ignored: Switch turned back on against the instruction
finding.instruction-ignored.advice: The Betriebszentrale had given a defect as the reason. That system cannot be relied on.
briefing.general.no-gnt: Drive by the timetable. Handle and report faults as the rules for the transition and the radio say.
help.action.backward.no-gnt: After position 0 at standstill, the PZB begins with its start programme.
help.action.frei.no-gnt: Releases you from PZB supervision. Held until the horn stops, it releases a PZB forced braking (Ril 483.0101, 13 (14), (20)).
help.term.lf.no-gnt: A triangle announces; 8 means 80 km/h. Lf 6 with Lf 7 show the timetable’s speed, and Lf 1 to Lf 3 a temporary restriction.
help.term.pzb.no-gnt: The intermittent train protection (Ril 483.0101) guards the train in Germany. Without it the limit is 50 km/h; if it is isolated before the border, that binds from the border on.
help.term.traindata.no-gnt: "The Bremshundertstel (Brh) give the brake power, and select the PZB’s programme: O, M or U."
help.term.coherence.name: Country switch and coherence check
help.term.coherence: On the TGV only. The switch selects the country’s traction. Soon after the change the train checks that it matches the active protection, and brakes if not.
timetable.coherence: Coherence check
position.protection.left: isol.
position.protection.right: in use
finding.overspeed-plain.advice: The timetable and the Lf boards gave ${limit} km/h here.
recipient.control: the Betriebszentrale
