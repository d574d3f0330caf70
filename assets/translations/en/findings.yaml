rule.paragraph: Ril 483.0301, ${number}
rule.annex: Ril 483.0301 (2014), annex ${row}
rule.exemption: Exemption 02, no. 1
rule.pzb: PZB 90
rule.sifa: Sifa
rule.task: Task of the exercise
ue.2a: Ü was dark
ue.2b: Ü was lit

finding.overspeed-2a: "Too fast: ${speed} instead of the ${limit} km/h of column 2a"
finding.overspeed-2a.advice: Unless Ü is lit steadily, column 2a and the Lf boards apply, even if the GNT does not step in.
finding.overspeed-2b: "Too fast: ${speed} instead of the ${limit} km/h of column 2b"
finding.overspeed-2b.advice: Column 2b is the upper limit. Take the power off a few km/h before it.
finding.overspeed-rear: "Sped up too early: ${speed} instead of ${limit} km/h"
finding.overspeed-rear.advice: A higher speed applies only once the whole train has passed the change.
finding.overspeed-top: "Too fast for the vehicle: ${speed} instead of ${limit} km/h"
finding.overspeed-top.advice: The vehicle's top speed always applies, even where the line allows more.
finding.overspeed-without-pzb: "Too fast without the PZB: ${speed} instead of ${limit} km/h"
finding.overspeed-without-pzb.advice: Without a working PZB the limit is 50 km/h.
finding.over-limit: "${intervention}: ${speed} instead of ${limit} km/h"
finding.over-limit.advice: Stay below the timetable's speed. The GNT warns from 3 km/h over, and brakes from 6 km/h.
finding.late-braking: "${intervention}: braked too late or too gently"
finding.late-braking.advice: You ran at ${speed} km/h where the curve allowed ${limit} km/h. Brake as soon as G lights, and until it goes dark.
finding.late-after-fault: "${intervention}: braked too late or too gently after the fault"
finding.late-after-fault.advice: "You ran at ${speed} km/h with ${limit} km/h supervised. Brake as soon as Ü flashes: after 100 m the supervised speed falls."

finding.test-missing: Set off without the function test
finding.test-missing.advice: When Ü flashes at standstill, the test is due. Wait for its end; without it the GNT will not admit you.
finding.test-unconfirmed: Function test not confirmed
finding.test-unconfirmed.advice: On this vehicle the test counts only once you have confirmed it on the display, before setting off.
finding.gnt-off: Drove with the GNT switched off
finding.gnt-off.advice: "The GNT must be on in the leading vehicle: battery and circuit breaker on, and the direction switch to M or V at standstill."
finding.gnt-isolated: GNT isolated for no reason
finding.gnt-isolated.advice: The Störschalter takes away all supervision by the GNT. The GNT was healthy and had to stay on.
finding.gnt-isolated-tilt: GNT isolated although only the tilting system had failed
finding.gnt-isolated-tilt.advice: The GNT then goes on supervising column 2a, and must stay on.
finding.gnt-isolated-trackside: GNT isolated for a single transmission fault
finding.gnt-isolated-trackside.advice: Isolate only if the next balise group does not admit you again, or if the fault repeats.
finding.isolated-moving: GNT isolated on the move
finding.isolated-moving.advice: Stop first. In this case the Störschalter is worked at standstill.
finding.pzb-isolated: PZB isolated for no reason
finding.pzb-isolated.advice: The PZB was healthy. Without it there is no protection at signals, and the limit is 50 km/h.

finding.frei-too-early: Freitaste pressed too early, at ${speed} km/h
finding.frei-too-early.advice: It acts only at ${release} km/h or less. Brake first, then release.
finding.frei-needless: Freitaste pressed for no reason
finding.frei-needless.advice: For the GNT it serves only to release after a transmission fault. It acts on the PZB too, so never press it just in case.
finding.key-needless: “${key}” pressed on the move
finding.key-needless.advice: The function test is started and confirmed at standstill.
finding.pzb-key-needless: “${key}” pressed for no reason
finding.pzb-key-needless.advice: There was no PZB magnet at this place that calls for this key.
finding.pzb-release: Released from PZB supervision without authority
finding.pzb-release.advice: Do not release yourself when a 500 Hz influence is to be expected within 550 m.
finding.pzb-braking: PZB forced braking
finding.pzb-braking.advice: "${cause} Acknowledge every 1000 Hz influence, and stay below the supervised speed."
finding.sifa-braking: Sifa forced braking
finding.sifa-braking.advice: Work the Sifa at least every 30 s, and at the latest when its lamp lights.
finding.timetable-view: Wrong timetable view for more than 15 s
finding.timetable-view.advice: "${lamp}. The view that goes with it is “${view}”."

finding.report-missing: "No report to ${to}: ${fault}"
finding.report-missing.advice: Tell ${to} once the train is back within its speed. Otherwise nobody there learns of the fault.
finding.report-wrong: "Wrong fault reported: “${about}” instead of “${fault}”"
finding.report-wrong.advice: Read the lamps and the diagnosis before you tell ${to}.
finding.report-place: "Wrong place reported: km ${reported} instead of km ${place}"
finding.report-place.advice: Give the kilometre at which the fault began, not the one at which you report. That is where the faulty data point lies.
finding.report-no-place: Fault reported without its place
finding.report-no-place.advice: Give the kilometre, here km ${place}. That is where the faulty data point lies.
finding.report-needless: "Reported a fault that was not there: ${about}"
finding.report-needless.advice: Report only what the lamps and the diagnosis really show.
finding.report-repeated: "Reported twice: ${about}"
finding.report-repeated.advice: One report to each recipient is enough.
finding.report-at-random: Reported ${count} faults that were not there
finding.report-at-random.advice: Whoever reports on a guess has not recognised the fault. Report what the lamps and the diagnosis show.

finding.goal-missed: "Goal not met: ${goal}"
finding.goal-missed.advice: This is part of the task of this exercise. The model run shows how it is done.
finding.end-not-reached: Run not completed
finding.end-not-reached.advice: The exercise ends only at km ${end}.

finding.goal-met: "Goal met: ${goal}"
finding.goal-met.advice: That is what the task asked for.
finding.reported: "Reported: ${fault}"
finding.reported.advice: You told ${to}.
finding.freed-by-key: Released with the Freitaste, at ${speed} km/h
finding.freed-by-key.advice: From then on column 2a applies, until Ü lights again.
finding.freed-by-stop: Braking curve ended by stopping
finding.freed-by-stop.advice: A stop ends it just as the Freitaste does. From then on column 2a applies, until Ü lights again.
finding.slowed-in-time: Braked to ${speed} km/h in time
finding.slowed-in-time.advice: After G lit, you drew no warning.
finding.slowed-after-fault: Braked to ${speed} km/h in time after the fault
finding.slowed-after-fault.advice: You came down to column 2a without a warning.
