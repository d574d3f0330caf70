cli.root.file: "„bogenschnell DATEI“ öffnet darin ein Szenario, eine Strecke, einen Kurs, Streckendaten oder exportierte Ergebnisse."
desktop.unknown-file: Diese Datei kann Bogenschnell nicht öffnen. Es öffnet Szenarien, Strecken und Kurse (.yaml), Fahrplantabellen (.xlsx, .csv), Streckendaten (.osm, .osm.pbf, .json, .yaml), Hausaufgaben (.bsaufgabe), Abgaben (.bsabgabe) und exportierte Ergebnisse (.bogenschnell).
desktop.all-files: Alle Dateien
desktop.choosing: Wählen Sie die Datei im Dateidialog.
desktop.open-file: Datei öffnen
desktop.open-folder: Ordner öffnen
desktop.not-opened: Es hat sich kein Programm gefunden, das ${file} öffnet.
desktop.drop.title: Datei nicht geöffnet
desktop.drop.driving: "${file} lässt sich erst nach der Fahrt öffnen."
desktop.drop.class: "${file} öffnen Sie bitte danach."
desktop.drop.several: Ziehen Sie nur eine Datei auf einmal in das Fenster. Mehrere zugleich dürfen nur Abgaben einer Hausaufgabe sein.
desktop.results.question: Sollen die Fahrten aus ${file} in die Auswertung des Unterrichts eingehen oder zu einer Person an diesem Rechner?
desktop.results.class: In den Unterricht
desktop.results.person: Zur Person
desktop.copy-code: Code kopieren
desktop.code-copied: Kopiert
desktop.paste-code: Code einfügen
