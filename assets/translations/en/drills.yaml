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
step.frei: Press the Freitaste at once
step.no-report: Go on without a report
