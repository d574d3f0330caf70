seat.title: Am Unterricht teilnehmen
seat.how: Adresse und Code zeigt der Ausbilder am Beamer.
seat.shared: Was der Ausbilder sieht
seat.join: Teilnehmen  ↵
seat.rejoin: Wieder teilnehmen  ↵
seat.connecting: Verbindung wird aufgebaut …
seat.joined: "Im Unterricht: ${name}"
seat.leave: Unterricht verlassen
seat.leave.no: Im Unterricht bleiben
seat.leave.question: Ihre abgegebenen Fahrten bleiben beim Ausbilder und bei Ihnen.
seat.leave.pending: Eine Fahrt ist noch nicht beim Ausbilder angekommen. Sie wird zugestellt, wenn Sie unter demselben Namen wieder teilnehmen.
seat.start: Fahrt beginnen  ↵
seat.continue: Fahrt fortsetzen  ↵
seat.offline: Keine Verbindung zum Ausbilder. Sie können weiterfahren; abgegeben wird später.
seat.held: Der Ausbilder startet die Fahrt für alle zugleich.
seat.task: Aufgabe ${number} von ${tasks}
seat.waiting: Verbunden. Die nächste Aufgabe erscheint hier von selbst.
seat.run: Fahrt ${number}
seat.on-its-way: unterwegs zum Ausbilder
seat.rejected: nicht angenommen
seat.arrived: abgegeben

class.address: Adresse
class.code: Code
class.start.about: Dieser Rechner nimmt dann Verbindungen aus Ihrem Netz an. Fragt die Firewall, erlauben Sie private und öffentliche Netzwerke, denn Windows 11 stuft jedes neue Netz als öffentlich ein. Die Teilnehmer geben unter „Teilnehmen“ die Adresse und den Code ein, die gleich erscheinen. Internet ist nicht nötig.
class.firewall.elsewhere: Kommt niemand herein? Erlauben Sie Bogenschnell in der Firewall dieses Rechners eingehende Verbindungen. Dazu brauchen Sie Administratorrechte oder Ihre IT.
class.firewall: Kommt niemand herein? Öffnen Sie „Windows-Sicherheit“, „Firewall- & Netzwerkschutz“, „Zugriff von App durch Firewall zulassen“, und erlauben Sie Bogenschnell für private und öffentliche Netzwerke. Dazu brauchen Sie Administratorrechte oder Ihre IT.
class.unfinished: "Der Unterricht vom ${moment} wurde nicht beendet (Plätze: ${seats}, Fahrten: ${results}). Setzen Sie ihn fort, gelten Adresse und Code weiter, und die Plätze verbinden sich von selbst."
class.resume: Fortsetzen
class.fresh: Neu beginnen
class.own-server: Eigener Server …
class.own-server.about: Nur für Ausbildungsstätten mit eigenem NATS-Server. Die Angaben erhalten Sie von dessen Betreuer (siehe classroom.md).
class.credentials: Datei mit den Zugangsdaten
class.roots: Zertifikat der Zertifizierungsstelle, falls nötig
class.starting: Der Unterricht wird gestartet …
class.ending: Der Unterricht wird beendet …
class.end: Unterricht beenden
class.end.no: Weiter unterrichten
class.end.question: Alle Plätze werden getrennt. Fahrten, die noch laufen, kommen nicht mehr an. Der Unterricht bleibt mit seiner Auswertung gespeichert.
class.lock: Raum sperren
class.unlock: Raum entsperren
class.assign: Aufgabe verteilen …
class.pause: Alle anhalten
class.start: Alle starten
class.go-on: Alle fortsetzen
class.inject: Eingreifen …
class.inject.short: Eingreifen
class.mirror: Führerraum zeigen
class.mirror.waiting: Dieser Platz fährt gerade nicht.
class.debrief: Auswertung der Klasse
class.debrief.count: Auswertung (${count})
class.away: Zu den Werkzeugen
class.select: "Plätze: ${count}. Ein Klick wählt einen aus; ohne Auswahl gilt alles für alle. Umrandete Melder blinken."
class.offline: Keine Verbindung zum Server. Die Plätze fahren weiter.
class.to-all: für alle
class.to-one: für ${name}
class.to-some: für ${count} Plätze
class.deselect: Auswahl aufheben
class.remove: Platz entfernen …
class.remove.question: "Aus dem Unterricht entfernt wird: ${names}. Abgegebene Fahrten bleiben erhalten."
class.readmit: Wieder zulassen …
class.empty.title: Noch niemand da
class.empty: Die Teilnehmer wählen „Teilnehmen“ und geben Adresse und Code von oben ein.
class.nameless-seat: Teilnehmer ${number}
class.mistakes: "Fehler: ${count}"
class.seat.offline: Nicht verbunden
class.seat.braking: Zwangsbremsung
class.seat.idle: Ohne Aufgabe
class.seat.waiting: Wartet auf den Start
class.seat.ready: Liest den Auftrag
class.seat.driving: Fährt
class.seat.finished: Fertig
class.assign.title: Aufgabe verteilen
class.assign.what: Aufgabe
class.assign.exercise: Lektion oder Szenario …
class.assign.course: Kurs oder Kapitel …
class.assign.exam: Ausgeloste Prüfung …
class.assign.exams: "Prüfungsfahrten: ${count}"
class.assign.nothing: Noch nichts gewählt
class.assign.chosen: "${title} · Fahrten: ${count}"
class.assign.send: Verteilen
class.assign.sending: Die Aufgabe wird verteilt …
option.mode: Art
option.mode.no: Übung mit Hinweisen
option.mode.yes: Prüfung ohne Hinweise
option.seeds: Was ausgelost wird, etwa der Ort der Störung
option.seeds.no: Für alle gleich
option.seeds.yes: Für jeden anders
option.start: Beginn
option.start.no: Auf mein Zeichen
option.start.yes: Jeder für sich
class.taken: "${what}. Übernommen: ${taken} von ${sent}."
class.no-results: Noch wurde keine Fahrt abgegeben.
class.from-home: "Zu Hause: ${title}"
class.stretches: Verschiedene Strecken; die Kilometer zählen ab dem Beginn jeder Fahrt.
class.passed: "${passed} von ${runs} bestanden"
class.common: Häufigste Fehler
class.flawless: Niemand hat einen Fehler gemacht.
class.share: "${runs} von ${all}"
class.hide-names: Namen verbergen
class.take-in: Fahrten von zu Hause einlesen …
class.grading: Die Fahrten werden neu bewertet …
class.taken-in: "Neu übernommene Fahrten von ${name}: ${added}."
class.taken-in.earlier: "Davon aus Version ${version}: ${count}."
class.export: Ergebnisse exportieren …
class.export.full: "${format}, vollständig"
class.export.pass-fail: "${format}, nur bestanden oder nicht"
class.format.csv: CSV für Excel
class.format.moodle: CSV für Moodle
class.format.xlsx: Excel-Mappe
class.format.pdf: PDF
seat.wait: Bitte warten …
seat.new-task: Im Unterricht wartet eine neue Aufgabe.
seat.kept: nicht abgegeben; auf diesem Rechner gespeichert
room.locked: Raum gesperrt · ${address} · Code ${code}
room.task: "Aufgabe: ${title}"
room.no-task: Noch keine Aufgabe verteilt
room.exam: Prüfung
room.reveal: Störungen zeigen
room.conceal: Störungen verbergen
room.fault.hidden: Störung verborgen
room.fault.coming: "Folgt: ${faults}"
room.fault.none: Ohne Störung
room.paused.all: Von Ihnen angehalten
room.paused.own: Hat selbst angehalten
