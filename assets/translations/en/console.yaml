live.km-not-ahead: That kilometre does not lie ahead of the train. It can be km ${from} to km ${to}.
live.no-datapoint: No data point is left ahead of the train.

debrief.interventions: Interventions during the run
cause.datapoint-missing: Data point missing
cause.reception-lost: Reception lost
cause.reception-unreliable: Reception unreliable
cause.announcing-faulty: DP “A” faulty
cause.executing-faulty: DP “TR” faulty
injection.isolate-gnt: "Order: isolate the GNT"
injection.pass-signal: "Order: pass the signal"
injection.wet: Rail wet
injection.dry: Rail dry
injection.signal: "Signal ${signal}: ${aspect}"
injection.clear: "Clear: ${fault}"
injection.lamp: Lamp ${lamp} dark
injection.curable: "${fault} (curable)"
aspect.proceed: proceed
aspect.slow: slow
aspect.stop: stop
