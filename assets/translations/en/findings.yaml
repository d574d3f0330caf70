rule.paragraph: Ril 483.0301, ${number}
rule.annex: Ril 483.0301 (2014), annex ${row}
rule.exemption: Exemption 02
rule.pzb: Ril 483.0101, ${number}
rule.sifa: Sifa
rule.task: Task of the exercise
ue.2a: Column 2a applied
ue.2b: Ü was lit

finding.overspeed-2a: "Too fast: ${speed} instead of the ${limit} km/h of column 2a"
finding.overspeed-2a.advice: Unless Ü is lit steadily, column 2a and the Lf boards apply, even if the GNT does not step in.
finding.overspeed-2b: "Too fast: ${speed} instead of the ${limit} km/h of column 2b"
finding.overspeed-2b.advice: Column 2b is the upper limit. Take the power off a few km/h before it.
finding.overspeed-rear: "Too fast before the rear had reached the change: ${speed} instead of ${limit} km/h"
finding.overspeed-rear.advice: A higher speed applies only once the whole train has passed the change.
finding.overspeed-top: "Too fast for the vehicle: ${speed} instead of ${limit} km/h"
finding.overspeed-top.advice: The vehicle's top speed always applies, even where the line allows more.
finding.over-limit: "${intervention}: ${speed} instead of ${limit} km/h"
finding.over-limit.advice: Stay below the timetable's speed. The GNT warns from 3 km/h over, and brakes from 6 km/h.
finding.late-braking: "${intervention}: braked too late or too gently"
finding.late-braking.advice: You ran at ${speed} km/h where the braking curve allowed ${limit} km/h. Brake as soon as G lights, and until it goes dark.
finding.late-after-fault: "${intervention}: braked too late or too gently after the fault"
finding.late-after-fault.advice: "You ran at ${speed} km/h with ${limit} km/h supervised. Brake as soon as G lights: after 100 m the supervised speed falls."

finding.test-missing: Set off without the function test
finding.test-missing.advice: The test is due after switching on and after every change of cab. Wait for its end before you set off.
finding.test-unconfirmed: Function test not confirmed
finding.test-unconfirmed.advice: On this vehicle the test counts only once you have confirmed it on the display, before setting off.
finding.gnt-off: Drove with the GNT switched off
finding.gnt-off.advice: "A healthy GNT must be on: battery and circuit breaker on, Störschalter at “normal”, and the direction switch to M or V at standstill."
finding.gnt-isolated: GNT isolated for no reason
finding.gnt-isolated.advice: The Störschalter takes away all supervision by the GNT. The GNT was healthy and had to stay on.
finding.gnt-isolated-trackside: GNT isolated for a single transmission fault
finding.gnt-isolated-trackside.advice: Isolate only if the next balise group or track coil does not admit you again, or if the fault repeats.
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
finding.pzb-release.advice: Release only with a proceed aspect for more than 30 km/h in sight, and no 500 Hz influence to be expected within 550 m.
finding.pzb-braking: PZB forced braking
finding.pzb-braking.advice: "${cause} ${right}"
finding.sifa-braking: Sifa forced braking
finding.sifa-braking.advice: Work the Sifa at least every 30 s, and at the latest when its lamp lights. Let a pedal go only for a moment.
finding.timetable-view: Wrong timetable view for more than 15 s
finding.timetable-view.advice: "${lamp}. The view that goes with it is “${view}”."

finding.report-missing: "No report to ${to}: ${fault}"
finding.report-missing.vehicle.advice: The transmission fault has turned out to be the vehicle’s. Tell ${to} so, even if you reported a trackside fault before.
finding.report-missing.advice: Tell ${to} once the train stands or is within its speed. Each fault needs a report of its own.
finding.report-wrong: "Wrong fault reported: “${about}” instead of “${fault}”"
finding.report-wrong.advice: Look at the lamps, and at the diagnosis if there is one, before you tell ${to}.
finding.report-place: "Wrong place reported: km ${reported} instead of km ${place}"
finding.report-place.advice: Give the kilometre at which the fault began, not the one at which you report. That is where people will look for the faulty equipment.
finding.report-no-place: Fault reported without its place
finding.report-no-place.advice: Give the kilometre, here km ${place}. That is where people will look for the faulty equipment.
finding.report-needless: "Reported falsely, then put right: ${about}"
finding.report-needless.advice: It was good that you put it right. Report only what the lamps, the display and the switches really show.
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
finding.slowed-after-fault.advice: You came down to the new speed without a warning.
rule.signals: Signal book (Ril 301)
rule.timetable: Timetable

