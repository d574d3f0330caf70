step.release: Brake to ${speed} km/h or less and press the Freitaste, or stop
step.fall-back: Brake at once until G goes dark, and drive on by column 2a
step.stop: Brake to a stop
step.stop-for-vehicle: "If the fault recurs or no admission follows: stop"
step.stop-in-station: Drive by column 2a to the next station, and stop there
step.direction-off: Direction switch briefly to 0 and back
step.breaker-cycle: Switch the ZUB circuit breaker off and on again
step.repeat-test: Repeat the function test
step.isolate: Isolate the GNT with its Störschalter
step.isolate-pzb: Isolate the PZB with its Störschalter
step.breaker-off: Switch the ZUB circuit breaker off
step.switch-by-hand: Switch over to the right system by hand
step.set-country: Set the country switch right
step.end-braking: End the forced braking at standstill
step.keep-to: Go on at no more than ${speed} km/h
step.report-operations: Tell operations control
step.report-operator: Tell your operator
step.report-control: Tell the control centre
step.report-dispatcher: Tell the dispatcher
step.frei: Press the Freitaste at once
step.no-report: Go on without a report

drills.introduction: "The cab shows a fault, with its lamps and sound. You name it, and put the measures in the right order.\n\nA round has up to eight questions, and takes a few minutes. What you do not know for sure yet comes back first."
drills.start: Start a round  ↵
drills.number: Question ${number} of ${questions}
drills.look: Watch the lamps and the display, and listen.
drills.look.more: The scene starts just before the fault, and repeats.
drills.which: Which fault is this?
drills.named: "Right: ${fault}"
drills.misnamed: "No, it is: ${fault}"
drills.measures: What do you do?
drills.measures.how: The fault lasts. Pick the measures in their order; not all are right. A second click takes one back.
drills.check: Check
drills.right: The measures are right
drills.wrong: "Not quite. This is right:"
drills.outcome: "${right} of ${questions} questions wholly right"
sign.on: "${lamp} lights"
sign.off: "${lamp} goes dark"
sign.flash: "${lamp} flashes"
sign.message: "Display: “${words}”"
sign.display-dark: The display goes dark
sign.radio: "The radio shows it: ${fault}."
sign.lamp-dark: One lamp stays dark during the function test while the others flash; here it is ${lamp}.
sign.ue-implausible: Ü is lit although no data point can have admitted the train.
sign.ue-stuck: Ü is lit although the GNT is isolated with its Störschalter.
sign.test-fails: After the function test, Ü goes on flashing.
sign.brake-stuck: S stays lit and the forced braking does not release, although the train is slow enough.
sign.announcing-missing: At DP “A”, the change of system is not announced.
sign.executing-missing: Nothing happens at DP “TR”; the system changes only after the offset.
sign.no-transition: The system does not change, and no forced braking follows.

reference.introduction: "On the left is each fault, lamp and sound of your vehicle. Each page demonstrates what happens. The end of the list tells how a run is graded, and what Bogenschnell assumes or does not simulate.\n\nType a word such as “flashes”, “buzzer” or “Freitaste”; ↵ opens the first match. The vehicle and the edition are chosen under “Lessons”."
reference.search: Search
reference.nothing: Nothing found.
reference.mentions: Mentioned in the text
reference.faults: Faults
reference.editions: Editions
reference.changes: What changed from 2014 to 2025
reference.at-test: "${fault} (at the test)"
reference.signs: How you can tell
reference.measures: What to do
reference.again: Show it again
reference.lesson: Open its lesson
change.equipment.name: On-board unit
change.equipment: 2014 covers the ZUB 122 and the ZUB 262; 2025 only the ZUB 262. So the BR 610 comes only under 2014.
change.datapoints.name: Data points
change.datapoints: 2014 has track coils and balises; 2025 only balises. With them go the faults of the coil channel.
change.pzb.name: Failure of the PZB
change.pzb: The GNT then supervises 100 km/h (2014) or 50 km/h (2025, section 3 (1)). In both cases you may run at no more than 50 km/h; in 2014 that follows from exemption 02.
change.link.name: Failure of the link to the PZB
change.link: 2014 allows and supervises 100 km/h; 2025 only 50 km/h.
change.boards.name: Signals that are void while Ü is lit
change.boards: "2014: Lf 6 and Lf 7, and Lf 4 and Lf 5 of DV 301. 2025: Lf 4 to Lf 7 without that restriction."
change.reports.name: Reports
change.reports: In 2014 you tell operations control. In 2025 your operator is told too, where section 6 (3) and (4) ask for it.
change.view.name: Timetable view
change.view: Since 2025 it is a duty to call up the view that matches lamp Ü (section 5 (1)).
change.order.name: Isolating on an order
change.order: Since 2025 you also isolate the GNT when ordered to (section 5 (7)).
change.annexes.name: Fault tables
change.annexes: In 2014 they are annexes 1 to 3. 2025 leaves them to the operator; Bogenschnell goes on training by the annexes, and names them as its source.
drills.not-these: "This does not belong:"
