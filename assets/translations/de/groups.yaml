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
