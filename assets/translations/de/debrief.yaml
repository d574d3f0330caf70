question.safe: Sicher gefahren?
question.safe.yes: Kein Verstoß gegen die Sicherheit.
question.skill: Können gezeigt?
question.skill.yes: Sie haben gezeigt, was verlangt war.
question.duties: Pflichten rechtzeitig?
question.duties.yes: Keine Pflicht versäumt oder verspätet erfüllt.
question.report: Meldung zutreffend?
question.report.yes: Was Sie gemeldet haben, traf zu.
question.report.not-asked: Es gab keine Meldung zu beurteilen.
answer.yes: Ja
answer.mostly: Mit Mängeln
answer.no: Nein
answer.not-asked: Entfällt
answer.not-yet: Noch nicht
debrief.lead: "Das Wichtigste: ${what}"
debrief.skill: "Lernziel: ${skill}"
debrief.of-skill: "kritisch: Fehler im Lernziel"
debrief.not-shown: kein Fehler, aber kein Nachweis
debrief.earlier-rules: Diese Fahrt wurde nach den Regeln der Version ${version} bewertet, noch ohne die vier Fragen eines Prüfers. Punkte und Ergebnis bleiben, wie sie waren.
debrief.ungraded: Der Rechner des Ausbilders konnte diese Fahrt nicht nachfahren und hat sie daher nicht bewertet.
debrief.inexact: In diese Fahrt können Sie nicht wieder einsteigen, denn das Fahrzeug verhält sich heute anders als damals. Die Wiedergabe zeigt, was gespeichert ist.
record.question: Frage
record.answer: Antwort
record.reason: Grund
question.duties.not-asked: Die Fahrt endete, bevor sich das beurteilen ließ.
