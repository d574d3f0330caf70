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
blueprint.title: Prüfung nach Maß
blueprint.name: Name der Prüfung, wie er im Nachweis steht
blueprint.cases: "Fälle, aus denen gelost wird: ${count}. Ein Klick nimmt einen heraus."
blueprint.cases.add: Fälle hinzufügen …
blueprint.cases.clear: Alle herausnehmen
blueprint.cases.pick: Welche Fälle soll die Prüfung enthalten können?
blueprint.cases.take: Hinzufügen (${count})
blueprint.runs: Kurze Fahrten mit je einem Fall
blueprint.runs.less: Weniger Fahrten
blueprint.runs.more: Mehr Fahrten
blueprint.ride: Überwachungsfahrt zum Schluss; sie lost ihre Ereignisse selbst
blueprint.ride.needs-gnt: "Überwachungsfahrt: nur für Fahrzeuge mit GNT"
blueprint.ride.no: Ohne
blueprint.ride.yes: Mit Überwachungsfahrt
blueprint.may-fail: Fahrten, die misslingen dürfen
blueprint.may-fail.less: Weniger dürfen misslingen
blueprint.may-fail.more: Mehr dürfen misslingen
blueprint.pass-mark: "Bestehensgrenze: Mittel der Punkte aller Fahrten"
blueprint.pass-mark.less: Grenze senken
blueprint.pass-mark.more: Grenze anheben
blueprint.about: Eine einzelne Fahrt ist mit 80 Punkten und ohne kritischen Fehler bestanden. Jede wird einmal gefahren, ohne Titel und Hinweise. Kein Fall kommt zweimal, bevor alle an der Reihe waren.
blueprint.take: Prüfung übernehmen
blueprint.drawing: Die Prüfung wird ausgelost …
blueprint.preview: Vorschau
blueprint.preview.title: "Vorschau · Fahrten: ${runs} · Fahrzeit etwa ${minutes} min"
blueprint.preview.run: "${km} km · etwa ${minutes} min"
blueprint.preview.about: Die Kurve ist die des Musterfahrers. Lassen Sie im Unterricht für jeden anders losen, ist dies nur ein Beispiel.
blueprint.preview.again: Neu auslosen
blueprint.preview.ride: "Die Ereignisse dieser Fahrt: ${events}."
blueprint.preview.drawn: Strecke, Wetter und Ort der Störung sind ausgelost.
blueprint.preview.lesson: Dieser Fall braucht die Strecke seiner Lektion. Sie wird ohne Titel, Auftrag und Hinweise gefahren.
blueprint.preview.staged: Der Teilnehmer erfährt nur, was er absichtlich herbeiführen soll.
blueprint.open: Prüfung nach Maß …
blueprint.verdicts: Gesamturteile
blueprint.summary: "Kurze Fahrten: ${runs}, gelost aus: ${cases}."
blueprint.briefing.wachsam: Lassen Sie dafür bei der ersten 1000-Hz-Beeinflussung Wachsam aus.
