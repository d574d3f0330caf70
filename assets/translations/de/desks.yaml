coach.sifa-let-go: Die Sifa meldet sich. Lassen Sie das Pedal kurz los, und treten Sie es wieder.
coach.sifa-hold: Die Sifa meldet sich. Treten Sie das Pedal, und halten Sie es.
braking.sifa.pedal: Sie haben das Pedal 35 s lang gehalten oder 5 s lang losgelassen.
braking.end.sifa-pedal: Die Bremse löst, wenn Sie das Pedal neu treten.
controller.axis: Achse ${number}
controller.button: Taste ${number}
desks.back: Zu den Einstellungen
controller.title: Controller
controller.about: Gamepads, Hebel, Pedale und selbst gebaute USB-Pulte
controller.devices: Geräte
controller.none: Es ist kein Controller angeschlossen. Stecken Sie einen an; er erscheint dann von selbst hier.
controller.how: "Ein übliches Gamepad fährt ohne Einrichtung. Für alles andere wählen Sie rechts eine Funktion und bewegen dann den Hebel oder drücken die Taste. Jedes Gerät behält seine eigene Belegung.\n\nWird ein Gerät während der Fahrt abgezogen, lässt es alle Tasten los, und die Fahrt pausiert.\n\nFunk, Meldungen und Zugdaten bedienen Sie weiter mit Tastatur oder Maus."
controller.state.absent: Nicht angeschlossen
controller.state.unused: Angeschlossen, ohne Belegung
controller.state.own: Angeschlossen, eigene Belegung
controller.state.pad: Gamepad mit der üblichen Belegung
controller.clear: Belegung löschen
controller.reset: Übliche Belegung herstellen
controller.reset.question: Die jetzige Belegung von „${name}“ geht dabei verloren.
controller.bindings: Belegung
controller.column.function: Funktion
controller.column.input: Bedienelement
controller.column.now: Stellung
controller.function.power: Fahrschalter (Hebel)
controller.function.brake: Bremshebel
controller.function.power-brake: Fahr-Brems-Hebel (eine Achse)
controller.function.sifa-pedal: Sifa-Pedal (gehalten)
controller.function.direction: Richtungsschalter in Stellung ${position}
controller.now.closed: Betätigt
controller.now.open: Nicht betätigt
controller.now.zero: Nullstellung
controller.now.power: Leistung ${percent} %
controller.now.brake: Bremse ${percent} %
controller.learn.lever: Bewegen Sie jetzt den Hebel, der diese Funktion bekommen soll.
controller.learn.button: Drücken Sie jetzt die Taste oder das Pedal, oder schalten Sie den Schalter ein. Steht er schon auf Ein, schalten Sie ihn aus und wieder ein.
controller.displaced: "Dafür nicht mehr belegt: ${functions}."
controller.mark: "Schritt ${step} von ${steps}: ${what} Drücken Sie dann die Eingabetaste."
controller.mark.zero: Legen Sie den Hebel in die Nullstellung.
controller.mark.released: Legen Sie den Hebel in die Stellung, in der die Bremse gelöst ist.
controller.mark.middle: Legen Sie den Hebel in die Nullstellung zwischen Fahren und Bremsen.
controller.mark.power: Legen Sie den Hebel auf volle Leistung.
controller.mark.brake: Legen Sie den Hebel bis zum Anschlag auf Bremsen.
controller.mark.take: Stellung übernehmen
controller.mark.absent: Das Gerät ist nicht mehr angeschlossen.
controller.mark.unusable: Die Stellungen liegen zu nah beieinander oder auf derselben Seite der Nullstellung. Bitte beginnen Sie noch einmal.
controller.inverted: Wirkrichtung
controller.inverted.no: Wie angelernt
controller.inverted.yes: Umgekehrt
controller.follows: Bauart
controller.follows.no: Taster
controller.follows.yes: Rastender Schalter
controller.dead-zone: Totzone an der Nullstellung
controller.dead-zone.value: "${number} % des Wegs"
controller.dead-zone.none: Keine
controller.notches: Stufen
controller.notches.value: "${number}"
controller.notches.none: Stufenlos
controller.emergency: Am Anschlag der Bremse
controller.emergency.no: Vollbremsung
controller.emergency.yes: Schnellbremsung
controller.relearn: Neu anlernen
controller.calibrate: Kalibrieren
controller.remove: Entfernen
controller.done: Fertig
controller.plugged: „${name}“ ist bereit. Hebel und Schalter wirken, sobald Sie sie bewegen.
controller.unplugged: „${name}“ ist nicht mehr angeschlossen. Stecken Sie das Gerät wieder an, oder fahren Sie mit der Tastatur weiter.
pad.left-x: Linker Stick, quer
pad.left-y: Linker Stick, längs
pad.right-x: Rechter Stick, quer
pad.right-y: Rechter Stick, längs
pad.lt: Linker Trigger (LT)
pad.rt: Rechter Trigger (RT)
pad.a: A (unten)
pad.b: B (rechts)
pad.x: X (links)
pad.y: Y (oben)
pad.lb: Linke Schultertaste (LB)
pad.rb: Rechte Schultertaste (RB)
pad.back: Back / Select
pad.start: Start
pad.guide: Home
pad.left-stick: Linken Stick drücken
pad.right-stick: Rechten Stick drücken
pad.up: Steuerkreuz oben
pad.right: Steuerkreuz rechts
pad.down: Steuerkreuz unten
pad.left: Steuerkreuz links
zusi.title: Zusi-Schnittstelle
zusi.about: Für Displays und Fahrpulte, die das TCP-Protokoll von Zusi 3 sprechen
zusi.untried: Die Schnittstelle ist nach öffentlichen Client-Programmen gebaut und nicht mit Zusi selbst erprobt. Sie gibt nur weiter, was auch im Führerraum zu sehen und zu hören ist.
zusi.switch: Schnittstelle
zusi.off: Aus
zusi.on: Ein
zusi.port: Port
zusi.port.which: Eine Zahl von 1024 bis 65535. Zusi nutzt 1436.
zusi.port.bad: „${value}“ ist keine Zahl von 1024 bis 65535.
zusi.access: Wer darf sich verbinden?
zusi.local: Nur dieser Rechner
zusi.network: Alle im Netz
zusi.local.means: Das Protokoll kennt kein Passwort. Jedes Programm auf diesem Rechner kann mitlesen und den Zug bedienen. Andere Rechner erreichen die Schnittstelle nicht.
zusi.network.means: Das Protokoll kennt weder Passwort noch Verschlüsselung. Wer diesen Rechner im Netz erreicht, kann jede Fahrt mitlesen, anhalten und den Zug bedienen, auch in einer Prüfung. Wählen Sie das nur in einem Netz, dem Sie vertrauen.
zusi.open.title: Die Schnittstelle für das Netz öffnen?
zusi.open: Für das Netz öffnen
zusi.state.off: Die Schnittstelle ist aus.
zusi.state.local: Bereit unter der Adresse 127.0.0.1
zusi.state.network: "Bereit unter: ${addresses}"
zusi.cannot-listen: Die Zusi-Schnittstelle kann ${address} nicht öffnen. Vielleicht läuft dort schon Zusi oder ein zweites Bogenschnell. (${detail})
zusi.no-clients: Kein Display und kein Pult ist verbunden.
zusi.clients: "Verbunden: ${names}"
zusi.last: "Zuletzt bedient: ${control}, Raste ${notch}"
zusi.desk-lost: Die Verbindung zum Fahrpult ist abgerissen. Verbinden Sie es neu, oder fahren Sie mit der Tastatur weiter.
zusi.control.power: Fahrschalter
zusi.control.brake: Führerbremsventil
zusi.control.dynamic: Dynamische Bremse
zusi.control.direct: Zusatzbremse
zusi.control.direction: Richtungsschalter
zusi.control.sifa-pedal: Sifa-Pedal
zusi.free-control: Fahrpultintern ${number}
zusi.unknown-control: Tastaturzuordnung ${number} (hier ohne Wirkung)
zusi.notches: Rasten der Hebel
zusi.notches.how: Tragen Sie ein, welche Raste das Pult in jeder Stellung sendet; links steht die zuletzt empfangene. Lassen Sie leer, was ein Hebel nicht hat.
zusi.zero: Nullstellung
zusi.full-power: Volle Leistung
zusi.full-brake: Vollbremsung
zusi.free: GNT und weitere Tasten
zusi.free.how: Dafür hat Zusi keine Befehle, aber 20 frei belegbare Tasten namens „Fahrpultintern“ 1 bis 20. Tragen Sie vor jeder Funktion die Nummer ein, die Ihr Pult dafür sendet.
zusi.reset: Übliche Zuordnung
zusi.reset.question: Ihre eigenen Rasten und Tasten gehen dabei verloren.
zusi.trouble: "${row} ist noch nicht übernommen: ${cause}"
zusi.trouble.number: Erlaubt sind ganze Zahlen von ${lowest} bis ${most}.
zusi.trouble.zero: Die Nullstellung fehlt.
zusi.trouble.order: Leistung und Bremse müssen auf verschiedenen Seiten der Nullstellung liegen, die Schnellbremse hinter der Vollbremsung.
zusi.trouble.direction: Jede Stellung braucht eine eigene Raste.
cli.zusi: In Echtzeit ohne Fenster fahren, für Displays und Pulte mit dem Protokoll von Zusi 3
cli.zusi.more: Die erste Zeile der Ausgabe nennt die Adresse, die letzte das Ergebnis. Strg+C beendet die Fahrt. Rasten und Tasten gelten wie in den Einstellungen der App.
cli.zusi.flag.listen: "`ADRESSE`, Vorgabe 127.0.0.1:1436; Port 0 nimmt einen freien. Mit 0.0.0.0 kann jeder im Netz ohne Passwort mitlesen und fahren"
cli.zusi.flag.driver: "`FAHRER`: model fährt nach Vorschrift, idle tut nichts; ohne Angabe fahren die Pulte"
cli.zusi.bad-address: „${value}“ ist kein gültiger Wert für --listen. Erwartet wird eine IP-Adresse mit Port, etwa 127.0.0.1:1436.
cli.zusi.no-settings: "Die Zuordnung der Rasten in ${file} lässt sich nicht lesen: ${detail}"
controller.plugged.pad: "Gamepad: RT/RB Leistung, LT/LB Bremse, A Sifa, B Wachsam, X Frei, Y Befehl"
