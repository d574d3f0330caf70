fault.test-expired: Test older than 24 h
fault.test-overdue: Test older than 48 h
fault.pzb-unexplained: PZB braking without a cause
fault.pzb-repeated: Repeated PZB brakings
fault.magnet-live: 1000 Hz magnet always live
fault.magnet-live-2000: 2000 Hz magnet always live
fault.magnet-dead: 1000 Hz magnet dead
fault.sifa-failed: Sifa failure
fault.timetable-fails: Timetable display failed
fault.brake-percent: Too few Bremshundertstel
message.test-refused: "Test not possible: brake not released"
message.test-expired: "GNT: last test over 24 h ago"
message.test-overdue: "GNT: start locked, last test over 48 h ago"
message.sifa-failed: Sifa failure
message.brake-percent: "Brakes failed: minimum Brh not reached"
picker.about.test-expired: At the next stop the GNT asks for a new test, and bars column 2b until then.
picker.about.test-overdue: At the next stop the GNT keeps the train from starting until it is tested again.
picker.about.pzb-unexplained: The PZB brakes to a stop once, far from any magnet. Obtain consent, and report.
picker.about.pzb-repeated: The PZB brakes again after each start. Restart it; failing that, isolate it and keep to 50 km/h.
picker.about.magnet-live: At the next distant signal that announces proceed, the track magnet acts all the same.
picker.about.magnet-live-2000: At the next main signal that shows proceed, the track magnet sets off a forced braking.
picker.about.magnet-dead: At the next distant signal at caution, the influence fails to come.
picker.about.sifa-failed: The Sifa lamp flashes. Tell the Betriebszentrale, and go on at 50 km/h.
picker.about.timetable-fails: The timetable disappears. Stop, report, and go on by the substitute timetable at 40 km/h.
picker.about.brake-percent: The GNT falls back to column 2a. The Betriebszentrale names a lower speed.
sign.pzb-repeated: After setting off the PZB brakes to a stop again, though no magnet has acted and you were not too fast.
sign.magnet-live: The distant signal announces proceed, and yet a PZB forced braking follows 4 s later.
sign.magnet-live-2000: The main signal shows proceed, and yet the PZB brakes right there.
sign.magnet-dead: You press Wachsam at a distant signal at caution, but “1000 Hz” stays dark and the blue lamp does not flash.
sign.timetable-fails: The display no longer shows the timetable.
step.restart-pzb: "Restart the PZB: main switch off for at least 10 s"
phrase.await-second-person: "Run at no more than ${speed} km/h until a second person joins you."
phrase.use-substitute: "After stopping, go on without a Fahrplan-Mitteilung: substitute timetable, column ${speed} km/h."
phrase.timetable-notice: "Fahrplan-Mitteilung: no more than ${speed} km/h to the terminus."
recipient.operations-by-dispatcher: operations control (the dispatcher)
rule.company: Ril 483.0300, ${number}
rule.pzb-annex: Ril 483.0101A05
rule.magnet: Ril 483.0101, 15 (9); Ril 408.2651, 1 (1)
finding.test-conditions: Set off though the function test had not started with the brake applied
finding.test-conditions.advice: The test needs the brake released, and about 5 bar in the brake pipe. Release, wait for the pressure, and start the test again.
finding.test-expired: Set off with the function test expired
finding.test-expired.advice: Once the last test is more than 24 h old, the GNT no longer admits column 2b. Carry out the test before you set off.
finding.restart-missing: "PZB not restarted: ${fault}"
finding.restart-missing.short: PZB main switch off for less than 10 s
finding.restart-missing.advice: "The restart comes before going on, and before the Störschalter: direction switch to 0, PZB main switch off for at least 10 s, on again, direction switch to V."
finding.restarted: PZB restarted at standstill
finding.restarted.advice: The main switch was off for at least 10 s. Only if that does not help is the PZB isolated.
finding.pzb-main-off: Ran with the PZB main switch off
finding.pzb-main-off.advice: The main switch is for a restart at standstill, and goes back on before you set off. A failed PZB is isolated with its Störschalter.
finding.timetable-stop: Stopped after the timetable display failed
finding.timetable-stop.advice: The Betriebszentrale orders how the train goes on.
finding.timetable-stop-late: Stopped too late after the timetable display failed
finding.timetable-stop-late.advice: Without a timetable you do not know the speeds ahead. Stop with the service brake, and do not wait for a station.
finding.timetable-stop-missing: Ran on without the timetable display
finding.timetable-stop-missing.advice: If the display fails you stop, even with Ü lit and on a line that you know. Then tell your operator and the Betriebszentrale.
finding.no-instruction: Went on without an order from the Betriebszentrale
finding.no-instruction.advice: Once the timetable display has failed, the Betriebszentrale orders how you go on. Report the failure to it before you set off.
coach.test-brake: The function test needs 5 bar in the brake pipe. Release the brake fully ({brake-down}); a holding brake secures the train here.
coach.restart.inactive: Restart the PZB. First turn the direction switch to 0 ({backward}).
coach.restart.off: Turn the PZB main switch off ({pzb-main}).
coach.restart.wait: Leave the PZB main switch off for at least 10 s.
coach.restart.on: The 10 s are up. Turn the PZB main switch on again ({pzb-main}).
coach.restart.moving: The PZB main switch is off. Stop, and turn it on again at standstill ({pzb-main}).
coach.report-dispatcher: "Report to the dispatcher: ${detail}, km ${km} ({report})."
braking.pzb.unexplained: No magnet has acted, and you were not too fast. You have done nothing wrong.
braking.pzb.live-magnet: A track magnet has acted though its signal was clear. It counts as faulty.
timetable.failed: No timetable data
timetable.substitute: Substitute timetable, column ${speed} km/h
timetable.notice: "Fahrplan-Mitteilung: no more than ${speed} km/h"
coach.live-magnet: Your order says that the magnet at the distant signal is always live. Press Wachsam there ({wachsam}), whatever it shows.
coach.pzb-main: The PZB main switch is off. Turn it on ({pzb-main}).
step.follow-instruction: Go on as the Betriebszentrale instructs
problem.not-at-border: On this vehicle the fault “${fault}” needs a line without a border.
