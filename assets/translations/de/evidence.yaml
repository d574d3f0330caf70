evidence.title: Übungsnachweis
evidence.title.group: Übungsnachweis der Gruppe
evidence.group: Gruppe
evidence.instructor: Ausbilder
evidence.vehicle: Fahrzeug
evidence.class: BR ${class}
evidence.edition: Ausgabe
evidence.period: Zeitraum
evidence.from-to: "${from} bis ${to}"
evidence.made: Stand
evidence.program: Programm
evidence.any: alle
evidence.name: Name
evidence.login: Benutzername
evidence.planned-case: Fall laut Plan
evidence.tested: Geprüfter Fall
evidence.result: Ergebnis
evidence.date: Datum
evidence.points: Punkte
evidence.remarks: Vermerk
evidence.version: Version
evidence.id: Kennung
evidence.plan: Plan
evidence.met: erfüllt
evidence.exam: Prüfung
evidence.exams: Prüfungen
evidence.runs: Fahrten
evidence.driven: Gefahren
evidence.passed: Bestanden
evidence.must-pass: Zu bestehen
evidence.mean: Mittel der Punkte
evidence.pass-mark: Bestehensgrenze
evidence.fulfilled-on: Plan erfüllt am
evidence.shown: Gezeigte Fälle
evidence.required: Verlangte Fälle
evidence.beyond: "${title} (nicht im Plan)"
evidence.facts: Angaben
evidence.fact: Angabe
evidence.value: Wert
evidence.reading: Erläuterung
evidence.notice: Hinweis
evidence.all-runs: Alle Fahrten im Zeitraum
evidence.annex: "Anlage: alle Fahrten im Zeitraum"
evidence.share: "${fulfilled} von ${members} haben den Plan erfüllt"
evidence.fulfilled: Plan erfüllt am ${date}
evidence.unfulfilled: "Plan nicht erfüllt: ${shown} von ${cases} Fällen gezeigt"
evidence.no-plan: Die Gruppe hat keinen Plan
evidence.with-hints: mit Hinweisen
evidence.at-home: zu Hause
evidence.given: nachträglich zugeordnet
evidence.how: "Ein Fall gilt als gezeigt, wenn eine Person ihn im Zeitraum ohne Hinweise bestanden hat: mit mindestens 80 von 100 Punkten und ohne kritischen Fehler. Genannt ist die letzte solche Fahrt. Übungen und Fahrten eines Automaten erfüllen den Plan nicht. Wer an den Tasten saß, kann das Programm nicht prüfen."
evidence.legend: Datum = ohne Hinweise bestanden; ${others}.
evidence.layout.day: "02.01."
evidence.short.open: –
evidence.short.void: ung.
evidence.short.automatic: Auto
evidence.short.failed: n. b.
evidence.short.practised: geübt
evidence.sign.member: Unterschrift Teilnehmer/in
evidence.sign.instructor: Unterschrift Ausbilder/in
evidence.error.ending: "${about}: Der Name muss auf .pdf, .csv, .xlsx oder .zip enden."
evidence.error.ending.totara: "${about}: Für Totara muss der Name auf .csv enden."
evidence.error.no-members: Die Gruppe „${about}“ hat noch keine Teilnehmer.
evidence.error.no-member: „${about}“ ist nicht in der Gruppe.
evidence.error.no-course: Geben Sie den Kurznamen des Kurses in Totara an.
evidence.error.formula: „${about}“ würde eine Tabellenkalkulation als Formel lesen. Lassen Sie =, +, - oder @ am Anfang und nach einem Komma oder Semikolon weg.
evidence.totara.rows: "Abschlüsse in der Datei: ${count}."
evidence.totara.left-out: "Es fehlen, weil sie keinen verwendbaren Benutzernamen haben: ${names}."
evidence.totara.upload: Wählen Sie beim Hochladen Komma, UTF-8, das Datum als Jahr-Monat-Tag und die Bewertung in Prozent. Die Datei folgt der Beschreibung von Totara, wurde aber mit keinem Totara erprobt.
cli.group.export: Den Nachweis einer Gruppe als .pdf, .csv oder .xlsx speichern, oder als .zip mit einer PDF je Teilnehmer
cli.flag.member: nur für diesen Teilnehmer
cli.flag.totara: schreibt Abschlüsse für den Totara-Kurs mit diesem Kurznamen (nicht erprobt)
cli.flag.totara-id: die ID-Nummer dieses Kurses
evidence.open: Nachweise …
evidence.open.title: Nachweise speichern
evidence.instructor.name: Ausbilder, wie er im Nachweis steht
evidence.whose: Für wen ist der Nachweis?
evidence.writing: Der Nachweis wird erstellt …
evidence.file.group: Nachweis
evidence.file.print: Einzelnachweise
evidence.file.zip: Einzelnachweise
evidence.file.xlsx: Tabelle
evidence.file.csv: Tabelle
tool.evidence.group: PDF der Gruppe
tool.evidence.group.about: Die Tabelle, die Prüfungen und Ihre Unterschrift, mit allen Fahrten als Anlage.
tool.evidence.member: PDF für einen Teilnehmer
tool.evidence.member.about: Jeder Fall des Plans, die Prüfungen und alle Fahrten, mit Zeilen für beide Unterschriften.
tool.evidence.print: Alle Teilnehmer in einer PDF
tool.evidence.print.about: "Zum Drucken: Jeder Nachweis beginnt auf einer neuen Seite."
tool.evidence.zip: Eine PDF je Teilnehmer
tool.evidence.zip.about: "Für die Akten: ein ZIP-Ordner, in dem jede Datei den Namen des Teilnehmers trägt."
tool.evidence.xlsx: Excel-Mappe
tool.evidence.xlsx.about: Tabelle, Fahrten und Prüfungen auf je einem Blatt.
tool.evidence.csv: CSV
tool.evidence.csv.about: Die Tabelle, eine Zeile je Teilnehmer.
tool.evidence.totara: CSV für Totara
tool.evidence.totara.about: Kursabschlüsse für die Lernplattform. Nicht erprobt.
evidence.totara.about: Die Datei nennt jeden, der den Plan erfüllt hat, mit seinem Benutzernamen. Den tragen Sie unter „Teilnehmer“ ein, oder er kommt aus der Spalte „Benutzername“ Ihrer Liste.
evidence.totara.name: Kurzname des Kurses
evidence.totara.id: ID-Nummer des Kurses
