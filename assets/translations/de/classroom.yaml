class.shared: Der Ausbilder sieht Ihren Namen und, solange Sie eine Aufgabe fahren, Ihren Führerraum mit Geschwindigkeit, Ort, Leuchtmeldern und Fehlern. Er kann ihn am Beamer zeigen. Jede abgegebene Fahrt wird mit allen Bedienhandlungen auf seinem Rechner gespeichert. Ihre übrigen Fahrten bleiben bei Ihnen.
class.exam: Prüfungsfahrt
class.nameless: Ohne Namen
class.no-network: Dieser Rechner ist in keinem Netz. Verbinden Sie WLAN oder Kabel; die Adresse erscheint dann von selbst.
class.awake: Ein Unterricht läuft.

class.error.bad-address: „${about}“ ist keine Adresse. Sie sieht aus wie 192.168.0.10:4222.
class.error.bad-name: Geben Sie einen Namen mit höchstens 80 Zeichen und ohne Steuerzeichen ein.
class.error.unreachable: Unter ${about} antwortet kein Unterricht. Prüfen Sie die Adresse und ob Sie im selben Netz sind. Die Firewall des Ausbilders muss Bogenschnell auch für öffentliche Netzwerke zulassen (${detail}).
class.error.wrong-code: Der Code ist falsch oder gehört nicht zum Unterricht unter ${about}. Er hat 16 Zeichen.
class.error.throttled: Von diesem Rechner kamen zu viele falsche Codes. Warten Sie einige Sekunden.
class.error.locked: Der Raum ist gesperrt. Bitten Sie den Ausbilder, ihn zu öffnen.
class.error.full: Der Unterricht ist voll.
class.error.removed: Der Ausbilder hat diesen Platz aus dem Unterricht entfernt.
class.error.name-taken: Der Name „${about}“ ist schon vergeben. Ergänzen Sie ihn, oder lassen Sie den Ausbilder den alten Platz entfernen.
class.error.other-version: Der Ausbilder hat Bogenschnell ${about}, Sie haben ${version}. Beide brauchen dieselbe Version.
class.error.impostor: Unter ${about} antwortet nicht der Rechner des Ausbilders. Ihr Name und der geheime Teil des Codes wurden nicht gesendet. Sagen Sie dem Ausbilder Bescheid.
class.error.ended: Der Unterricht ist beendet.
class.error.not-taken: Der Rechner des Ausbilders kann die Fahrt nicht annehmen. Sie bleibt bei Ihren eigenen Ergebnissen.
class.error.no-such-task: Die Fahrt gehört zu keiner begonnenen Aufgabe.
class.error.already-hosting: "${about}: Mit diesem Datenordner läuft schon ein Unterricht."
class.error.cannot-listen: Die Adresse ${about} lässt sich nicht öffnen. Vielleicht belegt sie ein anderes Programm (${detail}).
class.error.cannot-attach: Der Server ${about} nimmt den Unterricht nicht an (${detail}).
class.error.bad-credentials: "${about}: Das sind keine Zugangsdaten aus „bogenschnell class setup“ (${detail})."
class.error.bad-roots: "${about}: Daraus lässt sich kein Zertifikat lesen (${detail})."
class.error.bad-assignment: Eine Aufgabe braucht 1 bis 200 Übungs- oder Prüfungsfahrten, eine Prüfung eine Baureihe und Ausgabe mit Lehrgang.
class.error.no-such-seat: Den Platz „${about}“ gibt es nicht.

class.refusal.offline: Der Platz ist nicht verbunden.
class.refusal.not-driving: Der Platz fährt gerade nicht.
class.refusal.too-many: Diese Fahrt hat schon zu viele Eingriffe bekommen.

class.mark.scenario: andere Übung gefahren
class.mark.seed: andere Zufallszahl
class.mark.rewound: zurückgespult
class.mark.bench: Prüfstand
class.mark.injected: Eingriff nicht vom Ausbilder
class.mark.left-out: Eingriff des Ausbilders fehlt
class.mark.ungraded: nicht nachprüfbar
class.mark.differs: Nachbewertung weicht ab
class.mark.restarted: Prüfung neu begonnen
class.mark.version: andere Programmversion
class.mark.earlier-rules: Regeln der Version ${version}
class.mark.unchecked: nicht neu bewertet
class.earlier-rules: Fahrten der Version ${version} behalten Punkte und Ergebnis nach den damaligen Regeln. Das Programm bewertet heute anders und prüft sie deshalb nicht nach; mit neuen Fahrten sind sie nicht vergleichbar.

