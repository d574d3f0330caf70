picker.prompt: Just type to search
picker.prompt.console: "Find a fault: click here and type"
picker.keys-held: While you search, the keys do not reach the cab. Esc gives them back.
picker.reset: Empty search
picker.nothing: "Nothing matches “${query}”."
picker.nothing.advice: Try a shorter word. Only what fits the chosen vehicle is offered.
picker.how: Click, or choose with ↑ ↓ and take it with ↵
picker.how.several: A click or ↵ ticks one, or several. Tab leads to the buttons.
picker.how.inject: A click or ↵ puts the entry in, at the moment chosen above.
picker.add: "Add (${count})"
picker.title.exercise: Choose a lesson or scenario
picker.title.chapter: Choose a course or chapter
picker.title.course: Choose exercises for the course
picker.title.task: Choose the task to debrief
picker.title.alternatives: "Choose further faults: each run draws one"

picker.group.courses: Your courses and scenarios
picker.group.chapters: Chapters of the lessons
picker.group.transmission: Transmission from the track
picker.group.vehicle: Tilting system, brakes and vehicle bus
picker.group.gnt: GNT on-board equipment
picker.group.test: Function test
picker.group.pzb: PZB
picker.group.border: Border transition
picker.group.radio: Train radio
picker.group.lamps: Indicator lamps
picker.group.operation: Orders
picker.group.signals: Set signals
picker.group.clear: Clear a fault

picker.about.chapter: "Exercises: ${count}, beginning with “${first}”"
picker.about.task: "Runs handed in: ${count}"
picker.about.datapoint-missing: After the next data point Ü flashes and G lights; a curve to 0, with release.
picker.about.reception-lost: "No data point is read any more: Ü flashes, a curve to 0; then Ü stays dark."
picker.about.reception-unreliable: "Every second data point is missed: Ü flashes repeatedly, each time with a curve to 0."
picker.about.coil-antenna: "Under way Ü flashes: a curve to 0 with release, 100 km/h at most. The test shows it too."
picker.about.balise-antenna: Ü flashes briefly and goes dark; a curve to 0 without release. The train is held until the GNT is isolated.
picker.about.tilt: Ü flashes or goes dark, G lights, a short sound; the GNT falls back to column 2a.
picker.about.mg-brake: Ü flashes or goes dark, G lights; column 2a and at most 130 km/h, or 150 km/h on the ICE T.
picker.about.dynamic-brake: "As with the magnetic track brake: column 2a and at most 130 km/h, or 150 km/h on the ICE T."
picker.about.mvb: "BR 611 and 612: Ü flashes, fallback to column 2a. ICE T: S lights, forced braking to a stop."
picker.about.gnt-unit: Ü goes dark, S lights, lamp GNT flashes; forced braking to a stop.
picker.about.not-ready: S lights, lamp GNT flashes; the GNT brakes to a stop and holds the train.
picker.about.odometry: Ü goes dark, S lights; forced braking. The train is held until the GNT is isolated.
picker.about.ue-implausible: Ü is lit where the train cannot have been admitted to the GNT.
picker.about.ue-stuck: Ü is lit although the GNT has been isolated with the Störschalter.
picker.about.brake-stuck: The next forced braking of the GNT does not release.
picker.about.service-brake-ineffective: When the train is too fast the forced service braking has no effect; only the emergency braking has.
picker.about.test-fails: Ü keeps flashing after the function test.
picker.about.test-no-venting: The brake pipe does not drop in the test; the GNT cannot brake afterwards either.
picker.about.test-no-refill: The brake pipe does not refill. The train is held until the GNT is isolated.
picker.about.test-no-sound: The Schnarre or the voice stays silent, in the test and afterwards.
picker.about.pzb-unit: Lamp 1000 Hz flashes; the GNT falls back, and on the ICE T the PZB brakes to a stop. Then 50 km/h.
picker.about.pzb-link: Ü flashes, G lights; column 2a and at most 50 km/h (2025 edition) or 100 km/h (2014 edition).
picker.about.announcing-faulty: Forced braking at the announcement, then a transition without warning.
picker.about.announcing-missing: The transition is not announced, and nothing points that out.
picker.about.executing-faulty: Forced braking at the switch-over point; the lamps show whether the system has changed.
picker.about.executing-missing: The system changes later than usual, as a rule by 250 m.
picker.about.transition-fails: The switch-over fails, and the train gets a forced braking.
picker.about.no-transition: The old system stays active. Nothing brakes or warns; only the lamps give it away.
picker.about.number-taken: On registering, the radio shows that the number is already taken.
picker.about.number-dropped: The radio shows that the network has deregistered it.
picker.about.number-unknown: The network refuses the right train number as unknown.
picker.about.dispatcher-leaves: In banking, the dispatcher drops out of the conference and must be brought back in.
picker.about.lamp-dark: The lamp stays dark, even when it should be lit or flashing.
picker.about.wet: Rain. The train pulls and brakes less well; the supervision curves stay the same.
picker.about.dry: The rain stops. Traction and brakes have their full effect again.
picker.about.isolate-gnt: The driver is ordered to isolate the GNT with the Störschalter.
picker.about.pass-signal: The driver gets the order to pass the signal at stop.
picker.about.proceed: The signal allows the speed of the timetable.
picker.about.slow: "The signal allows 40 km/h through its points area, or the speed of its Zs 3."
picker.about.stop: The signal shows stop, and its distant signal warns of it.
picker.about.clear: The fault ends; a braking curve that has begun runs on.
