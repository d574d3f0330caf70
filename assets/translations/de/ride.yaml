section.ride: Überwachung
section.ride.about: Die große Fahrt zur Vorbereitung auf die jährliche Überwachung im Simulator
ride.title: Überwachungsfahrt
ride.stage.cold: Aufrüsten
ride.stage.cold.about: kalter Führerraum
ride.stage.timetable: Fahrplan
ride.stage.timetable.about: Halte und Signale
ride.stage.weather: Strecke
ride.stage.weather.about: La und Wetter
ride.stage.events: Ereignisse
ride.stage.events.about: zwei bis vier
ride.stage.terminus: Endbahnhof
ride.stage.terminus.about: Urteil je Bereich
ride.how: "Eine ganze Zugfahrt von 20 bis 30 Minuten, jedes Mal auf einer anderen Strecke. Unterwegs geschieht, was ausgelost wurde, und mindestens einmal trifft es die GNT. Nichts kündigt es an. Verspätung kostet keinen Punkt."
ride.marks: "Sie bestehen mit mindestens 80 Punkten, wenn kein Fehler kritisch war. Dazu erhalten Sie je ein Urteil für GNT, PZB, Signale und Geschwindigkeit sowie Kommunikation. Zu jeder Schwäche nennt die Auswertung die Lektionen, die Sie als Nächstes üben sollten."
ride.new.practice: Neue Fahrt üben
ride.new.practice.about: Mit Hinweisen und Zeitraffer. Sie können jederzeit unterbrechen und später weiterfahren.
ride.new.exam: Als Prüfung fahren
ride.new.exam.about: Ohne Hinweise und in einem Zug, wie im Simulator. Wer abbricht, hat nicht bestanden.
ride.start.practice: Übungsfahrt beginnen  ↵
ride.start.exam: Prüfung beginnen  ↵
ride.needs-gnt: Zur Überwachungsfahrt gehört die GNT. Wählen Sie rechts einen Neigetechnik-Zug.
ride.briefing: "Sie übernehmen den Zug abgerüstet am Bahnsteig und fahren ihn bis zum Endbahnhof. Was unterwegs geschieht, kündigt niemand an. Verspätung kostet keinen Punkt. Die Fahrt endet, wenn der Zug am letzten Bahnsteig steht."
ride.arrive: an ${time}
ride.depart: ab ${time}
ride.temporary: "La: ${speed} km/h von km ${from} bis km ${to}"
ride.interrupt: Später fortsetzen
ride.interrupted: Unterbrochen nach ${time} min
ride.waits: Eine unterbrochene Überwachungsfahrt wartet unter „Überwachung“ auf Sie.
ride.resume: Fortsetzen
ride.discard: Verwerfen
ride.discard.question: Die unterbrochene Fahrt wird gelöscht und nicht bewertet.
ride.inexact: Diese Fahrt wurde mit einer anderen Version oder auf einem anderen Rechner begonnen und verliefe hier anders. Sie lässt sich nicht fortsetzen.
ride.last: Ihre letzte Fahrt, ${date}
ride.last.open: Auswertung und nächste Lektionen
ride.another: Nächste Fahrt
ride.event: Ausgelostes Ereignis
ride.events: Ausgeloste Ereignisse
ride.lesson: „${title}“
ride.practise: "Als Nächstes üben: ${lessons}"
cli.no-check-ride: "Für die Baureihe ${class} gibt es keine Überwachungsfahrt, denn ihr fehlt die GNT. Möglich ist: ${choices}."
area.head: Bereich
area.verdict: Urteil
area.next: Als Nächstes üben
area.gnt: GNT
area.pzb: PZB
area.signals: Signale und Geschwindigkeit
area.communication: Kommunikation
area.verdict.yes: Sicher
area.verdict.mostly: Mit Mängeln
area.verdict.no: Nicht sicher
area.verdict.not-asked: Offen
area.tally: ${findings} Fehler, −${points} Punkte
area.broken-off: Bis zum Abbruch der Fahrt gab es hier keinen Fehler.
area.gnt.yes: Die GNT wurde geprüft, ihre Vorgaben wurden eingehalten und ihre Störungen richtig behandelt.
area.pzb.yes: Die PZB wurde richtig bedient und musste nie wegen eines Fehlers eingreifen.
area.signals.yes: Signale, Geschwindigkeiten und Halte wurden beachtet.
area.communication.yes: Was zu melden war, ging rechtzeitig und zutreffend an die richtige Stelle.
chapter.core: "Grundkurs: was jeder GNT-Fahrer braucht"
chapter.pzb-faults: Störungen der PZB und der Sifa
home.topic: ${passed} von ${lessons} bestanden
