picker.prompt: Zum Suchen einfach tippen
picker.prompt.console: "Störung suchen: hier klicken und tippen"
picker.keys-held: Solange Sie suchen, erreichen die Tasten den Führerraum nicht. Esc gibt sie zurück.
picker.reset: Suche leeren
picker.nothing: "Nichts passt zu „${query}“."
picker.nothing.advice: Versuchen Sie ein kürzeres Wort. Angeboten wird nur, was zum gewählten Fahrzeug passt.
picker.how: Anklicken, oder mit ↑ ↓ wählen und mit ↵ übernehmen
picker.how.several: Klick oder ↵ wählt aus, auch mehrere. Tab führt zu den Schaltflächen.
picker.how.inject: Ein Klick oder ↵ gibt den Eintrag ein, zum oben gewählten Zeitpunkt.
picker.add: "Hinzufügen (${count})"
picker.title.exercise: Lektion oder Szenario wählen
picker.title.chapter: Kurs oder Kapitel wählen
picker.title.course: Übungen für den Kurs wählen
picker.title.task: Aufgabe für die Auswertung wählen
picker.title.alternatives: "Weitere Störungen wählen: Jede Fahrt lost eine aus"

picker.group.courses: Eigene Kurse und Szenarien
picker.group.chapters: Kapitel der Lektionen
picker.group.transmission: Übertragung von der Strecke
picker.group.vehicle: Neigetechnik, Bremsen und Fahrzeugbus
picker.group.gnt: GNT-Fahrzeugeinrichtung
picker.group.test: Funktionsprüfung
picker.group.pzb: PZB
picker.group.border: Grenzübergang
picker.group.radio: Zugfunk
picker.group.lamps: Leuchtmelder
picker.group.operation: Anordnungen und Befehle
picker.group.signals: Signale stellen
picker.group.clear: Störung aufheben

picker.about.chapter: "Übungen: ${count}, zuerst „${first}“"
picker.about.task: "Abgegebene Fahrten: ${count}"
picker.about.datapoint-missing: Hinter dem nächsten Datenpunkt blinkt Ü, G leuchtet; Bremskurve auf 0, Befreiung möglich.
picker.about.reception-lost: "Kein Datenpunkt wird mehr gelesen: Ü blinkt, Bremskurve auf 0; danach bleibt Ü dunkel."
picker.about.reception-unreliable: "Jeder zweite Datenpunkt fehlt: Ü blinkt wiederholt, jedes Mal mit Bremskurve auf 0."
picker.about.coil-antenna: "Unterwegs blinkt Ü: Bremskurve auf 0 mit Befreiung, höchstens 100 km/h. Auch die Prüfung zeigt es."
picker.about.balise-antenna: Ü blinkt kurz und erlischt; Bremskurve auf 0 ohne Befreiung. Der Zug steht bis zum Abschalten der GNT.
picker.about.tilt: Ü blinkt oder erlischt, G leuchtet, kurzer Ton; die GNT senkt auf Spalte 2a ab.
picker.about.mg-brake: Ü blinkt oder erlischt, G leuchtet; Spalte 2a und höchstens 130 km/h, beim ICE T 150 km/h.
picker.about.dynamic-brake: "Wie bei der Mg-Bremse: Spalte 2a und höchstens 130 km/h, beim ICE T 150 km/h."
picker.about.mvb: "BR 611 und 612: Ü blinkt, Absenkung auf Spalte 2a. ICE T: S leuchtet, Zwangsbremsung bis zum Halt."
picker.about.gnt-unit: Ü erlischt, S leuchtet, Melder GNT blinkt; Zwangsbremsung bis zum Halt.
picker.about.not-ready: S leuchtet, Melder GNT blinkt; die GNT bremst bis zum Halt und hält den Zug fest.
picker.about.odometry: Ü erlischt, S leuchtet; Zwangsbremsung. Der Zug steht bis zum Abschalten der GNT.
picker.about.ue-implausible: Ü leuchtet, wo der Zug nicht in die GNT aufgenommen sein kann.
picker.about.ue-stuck: Ü leuchtet, obwohl die GNT mit dem Störschalter abgeschaltet ist.
picker.about.brake-stuck: Die nächste Zwangsbremsung der GNT löst nicht mehr.
picker.about.service-brake-ineffective: Bei zu hoher Geschwindigkeit wirkt die Zwangsbetriebsbremsung nicht, erst die Zwangsschnellbremsung.
picker.about.test-fails: Nach der Funktionsprüfung blinkt Ü weiter.
picker.about.test-no-venting: In der Prüfung sinkt der Druck der Hauptluftleitung nicht; die GNT kann auch danach nicht bremsen.
picker.about.test-no-refill: Die Hauptluftleitung füllt sich nicht wieder. Der Zug steht bis zum Abschalten der GNT.
picker.about.test-no-sound: Schnarre oder Sprachausgabe bleiben stumm, in der Prüfung und danach.
picker.about.pzb-unit: Melder 1000 Hz blinkt; die GNT senkt ab, beim ICE T bremst die PZB bis zum Halt. Weiter mit 50 km/h.
picker.about.pzb-link: Ü blinkt, G leuchtet; Spalte 2a und höchstens 50 km/h (Ausgabe 2025) oder 100 km/h (Ausgabe 2014).
picker.about.announcing-faulty: Zwangsbremsung an der Ankündigung, danach eine Transition ohne Vorwarnung.
picker.about.announcing-missing: Die Ankündigung der Transition bleibt aus, und nichts weist darauf hin.
picker.about.executing-faulty: Zwangsbremsung am Umschaltpunkt; die Leuchtmelder zeigen, ob das System gewechselt hat.
picker.about.executing-missing: Das System wechselt später als sonst, in der Regel um 250 m.
picker.about.transition-fails: Die Umschaltung schlägt fehl, und der Zug wird zwangsgebremst.
picker.about.no-transition: Das alte System bleibt aktiv. Nichts bremst und nichts warnt; nur die Leuchtmelder verraten es.
picker.about.number-taken: Beim Anmelden zeigt das Funkgerät „Nummer bereits vergeben“.
picker.about.number-dropped: Das Funkgerät zeigt „Vom Netz abgemeldet“.
picker.about.number-unknown: "Das Netz lehnt die richtige Nummer ab: „Zugnummer nicht bekannt“."
picker.about.dispatcher-leaves: Beim Nachschieben fehlt der Fahrdienstleiter in der Konferenz und ist wieder aufzunehmen.
picker.about.lamp-dark: Der Leuchtmelder bleibt dunkel, auch wenn er leuchten oder blinken müsste.
picker.about.wet: Regen. Der Zug fährt schlechter an und bremst schwächer; die Überwachungskurven bleiben gleich.
picker.about.dry: Der Regen hört auf. Anfahren und Bremsen wirken wieder voll.
picker.about.isolate-gnt: Der Triebfahrzeugführer erhält die Anordnung, die GNT mit dem Störschalter abzuschalten.
picker.about.pass-signal: Der Triebfahrzeugführer erhält den Befehl zur Vorbeifahrt am Halt zeigenden Signal.
picker.about.proceed: Das Signal erlaubt die Fahrt nach Fahrplan.
picker.about.slow: "Das Signal erlaubt im Weichenbereich 40 km/h oder die Geschwindigkeit seines Zs 3."
picker.about.stop: Das Signal zeigt Halt, sein Vorsignal „Halt erwarten“.
picker.about.clear: Die Störung endet; eine schon begonnene Bremskurve läuft weiter.
