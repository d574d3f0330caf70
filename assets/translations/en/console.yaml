live.km-not-ahead: That kilometre does not lie ahead of the train. It can be km ${from} to km ${to}.
live.no-datapoint: No data point is left ahead of the train.

debrief.interventions: Interventions during the run
cause.datapoint-missing: Data point missing
cause.reception-lost: GNT reception lost
cause.reception-unreliable: GNT reception unreliable
cause.announcing-faulty: DP “A” faulty
cause.executing-faulty: DP “TR” faulty
injection.isolate-gnt: "Order: isolate the GNT"
injection.pass-signal: "Befehl 1: pass the signal"
injection.wet: Rail wet
injection.dry: Rail dry
injection.signal: "Signal ${signal}: ${aspect}"
injection.clear: "Clear: ${fault}"
injection.lamp: Lamp ${lamp} dark
injection.curable: "${fault} (curable)"
aspect.proceed: proceed
aspect.slow: slow
aspect.stop: stop

console.title: Instructor's console
console.idle.title: No run is under way
console.idle: "As soon as a run starts in the main window, you see the line and the hidden state of the equipment here, and can step in.\n\nDrag the main window to the projector (F11 fills it). The cab's keys work while this window is in front, too."
console.pick: Choose an exercise …
console.save-last: Last run as a scenario …
console.resume: Go on
console.rewind: Go back …
console.back: "${seconds} s back"
console.before: before “${what}”
console.start: to the start
console.save: Save as a scenario …
console.saved-title: "${title} with interventions"
console.saved: "The scenario is now under “Your own scenarios”, and can be edited under “Scenarios”.\n${file}"
console.when.now: Now
console.when.datapoint: Next data point
console.when.km: At km
console.curable: Curable
console.done: "Put in: ${what}"
console.planned: "Planned: ${what}"
console.active: Active and planned faults
console.clear: Clear
console.withdraw: Withdraw
console.scripted: "By the scenario: ${what}"
console.findings: Findings so far
console.open: "Still open: ${what}"
state.speed: "${speed} km/h"
state.train: Train
state.gnt: GNT
state.permitted: GNT supervises
state.pzb: PZB
state.allowed: Allowed
state.by.top-speed: top speed
state.by.profile: profile
state.by.braking-curve: braking curve
state.by.fallback: fallback to column 2a
state.by.release-curve: braking curve to 0, can be released
state.by.stop-curve: braking curve to 0, no release
state.gnt.none: not fitted
state.gnt.isolated: isolated with its Störschalter
state.gnt.off: switched off
state.gnt.held: holds the train
state.gnt.test: function test due or running
state.gnt.braking: forces a braking
state.gnt.es: admitted, column 2b
state.gnt.rs: admitted, column 2a unseen
state.gnt.unadmitted: ready, not admitted
state.pzb.isolated: isolated with its Störschalter
state.pzb.braking: forced braking
state.pzb.restrictive: restrictive, ${speed} km/h
state.pzb.supervising: supervises ${speed} km/h
state.pzb.released: released, runs on unseen
state.pzb.idle: no influence
console.cleared: "Cleared: ${what}"
