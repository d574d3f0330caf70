live.km-not-ahead: Dieser Kilometer liegt nicht vor dem Zug. Möglich ist km ${from} bis km ${to}.
live.no-datapoint: Vor dem Zug liegt kein Datenpunkt mehr.

debrief.interventions: Eingriffe während der Fahrt
cause.datapoint-missing: Datenpunkt fehlt
cause.reception-lost: Kein Empfang mehr
cause.reception-unreliable: Empfang setzt aus
cause.announcing-faulty: DP „A“ gestört
cause.executing-faulty: DP „TR“ gestört
injection.isolate-gnt: "Anordnung: GNT abschalten"
injection.pass-signal: "Befehl: am Signal vorbei"
injection.wet: Schienen nass
injection.dry: Schienen trocken
injection.signal: "Signal ${signal}: ${aspect}"
injection.clear: "Aufheben: ${fault}"
injection.lamp: Melder ${lamp} dunkel
injection.curable: "${fault} (behebbar)"
aspect.proceed: Fahrt
aspect.slow: Langsamfahrt
aspect.stop: Halt