finding.overspeed-cap: "Over the reduced top speed: ${speed} instead of ${limit} km/h"
finding.overspeed-cap.advice: With this fault the limit is ${limit} km/h, even where the timetable allows more, and even if no supervision steps in.
finding.overspeed-temporary: "Too fast in the temporary restriction: ${speed} instead of ${limit} km/h"
finding.overspeed-temporary.advice: Lf 1 to Lf 3 apply even while Ü is lit, until the whole train has passed Lf 3. The GNT knows nothing of this place.
finding.overspeed-signal: "Too fast beyond the signal: ${speed} instead of ${limit} km/h"
finding.overspeed-signal.advice: "Hp 2 and Zs 3 apply from the signal through the points area, for the whole train. Behind an entry signal that ends at the next main signal or with the booked stop, and otherwise behind the last points (¥ in the timetable)."
finding.signal-passed: Passed signal ${signal} at stop
finding.signal-passed.advice: Without a valid order the run ends in front of the signal. Start braking at the distant signal at the latest, and go on only once an order has been conveyed in full.
finding.stop-missed: Missed the stop at ${station}
finding.stop-missed.advice: The timetable has a stop here. Stop at the platform, short of the H board.
finding.gnt-isolated-healthy: GNT isolated although it was healthy (${fault})
finding.gnt-isolated-healthy.advice: The fault lay outside the GNT. It then goes on supervising column 2a, and must stay on.
finding.gnt-isolated-usable: GNT isolated although it could still be used (${fault})
finding.gnt-isolated-usable.advice: This fault is only reported. The GNT goes on supervising, and stays on.
finding.gnt-isolated-cured: GNT isolated although the remedy had worked
finding.gnt-isolated-cured.advice: The Störschalter follows only if the remedy does not help.
finding.isolated-elsewhere: GNT isolated on the open line
finding.isolated-elsewhere.advice: With an implausible Ü you isolate in the next station, here ${station}. Column 2a applies until then.
finding.isolation-missing: "GNT not isolated: ${fault}"
finding.isolation-missing.advice: With this fault the GNT is isolated with its Störschalter before you drive on. Column 2a then applies.
finding.isolation-missing-repeated: GNT not isolated despite a fault of the vehicle
finding.isolation-missing-repeated.advice: "If no new admission comes, or the transmission fault repeats, the vehicle is at fault: stop, and turn the Störschalter."
finding.isolation-missing-station: GNT not isolated in the next station
finding.isolation-missing-station.advice: If Ü is lit although you cannot have been admitted, the unit is faulty, and is isolated in the next station.
finding.remedy-missing: "Remedy not tried: ${fault}"
finding.remedy-missing.advice: "First: ${remedy}. The further measures follow only if that does not help."
remedy.direction: the direction switch briefly to 0, at standstill
remedy.breaker: the ZUB circuit breaker off and on again
remedy.breaker-and-test: the ZUB circuit breaker off and on again, and then the test once more
remedy.test: the function test once more
finding.breaker-missing: Circuit breaker left on although Ü stayed lit
finding.breaker-missing.advice: A lit Ü falsely suggests supervision. If the Störschalter does not put it out, switch the circuit breaker off as well.
finding.order-ignored: Order not carried out
finding.order-ignored.advice: On an order you isolate the GNT with its Störschalter, even if it shows no fault.
finding.pzb-isolated-weak: PZB isolated although it must stay on
finding.pzb-isolated-weak.advice: With too few Bremshundertstel the PZB counts as failed, but stays switched on. The limit is 50 km/h.
finding.wrong-programme: Drove in programme ${entered} instead of ${right}
finding.wrong-programme.advice: "${percent} Bremshundertstel suffice only for programme ${right}. Enter the train data from the brake sheet before you set off."
finding.wrong-length: "Train length entered too short: ${entered} instead of ${right} m"
finding.wrong-length.advice: This vehicle's GNT takes the length from the train data. If that is too short, it grants higher speeds too early.
finding.isolated: "GNT isolated: ${fault}"
finding.isolated.advice: From then on column 2a and the Lf boards apply.
finding.isolated-on-order: GNT isolated on the order
finding.isolated-on-order.advice: From then on column 2a and the Lf boards apply.
finding.cured: "Fault cured: ${fault}"
finding.cured.advice: The remedy worked, and the GNT stays on.
finding.passed-on-order: Passed signal ${signal} on the order
finding.passed-on-order.advice: The order holds for this signal only.
finding.stop-made: Stopped at ${station}
finding.stop-made.advice: The train stood at the platform.
finding.acknowledged: 1000 Hz influence acknowledged
finding.acknowledged.advice: You pressed Wachsam in time.
skill.preparation: Preparing and testing the vehicle
skill.speed: Keeping to the permitted speed
skill.pzb: Working the PZB
skill.sifa: Working the Sifa
skill.fault: Recognising a fault and acting on it
skill.order: Carrying out an order
skill.border: Handling the transition at a border
skill.radio: Working the train radio
skill.driving: Driving by timetable and signals
rule.operating: Ril 408.${number}
rule.annex-for-operator: Ril 483.0301 (2014), annex ${row}; it stands here for the operator’s own rules, which replaced the annexes in 2025
finding.further-braking: "${advice} That makes ${count} avoidable forced brakings in this run. The protection is a safety net, not a way to drive: from the second on, each is critical."
finding.lasting: "${what}, for ${seconds} s"
finding.lasting.advice: "${advice} Here the time counts: a warning, or 3 km/h too much, is major from 10 s on and critical from 30 s."
finding.pzb-warning: "PZB warning tone: ${speed} instead of ${limit} km/h"
finding.pzb-warning.advice: The PZB supervises the top speed of its programme. Brake as soon as the intermittent tone sounds.
finding.set-back: Set back without consent
finding.set-back.advice: A train sets back only with the dispatcher’s consent, and with someone at its leading end. The track behind you may already have been cleared for another train.
finding.wrong-cab: Drove from the rear cab
finding.wrong-cab.advice: From there you cannot see the line, and the PZB and the GNT receive nothing. Change to the leading cab before you set off.
finding.pzb-inactive: Ran with the direction switch out of V
finding.pzb-inactive.advice: That leaves the train protection inactive, so it receives nothing from the track. Move the switch only at standstill.
finding.no-consent: Went on without the dispatcher’s consent
finding.no-consent.advice: Call the dispatcher at once when the PZB has stopped the train, or you are past a signal at stop. You go on only with his consent, and at a main signal only on an order.
finding.silent-stand: Stood for over ${minutes} minutes without a report
finding.silent-stand.advice: "Stopping is never wrong. But if the stop lasts, the dispatcher must know of it: report the stop, or the fault."
finding.too-slow: Drive it again at line speed
finding.too-slow.advice: You ran at only ${speed} km/h ${what}, with no cause and under half of what was allowed. That is not dangerous, but it left you nothing to show.
finding.too-slow.fault: when the fault came
finding.too-slow.restriction: well ahead of the restriction
finding.too-slow.stretch: over a long stretch
finding.test-confirmed-wrongly: Confirmed a function test that was not in order
finding.test-confirmed-wrongly.advice: "The softkey confirms that the test ran as it should. If Ü stays dark or the pressure does not drop, do not confirm: isolate the GNT."
finding.pzb-isolated-moving: PZB isolated on the move
finding.pzb-isolated-moving.advice: The PZB’s Störschalter is turned only at standstill. On the move it sets off a forced braking.
finding.pzb-not-isolated: Failed PZB not isolated
finding.pzb-not-isolated.advice: Stop, and isolate the failed PZB with its Störschalter. Then go on at 50 km/h at most.
finding.pzb-isolated-late: Failed PZB isolated too late
finding.pzb-isolated-late.advice: You ran on for over three minutes with the failed PZB. Stop at the first chance, and turn the Störschalter.
finding.isolated-late: "GNT isolated too late: ${fault}"
finding.isolated-late.advice: You ran on for over three minutes with the faulty unit. Stop at the first chance, and turn the Störschalter.
finding.order-late: Order carried out too late
finding.order-late.advice: "The order came at km ${place}. Carry it out at the first safe chance: as soon as you are down to column 2a, or stand."
finding.programme-too-low: Ran in programme ${entered} instead of ${right}
finding.programme-too-low.advice: "${percent} Bremshundertstel call for programme ${right}. The programme must match the valid train data."
finding.wrong-brake-percent: Entered more Bremshundertstel than the train has
finding.wrong-brake-percent.advice: The train has only ${percent}. That is too few for column 2b, but the GNT knows only what you enter. Enter the train data from the brake sheet.
finding.key-held: "Key kept down: ${key}"
finding.key-held.advice: Press the key only at the signal that asks for it, and let go of it again. A key that is kept down defeats the PZB.
finding.wachsam-missed: "Wachsam not pressed: ${signal}"
finding.wachsam-missed.advice: Press Wachsam within 4 s of each signal that announces a stop, slow running or less than 100 km/h, even where no magnet acts. A key that is kept down does not count.
finding.distant-signal: distant signal at caution
finding.pzb-too-close: "Too close to the PZB’s limit: ${speed} km/h driven, ${limit} km/h supervised"
finding.pzb-too-close.advice: Stay at least 5 km/h below the speed that the PZB supervises, even if the signal has cleared meanwhile.
finding.release-missed: Did not release from the PZB’s supervision
finding.release-missed.advice: Releasing is a duty once you have seen beyond doubt an aspect for more than 30 km/h, and no 500 Hz influence is to be expected within 550 m.
finding.release-bounced: Pressed the Freitaste twice, and so released
finding.release-bounced.advice: The second press released you from the PZB’s supervision where that was not allowed. If that happens, drive as if it were still in effect.
finding.released: Released from the PZB’s supervision
finding.released.advice: The way was clear, and no 500 Hz influence was to be expected.
finding.consent-obtained: Called the dispatcher after the forced braking
finding.consent-obtained.advice: Only his consent or his order lets you go on.
finding.pzb-isolated-rightly: Failed PZB isolated at standstill
finding.pzb-isolated-rightly.advice: From then on 50 km/h is the limit.
finding.report-false: "Reported what was not so: ${about}"
finding.report-false.advice: Others act on your report. If you were mistaken, tell the same recipient what is right, or withdraw the report.
finding.report-vague: "True, but not exact: “${about}”"
finding.report-vague.advice: "The display named the fault: “${fault}”. Pass on what it says."
finding.report-late: "Not reported in time: ${fault}"
finding.report-late.advice: Tell ${to} within three minutes of running, once the speed is right and you can tell what the fault is.
finding.report-after-setting-off: "Reported only after setting off: ${fault}"
finding.report-after-setting-off.advice: When a fault has stopped the train, tell ${to} before you set off again.
finding.pzb-braking.no-wachsam: Acknowledge each announcement within 4 s.
finding.pzb-braking.too-fast: Brake early, and stay at least 5 km/h below it.
finding.pzb-braking.magnet-2000: When you pass with permission, hold Befehl until you are past the magnet.
finding.pzb-braking.forbidden-release: Release yourself only when no 500 Hz influence is to be expected within 550 m.
finding.pzb-braking.top-speed: Brake as soon as the intermittent tone sounds.
finding.pzb-braking.reapplied: After such a braking the train must stop in any case.
finding.overspeed-board: "Too fast behind Lf 5: ${speed} instead of ${limit} km/h"
finding.overspeed-board.advice: Under the 2014 edition, Lf 4 and Lf 5 of DS 301 stay valid even while Ü is lit.
finding.too-slow.order: when the order came
finding.too-slow.alert: when the emergency call came
finding.signal-overrun: Did not stop beyond signal ${signal} at stop
finding.signal-overrun.advice: The signal dropped so late that you may have had to overrun it. But then you stop at once, call the dispatcher, and go on only on an order.
finding.signal-risked: You could no longer have stopped at signal ${signal}
finding.signal-risked.advice: When it cleared, or the order came, you were still doing ${speed} km/h; even the emergency brake would not have been enough. Always brake as if the signal will stay at stop.
finding.slowed-late: Too slow to come down to ${target} km/h after the fault
finding.slowed-late.advice: You were still doing ${speed} km/h where you could have been down to ${limit}. Brake at once and firmly, even if no supervision steps in.
finding.overspeed-programme: "Too fast for the PZB’s programme: ${speed} instead of ${limit} km/h"
finding.overspeed-programme.advice: The programme’s top speed holds even where the timetable allows more. The PZB warns only 5 km/h above it.
finding.pzb-wiped: Wiped the PZB’s supervision of ${limit} km/h by switching off
finding.pzb-wiped.advice: A supervision binds until it ends or you may release it. That still holds if you switch the vehicle or the PZB off and on because of a fault.
finding.report-missing.vehicle: No report to ${to} that the fault is the vehicle’s