class.export.bad-ending: "${file}: Der Name muss auf .csv, .xlsx oder .pdf enden."
class.export.moodle-ending: "${file}: Für Moodle muss der Name auf .csv enden."
class.export.title: Ergebnisse des Unterrichts
class.export.summary: "Stand ${date} · Teilnehmer: ${trainees} · Fahrten: ${runs}"
class.export.method: Der Rechner des Ausbilders hat jede Fahrt aus ihren Bedienhandlungen neu bewertet. Eine Fahrt, die von der Aufgabe abweicht, wird nicht gewertet.
class.export.absent: "Ohne Abgabe: ${names}"
class.export.time-layout: 02.01.2006 15:04
class.export.overview: Übersicht
class.export.runs: Fahrten
class.export.mistakes: Fehler
class.export.common: Häufigste Fehler
class.export.name: Name
class.export.task: Aufgabe
class.export.task-points: "${task}: Punkte"
class.export.task-passed: "${task}: bestanden (${passed}/0)"
class.export.at-home: "Zu Hause: ${title} (${vehicle})"
class.export.unassigned: "Ohne Aufgabe: ${title}"
class.export.verdict: Ergebnis
class.export.void: Nicht gewertet
class.export.marks: Hinweise
class.export.points: Punkte
class.export.claimed: Punkte laut Platz
class.export.duration: Fahrzeit
class.export.vehicle: Baureihe
class.export.edition: Ausgabe
class.export.mode: Art
class.export.mode-practice: Übung
class.export.mode-exam: Prüfung
class.export.driver: Automatischer Fahrer
class.export.finished: Beendet
class.export.id: Kennung
class.export.first-cause: Das Wichtigste
class.export.km: km
class.export.severity: Gewicht
class.export.mistake: Fehler
class.export.example: Fehler (Beispiel)
class.export.rule: Regel
class.export.trainees: Teilnehmer
class.export.times: Anzahl

cli.class: Unterricht im Netz, ohne Fenster
cli.class.host: Einen Unterricht halten, mit JSON-Zeilen für Ereignisse und Befehle
cli.class.join: Einen Platz nehmen, die Aufgabe fahren lassen und abgeben
cli.class.setup: Die Dateien für einen eigenen NATS-Server schreiben
cli.class.address: ADRESSE
cli.class.folder: ORDNER
cli.class.flag.listen: "`ADRESSE` für die Plätze, etwa :4222; Port 0 nimmt einen freien"
cli.class.flag.new: einen unterbrochenen Unterricht beenden, statt ihn fortzusetzen
cli.class.flag.server: "`ADRESSE` eines eigenen NATS-Servers; mehrere mit Komma"
cli.class.flag.credentials: "`DATEI` instructor.json für diesen Server"
cli.class.flag.ca: PEM-`DATEI` der Stelle, die sein Zertifikat ausgestellt hat
cli.class.flag.assign: "`ÜBUNG` für jeden, der beitritt: Lektion, Datei, course oder exam"
cli.class.flag.own-seeds: jedem Platz eine eigene Zufallszahl geben
cli.class.flag.code: "`CODE` des Unterrichts"
cli.class.flag.name: "`NAME` des Teilnehmers"
cli.class.flag.pace: "`FAKTOR` gegenüber der Echtzeit (Vorgabe 1)"
cli.class.server-flags: Ein eigener Server braucht --server und --credentials, und kein --listen.
cli.class.set-up: "${server} gehört mit „include“ in die Konfiguration des Servers.\n${host} gehört zu den Ausbildern. Halten Sie beide geheim."
cli.class.resumed: "Der Unterricht geht weiter. Plätze: ${seats}, Ergebnisse: ${results}."
cli.class.bad-key: Unbekannter Schlüssel ${key}.
cli.class.bad-value: "${key} hat einen Wert der falschen Art."
cli.class.one-injection: inject braucht genau einen der Schlüssel fault, clear, signal, order, dispatcher und rail, oder das Wetter mit light und visibility_m.
cli.class.lost: Keine Verbindung zum Ausbilder. Die Fahrt geht weiter und wird später abgegeben.
cli.class.back: Mit dem Ausbilder verbunden.
cli.class.stopped: Abgebrochen. Derselbe Aufruf macht an dieser Stelle weiter.
cli.class.marked: "Hinweise des Ausbilders: ${marks}"
