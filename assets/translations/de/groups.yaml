group.case.check-ride: Überwachungsfahrt
group.case.other: Sonstige Fahrten
group.refusal.no-group: Die Gruppe „${name}“ gibt es nicht.
group.refusal.group-exists: Eine Gruppe „${name}“ gibt es schon. Wählen Sie einen anderen Namen.
group.refusal.name-taken: „${name}“ ist schon in der Gruppe. Ist es dieselbe Person, führen Sie beide zusammen.
group.refusal.bad-name: "„${name}“ ist kein Name: Er braucht 1 bis ${longest} Zeichen, ohne Steuerzeichen."
group.outcome.open: offen
group.outcome.void: zählt nicht
group.outcome.automatic: Automat
group.outcome.failed: nicht bestanden
group.outcome.practised: nur geübt
group.outcome.shown: ohne Hinweise bestanden
store.no-group-file: "${file} ist keine Datei einer Gruppe, oder sie ist beschädigt. Es wurde nichts eingelesen."
class.error.still-hosting: Auf diesem Rechner läuft ein Unterricht. Beenden Sie ihn, bevor Sie etwas löschen.
class.error.not-listed: „${about}“ steht nicht auf der Liste der Gruppe.
cli.class.flag.group: die Gruppe des Unterrichts; eine neue wird angelegt
cli.group: Gruppen und ihren Stand zeigen
cli.group.list: Die Namen aller Gruppen
cli.group.show: Wer hat welche Fälle gezeigt?
group.head.name: Name
group.head.shown: Gezeigt
group.head.missing: Es fehlen
group.any-vehicle: jedes Fahrzeug
group.size: "Teilnehmer: ${count}"
group.period: Zeitraum ${from} bis ${to}
section.groups: Gruppen
section.groups.about: Wer hat in diesem Jahr welchen Fall gezeigt?
tool.kept-classes: Früherer Unterricht
tool.kept-classes.about: Öffnet die Auswertung eines Unterrichts wieder.
class.none-kept: Noch ist kein Unterricht gespeichert. Jeder, an dem jemand teilnimmt, erscheint hier.
class.opening: Der Unterricht wird geöffnet …
class.no-group: Ohne Gruppe
class.which-group: Für welche Gruppe?
class.other-group: Dieser Unterricht gehört nicht zur Gruppe „${name}“. Beenden Sie ihn, und starten Sie dann einen für die Gruppe.
seat.pick: Wer sind Sie?
seat.pick.listed: Auf der Liste der Gruppe
seat.pick.unlisted: Ich stehe nicht auf der Liste
seat.pick.unlisted.about: Sie werden unter diesem Namen in die Gruppe aufgenommen.
groups.new: Neue Gruppe …
groups.new.title: Neue Gruppe
groups.new.about: Sie gilt für ${vehicle}, mit dem Grundkurs als Plan und einem Zeitraum bis zum ${date}. All das können Sie danach unter „Plan“ ändern.
groups.create: Anlegen
groups.name: Name der Gruppe
groups.name.example: "zum Beispiel: Neigetechnik, Herbst"
groups.instructor: Ausbilder, wie er auf den Nachweisen steht
groups.none: Noch keine Gruppe
groups.none.about: Eine Gruppe sammelt die Fahrten Ihrer Teilnehmer aus jedem Unterricht. Sie sehen auf einen Blick, wer welchen Fall ohne Hinweise gezeigt hat. Beginnen Sie oben mit „Neue Gruppe“.
groups.all: Alle Gruppen
groups.tab.table: Übersicht
groups.tab.members: Teilnehmer
groups.tab.plan: Plan
groups.tab.classes: Unterricht der Gruppe
groups.tab.data: Verwalten
groups.fulfilled: haben den Plan erfüllt
groups.card.plan: Plan ansehen
groups.card.due: "Bis ${date} fällig: ${count} (nur diese zeigen)"
groups.card.show-all: Wieder alle zeigen
groups.card.no-weakness: Kein schwacher Fall
groups.card.no-weakness.about: Im Plan ist nichts offen
groups.card.members: Teilnehmer ansehen
groups.card.weakest: "ist der schwächste Fall; nicht bestanden: ${count}"
groups.card.most-missing: "fehlt am häufigsten; noch nicht gezeigt: ${count}"
groups.card.set-task: Im Unterricht als Aufgabe stellen
groups.card.last-class: "war der letzte Unterricht; Fahrten: ${count}"
groups.card.open-debrief: Auswertung öffnen
groups.card.no-class: Noch kein Unterricht
groups.card.no-class.about: Jede abgegebene Fahrt erscheint in der Tabelle
groups.search: Suchen
groups.no-members: Die Gruppe hat noch keine Teilnehmer.
groups.no-match: Dazu passt niemand.
groups.legend: "✓ ohne Hinweise bestanden, mit Datum: Nur das erfüllt den Plan. ✗ nicht bestanden. Ein Klick öffnet die Fahrten dahinter."
groups.layout.day: "02.01."
groups.cell.failed: ✗ ${count} Mal
groups.pager.cases: "Fälle: Seite ${page} von ${pages}"
groups.pager.cases.back: Vorige Fälle
groups.pager.cases.on: Weitere Fälle
groups.pager.names: "Namen: Seite ${page} von ${pages}"
groups.pager.names.back: Vorige Namen
groups.pager.names.on: Weitere Namen
groups.no-runs: Dazu gibt es noch keine Fahrt.
groups.set-task: Allen als Aufgabe stellen
groups.other-vehicle: anderes Fahrzeug oder Ausgabe
groups.other-period: außerhalb des Zeitraums
groups.blameless: Dieser Fall wurde richtig behandelt; die Fahrt scheiterte an anderem
groups.members.how: "Ein Klick auf einen Namen: ändern, mit einer anderen Schreibweise zusammenführen, löschen."
groups.also: "auch: ${names}"
groups.add: Teilnehmer hinzufügen
groups.add.names: Namen, einer je Zeile
groups.add.yes: Hinzufügen
groups.add.paste: Aus Zwischenablage
groups.add.sheet: Aus Tabelle …
groups.add.about: Tippen Sie die Namen, oder kopieren Sie sie aus Excel oder Word. Im Unterricht wählt jeder seinen Namen aus dieser Liste. Wer nicht darauf steht, kommt beim Teilnehmen dazu.
groups.added: "Neu in der Gruppe: ${added}. Schon vorhanden: ${known}."
groups.login: Benutzername auf der Lernplattform oder Personalnummer, falls nötig
groups.merge: Zusammenführen mit …
groups.merge.title: Wer ist dieselbe Person wie ${name}?
groups.merge.which: Welcher Name soll bleiben?
groups.merge.question: „${one}“ und „${other}“ werden eine Person mit allen Fahrten. Auch künftige Fahrten unter beiden Namen gehören zu ihr. Das lässt sich nicht wieder trennen.
groups.delete-member: Teilnehmer löschen …
groups.delete-member.question: "${name} wird mit allen Fahrten in dieser Gruppe (${count}) von diesem Rechner gelöscht, ebenso Fahrten unter diesem Namen, die zu keiner Gruppe gehören. Das lässt sich nicht rückgängig machen."
groups.delete.stays: Es bleibt, was zu einer anderen Gruppe gehört, was jemand unter „Wer übt?“ für sich gefahren hat, und jede Datei, die Sie exportiert haben. Ein unterbrochener Unterricht, der Gelöschtes enthält, wird beendet.
groups.deleting: Die Daten werden gelöscht …
groups.plan.counts: Was zählt
groups.plan.about: "Den Plan erfüllt, wer jeden angehakten Fall im Zeitraum selbst und ohne Hinweise bestanden hat: als Aufgabe „ohne Hinweise“, in einer ausgelosten Prüfung oder in einer Überwachungsfahrt. Übungen mit Hinweisen und Fahrten eines Automaten stehen in der Tabelle, erfüllen ihn aber nie. Jede Änderung hier gilt sofort; Fahrten gehen dabei nicht verloren."
groups.plan.cases: "Verlangte Fälle: ${count}"
groups.plan.usual: Üblicher Plan …
groups.plan.usual.question: Ihre Auswahl wird durch den üblichen Plan für dieses Fahrzeug ersetzt.
groups.plan.usual.yes: Ersetzen
groups.plan.not-offered: Im Plan, aber mit diesem Fahrzeug nicht zu fahren
groups.period: Zeitraum
groups.period.from: Erster Tag
groups.period.to: Letzter Tag
groups.period.reversed: Der letzte Tag liegt vor dem ersten.
groups.from-to: "${from} bis ${to}"
groups.this-year: Laufendes Jahr
groups.bad-date: „${typed}“ ist kein Datum. Schreiben Sie es wie 31.12.2026.
groups.vehicle: Fahrzeug und Ausgabe
groups.vehicle.one: Nur eines zählt
groups.vehicle.any: Jedes zählt
groups.no-classes: Die Gruppe hatte noch keinen Unterricht.
groups.classes.how: Ein Klick öffnet die Auswertung mit allen Aufgaben, Ergebnissen und Vermerken.
groups.class: "${moment} · Teilnehmer: ${trainees} · Fahrten: ${runs}"
groups.class.more: "weitere: ${count}"
groups.earlier: Aus der Zeit vor der Gruppe
groups.adopt: Frühere Fahrten …
groups.adopt.about: Auf diesem Rechner gespeicherte Fahrten, auch aus dem Unterricht mit einer älteren Version, können Sie der Gruppe geben.
groups.adopt.title: Wessen Fahrten soll die Gruppe bekommen?
groups.adopt.yes: Übernehmen (${count})
groups.adopt.runs: "Fahrten: ${count}, vom ${from} bis ${to}"
groups.adopt.none: Auf diesem Rechner gibt es keine Fahrten außerhalb dieser Gruppe.
groups.adopting: Die Fahrten werden übernommen …
groups.adopted: "Übernommene Fahrten: ${count}. In der Tabelle zählen die, die zu Zeitraum und Fahrzeug unter „Plan“ passen."
groups.adopt-class: Unterricht übernehmen …
groups.adopt-class.title: Welchen Unterricht soll die Gruppe bekommen?
groups.adopt-class.about: "Ein Unterricht, der ohne Gruppe lief, kommt mit allen Teilnehmern und Fahrten dazu. Davon gibt es: ${count}."
groups.export.title: Gruppe weitergeben
groups.export.about: "Eine Datei nimmt alles mit: Teilnehmer, Plan, Unterricht und Fahrten. Ihr Kollege liest sie unter „Gruppen“ ein oder zieht sie auf sein Fenster."
groups.export: Als Datei speichern …
groups.exporting: Die Datei wird geschrieben …
groups.exported: Die Datei enthält Namen und Ergebnisse und ist nicht verschlüsselt. Die Gruppe bleibt auch auf diesem Rechner, bis Sie sie löschen.
groups.import: Gruppe einlesen …
groups.import.title: Gruppe einlesen
groups.import.question: Die Gruppe „${name}“ gibt es hier schon. Sollen Teilnehmer (${members}) und Fahrten (${runs}) aus der Datei dazukommen? Nichts wird doppelt gespeichert, und Ihr Plan bleibt.
groups.importing: Die Gruppe wird eingelesen …
groups.imported: "„${name}“ ist eingelesen. Teilnehmer: ${members}, Fahrten: ${runs}."
groups.delete.title: Gruppe löschen
groups.delete.about: Entfernt die Gruppe mit ihren Teilnehmern und Fahrten endgültig. Einzelne Personen löschen Sie unter „Teilnehmer“.
groups.delete: Gruppe löschen …
groups.delete.question: „${name}“ wird mit allen Teilnehmern (${count}), ihren Fahrten und jedem Unterricht von diesem Rechner gelöscht. Das lässt sich nicht rückgängig machen.
groups.kept: Was über wen gespeichert ist
groups.kept.what: Über jeden Teilnehmer
groups.kept.what.about: Der Name mit seinen Schreibweisen, der Benutzername, falls Sie einen eintragen, und die Teilnahme am Unterricht. Jede abgegebene Fahrt mit Zeitpunkt, Fahrzeug, allen Bedienhandlungen, Punkten, Fehlern und Vermerken. Was jemand auf seinem Rechner übt und nicht abgibt, erfahren Sie nicht.
groups.kept.where: Wo
groups.kept.where.about: Nur auf diesem Rechner, unverschlüsselt, in ${file}. Nichts geht ins Internet.
groups.kept.who: Wer es sieht
groups.kept.who.about: Jeder, der Bogenschnell unter Ihrem Benutzerkonto öffnet. Wer den Code eines Unterrichts hat, sieht beim Teilnehmen die Namen der Gruppe, aber keine fremden Ergebnisse.
groups.kept.how-long: Wie lange
groups.kept.how-long.about: Bis Sie es löschen. Gelöschtes wird in der Datenbank überschrieben. Exportierte Dateien und Sicherungen müssen Sie selbst löschen.
groups.older: Ältere Daten löschen …
groups.older.title: Ältere Daten löschen
groups.older.before: Gelöscht wird, in allen Gruppen, was vor diesem Tag liegt
groups.older.on: Weiter …
groups.older.question: Alle Fahrten (${count}) und jeder Unterricht aus der Zeit vor dem ${date} werden von diesem Rechner gelöscht, in allen Gruppen und außerhalb. Das lässt sich nicht rückgängig machen. Es bleiben die Namen in den Gruppen, was jemand unter „Wer übt?“ für sich gefahren hat, und exportierte Dateien. Ein unterbrochener Unterricht aus dieser Zeit wird beendet.
groups.older.done: "Gelöschte Fahrten: ${count}."
group.short.switch-on: Funktions-|prüfung
group.short.restriction: Aufnahme,|Wechsel
group.short.pzb-1000: PZB|1000 Hz
group.short.transmission: Übertra-|gung
group.short.tilt: Neige-|technik
group.short.gnt-unit: GNT-|Gerät
group.short.order-1: Befehl 1
group.short.braking-open-line: PZB-Zwangs-|bremsung
group.short.check-ride: Über-|wachungsfahrt
group.short.brake-fault: Brems-|störung
groups.delete-member.person: "${name} steht an diesem Rechner auch unter „Wer übt?“. Sie können diese Person mit ihren eigenen Fahrten gleich mitlöschen."
groups.delete-member.both: Person mitlöschen
groups.beyond-plan: nicht im Plan
