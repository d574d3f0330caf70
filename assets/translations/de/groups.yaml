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
