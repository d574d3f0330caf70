install.crashed: "Bogenschnell wurde durch einen Fehler beendet. Bitte starten Sie es neu. Geben Sie diese Datei weiter, wenn Sie den Fehler melden:"
