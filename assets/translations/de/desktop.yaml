cli.root.file: "„bogenschnell DATEI“ öffnet darin ein Szenario, eine Strecke, einen Kurs, Streckendaten oder exportierte Ergebnisse."
desktop.unknown-file: Diese Datei kann Bogenschnell nicht öffnen. Es öffnet Szenarien, Strecken und Kurse (.yaml), Fahrplantabellen (.xlsx, .csv), Streckendaten (.json, .yaml) und exportierte Ergebnisse (.bogenschnell).
