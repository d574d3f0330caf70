blueprint.briefing.staged: Sie fahren ohne Hinweise. Was unter den Zielen steht, führen Sie bei der ersten Gelegenheit absichtlich herbei; das kostet keine Punkte. Bewertet wird, wie Sie danach handeln.
blueprint.briefing.banker: Sie schieben den Zug ${train} bis km ${km} nach.
blueprint.briefing.banked: Ihr Zug ${train} wird bis km ${km} nachgeschoben.
blueprint.terms: "Zum Bestehen: ${must} von ${runs} Fahrten bestanden und im Mittel mindestens ${mark} Punkte."
blueprint.terms.one: "Zum Bestehen: die Fahrt bestanden, mit mindestens ${mark} Punkten."
blueprint.reason: "${passed} von ${runs} bestanden, im Mittel ${mean} Punkte"
blueprint.reason.open: "${driven} von ${runs} gefahren"
blueprint.verdict.open: Prüfung offen
blueprint.verdict.shown: Prüfung bestanden
blueprint.verdict.failed: Prüfung nicht bestanden
blueprint.verdict.void: Prüfung nicht gewertet
blueprint.verdict.automatic: Automat, nicht gewertet
blueprint.flaw.no-runs: Die Prüfung braucht mindestens eine Fahrt oder eine Überwachungsfahrt.
blueprint.flaw.no-cases: Wählen Sie mindestens einen Fall.
blueprint.flaw.not-offered: Nicht alles davon gibt es für dieses Fahrzeug.
blueprint.flaw.terms: Mindestens eine Fahrt muss bestanden werden, und die Grenze liegt bei höchstens 100 Punkten.
