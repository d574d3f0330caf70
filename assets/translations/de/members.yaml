problem.members.none: Die Liste enthält keine Namen.
problem.members.unknown-format: Aus dieser Datei lassen sich keine Namen lesen. Möglich sind XLSX, CSV und Text mit einem Namen je Zeile.
problem.members.no-header: Mehrere Spalten könnten Namen enthalten. Setzen Sie eine Kopfzeile darüber, mit „Name“ oder mit „Vorname“ und „Nachname“.
problem.members.half-name: Von den Spalten „Vorname“ und „Nachname“ ist nur eine zu finden. Prüfen Sie die Überschriften; eine Spalte mit ganzen Namen heißt „Name“.
problem.members.no-name: „${value}“ ist kein Name. Tragen Sie ihn ein, oder löschen Sie die Zeile.
problem.members.lost-letter: In „${value}“ sind beim Speichern Buchstaben verloren gegangen. Berichtigen Sie den Namen, und speichern Sie als XLSX oder „CSV UTF-8“.
problem.members.namesake: „${value}“ steht schon in Zeile ${row}, mit anderem Benutzernamen. Sind es zwei Personen, ergänzen Sie einen der Namen.
members.note.skipped: "Übersprungen, weil dort kein Name steht: Zeile ${rows}."
members.note.twice: „${value}“ steht in Zeile ${first} und ${row} und zählt einmal. Sind es zwei Personen, ergänzen Sie einen der Namen.
members.note.sheet: Gelesen wurde das Blatt „${name}“. Für ein anderes öffnen Sie dieses und speichern die Mappe erneut.
