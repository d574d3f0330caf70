problem.order-incomplete: Befehl 5 braucht eine Geschwindigkeit; Befehl 5 und 6 brauchen einen Anfang und ein Ende dahinter.
problem.flaw-does-not-fit: Einen Fehler kann nur ein diktierter oder digitaler Befehl haben („by“), ein falsches Signal nur Befehl 1.
protocol.call-waits: "${key}: Die Gegenseite antwortet gleich. Lassen Sie mit step Zeit vergehen."

workplace.dispatcher: Fahrdienstleiter ${post}
workplace.control: die Betriebszentrale
workplace.operator: die Leitstelle
digit.0: "null"
digit.1: eins
digit.2: zwo
digit.3: drei
digit.4: vier
digit.5: fünf
digit.6: sechs
digit.7: sieben
digit.8: acht
digit.9: neun
signal-use.any: Signal
signal-use.Esig: Einfahrsignal
signal-use.Zsig: Zwischensignal
signal-use.Asig: Ausfahrsignal
signal-use.Sbk: Selbstblocksignal
signal-use.Bksig: Blocksignal

said.place: in Kilometer ${km}
said.place.signal: in Kilometer ${km} vor ${signal}
said.station: Bahnhof ${name}
said.at-km: "Kilometer ${km}: ${seen}"
said.here-is: Hier ist ${workplace}.
said.train-here: Hier ist Zug ${train} ${place}.
said.calls-train: Zug ${train}, hier ist ${workplace}.
said.reports: Hier ist Zug ${train} ${place}. ${report}
said.repeats-report: "Ich wiederhole: Zug ${train}, ${report}"
said.corrects: "Falsch, ich wiederhole: ${report}"
said.repeats: "Ich wiederhole: ${what}"
said.right: Richtig.
said.please-repeat: Bitte wiederholen.
said.please-wait: Bitte warten.
said.place-doubted: Der Standort ist nicht plausibel. Prüfen Sie ihn und nennen Sie ihn noch einmal.
said.over: Ende.
said.unreachable: Der Teilnehmer ist nicht erreichbar.
said.prepare: Verfahren Befehlsübermittlung vorbereiten.
said.is-ready: Hier ist Zug ${train} ${place}. Bereit für Verfahren Befehlsübermittlung.
said.dictates: "${order}"
said.repeats-order: "Ich wiederhole: ${order}"
said.corrects-order: "Falsch, ich wiederhole: ${part}."
said.concludes: Richtig. ${date}, ${time} Uhr. Verfahren Befehlsübermittlung beendet.
said.start-anew: Fehler, neues Verfahren Befehlsübermittlung vorbereiten.
said.order: Befehle ${side}. Zugnummer ${train}. ${place}. Anzahl der Vordrucke eins von eins. Standort des Anweisenden ${post}. Befehl ${number} ankreuzen. ${items}${kennung}.
said.item: "Auftrag ${number} ankreuzen: ${content}."
said.part.place: Standort des Zuges ${place}
said.part.kennung: Eindeutige Kennung ${kennung}
said.code-sent: "SMS: Befehlsnachricht für Ihren Zug, Zugriffscode ${code}."
said.code-wrong: Zugriffscode ungültig. Laut SMS lautet er ${code}.
said.acknowledged: Befehlsnachricht quittiert und gültig.
said.rejected: Befehlsnachricht abgewiesen.
said.alert-sounds: Notruf.
said.mayday: "Mayday, mayday, mayday, Zug ${train} sofort anhalten! Ich wiederhole: Mayday, mayday, mayday, Zug ${train} sofort anhalten! Hier ${workplace}."

phrase.read-back: "Ich wiederhole: ${subject}."
phrase.may-go-on: Ich stimme der Weiterfahrt zu.
phrase.stay-put: Bleiben Sie stehen. Ich rufe zurück.
phrase.call-before-leaving: Melden Sie sich, sobald Sie weiterfahren können, und warten Sie meine Zustimmung ab.
phrase.section-busy: Ich kann die Fahrt noch nicht zulassen. Warten Sie vor dem Signal.
phrase.signal-comes: Der Abschnitt ist jetzt frei. Das Signal kommt auf Fahrt.
phrase.not-concerned: Der Notruf ist geklärt. Ihr Zug ist nicht betroffen.
phrase.keep-on-sight: Die Ursache des Notrufs ist noch unklar. Fahren Sie weiter auf Sicht.
phrase.order-was-wrong: Die Befehlsnachricht ist fehlerhaft. Bleiben Sie stehen, ich widerrufe sie mit Befehl vier und sende eine neue.
phrase.sends-again: Sie haben die Befehlsnachricht abgewiesen. Sie erhalten eine neue.
phrase.diagnosing: Wir prüfen Ihr Fahrzeug per Ferndiagnose. Bleiben Sie stehen, das dauert voraussichtlich zehn Minuten.
phrase.diagnosed: Die Ferndiagnose ist beendet. Das Fahrzeug darf weiterfahren.
repeated.prepare: Verfahren Befehlsübermittlung vorbereiten.
repeated.concludes: Verfahren Befehlsübermittlung beendet.
repeated.consent: Sie stimmen der Weiterfahrt zu.
repeated.may-go-on: Sie stimmen der Weiterfahrt zu.
repeated.order-to-go-on: Ich erhalte Befehl zwo.
repeated.stop-first: Ich melde mich, sobald der Zug steht.
repeated.ask-dispatcher: Ich hole die Zustimmung des Fahrdienstleiters ein.
repeated.stay-put: Ich bleibe stehen, Sie rufen zurück.
repeated.call-before-leaving: Ich melde mich vor der Weiterfahrt und warte Ihre Zustimmung ab.
repeated.section-busy: Ich warte vor dem Signal.
repeated.signal-comes: Das Signal kommt auf Fahrt.
repeated.not-concerned: Mein Zug ist vom Notruf nicht betroffen.
repeated.keep-on-sight: Ich fahre weiter auf Sicht.
repeated.order-was-wrong: Ich bleibe stehen und erhalte Befehl vier und eine neue Befehlsnachricht.
repeated.sends-again: Ich erhalte eine neue Befehlsnachricht.
repeated.diagnosing: Ich bleibe stehen, voraussichtlich zehn Minuten.
repeated.go-on: Ich fahre nach Fahrplan weiter.
repeated.switch-or-limit: Gelingt das Umschalten von Hand nicht, fahre ich mit höchstens ${speed} km/h weiter.
repeated.leave-off: Der Störschalter bleibt aus, ich fahre nach Fahrplan weiter.
repeated.leave-off-limit: Der Schalter bleibt aus, ich fahre mit höchstens ${speed} km/h weiter.
repeated.leave-off-ahead: Der Schalter bleibt aus, ab der Grenze höchstens ${speed} km/h.

stage.idle: Wen rufen Sie?
stage.code: Digitaler Befehl, Zugriffscode ${code}. Abruf nur im Stillstand.
stage.ringing: "Anruf: ${who}"
stage.topic: Worum geht es?
stage.seen: Was haben Sie beobachtet?
stage.did: Was haben Sie getan?
stage.place: Wo ist Ihr Zug?
stage.place-of-event: Bei welchem Kilometer war das?
stage.waiting: Sie hören zu …
stage.checking: Stimmt die Wiederholung?
stage.deciding: Warten Sie auf die Antwort.
stage.instructed: Wiederholen Sie den Inhalt.
stage.preparing: Wiederholen Sie den Wortlaut.
stage.getting-ready: Melden Sie sich bereit, sobald der Zug steht.
stage.dictating: Prüfen Sie Zug, Standort und Auftrag. Wiederholen Sie dann.
stage.closing: Wiederholen Sie den Wortlaut. Erst dann gilt der Befehl.
stage.reading: Prüfen Sie Zug, Standort und Auftrag.
stage.deliberating: Erst mit der Quittierung gilt der Befehl.
verb.dial-dispatcher: Fahrdienstleiter
verb.dial-control: Betriebszentrale (betriebsleitende Stelle)
verb.dial-operator: Leitstelle (auftraggebende Stelle)
verb.answer: Anruf annehmen
verb.hang-up: Auflegen
verb.close: Schließen
verb.back: Zurück
verb.place: Kilometer ${km}
verb.right: „Richtig.“
verb.wrong: „Falsch, ich wiederhole …“
verb.repeat: „Ich wiederhole …“
verb.repeat.preparing: "„Ich wiederhole: … vorbereiten.“"
verb.repeat.closing: "„Ich wiederhole: … beendet.“"
verb.ready: „Bereit für Verfahren Befehlsübermittlung.“
verb.read-back: "„Ich wiederhole: … km ${km} … ${kennung}“"
verb.say-again: „Bitte wiederholen.“
verb.object: „Fehler, neues …“
verb.fetch: Befehl abrufen (signalgeführt)
verb.mark-read: Als gelesen markieren
verb.acknowledge: Quittieren
verb.reject: Abweisen

topic.gnt: "GNT: Melder und Bremsung"
topic.display: "GNT: Text im Display"
topic.test: "GNT: Funktionsprüfung"
topic.vehicle: Fahrzeug
topic.pzb: PZB
topic.border: Transition
topic.running: Zugfahrt und Halt
did.going-on: Ich fahre weiter
did.slowed: Ich habe die Geschwindigkeit ermäßigt
did.stopped: Ich habe angehalten
did.gnt-isolated: Ich habe die GNT mit dem Störschalter abgeschaltet
did.pzb-isolated: Ich habe die PZB mit dem Störschalter abgeschaltet
pick.going-on: Zug fährt weiter
pick.slowed: Geschwindigkeit ermäßigt
pick.stopped: Zug angehalten
pick.gnt-isolated: GNT abgeschaltet
pick.pzb-isolated: PZB abgeschaltet

form.title.1: "Befehl 1: Vorbeifahrt am Signal"
form.title.2: "Befehl 2: Weiterfahren nach Vorbeifahrt"
form.title.5: "Befehl 5: Fahren mit Geschwindigkeitsbeschränkung"
form.title.6: "Befehl 6: Fahren auf Sicht"
form.title.95: "Befehl 95: Zusätzliche Anweisungen"
form.a: A Zugnummer
form.b: B Datum
form.c: C Standort des Zuges
form.d: D Standort des Anweisenden
form.y: Y Uhrzeit
form.z: Z Eindeutige Kennung
form.today: "14.12.2026"
form.some-post: Mitte
form.station: Bf ${name}
form.place: km ${km}
form.place.signal: km ${km}, vor ${signal}
item.1.10: darf vorbeifahren am ${signal}
item.after-signal: Weiterfahren nach Vorbeifahrt an ${signal}
item.after-km: Weiterfahren nach Vorbeifahrt in km ${from}
item.6.40: Fahren auf Sicht ${between}von km ${from} bis km ${to}
item.x.41: Geschwindigkeitsbeschränkung ${speed} km/h ${between}von km ${from} bis km ${to}
item.x.95: Grund Nr. ${reason}
item.95.50: PZB in km ${from}
item.95.53: ständig wirksam
item.95.54: unwirksam

fault.long-stop: Halt über fünf Minuten
fault.ready-to-go-on: Bereit zur Weiterfahrt
fault.poor-adhesion: Verminderter Reibwert
fault.emergency-call: Notruf empfangen
fault.order-rejected: Befehlsnachricht abgewiesen
injection.go-on: "Befehl 2: Weiterfahren"
injection.speed: "Befehl 5: Geschwindigkeit"
injection.on-sight: "Befehl 6: auf Sicht"
injection.live-magnet: "Befehl 95: PZB ständig wirksam"
injection.dead-magnet: "Befehl 95: PZB unwirksam"
injection.take-seat: Fahrdienstleiter übernehmen
injection.leave-seat: Fahrdienstleiter abgeben
injection.as-usual: Nach Regel antworten
injection.ask-back: „Bitte wiederholen“
injection.consent: Der Weiterfahrt zustimmen
injection.hold: Zustimmung zurückhalten
injection.forget: Signal erst auf Nachfrage
injection.mishear: Meldung falsch wiederholen
injection.emergency-call: Notruf ohne Durchsage
injection.stop-order: Nothaltauftrag
injection.all-clear: "Notruf: Zug nicht betroffen"
injection.no-contact: Fahrdienstleiter nicht erreichbar
injection.contact: Fahrdienstleiter wieder erreichbar
injection.diagnosis: "Leitstelle: Ferndiagnose"
injection.diagnosis-over: "Leitstelle: Ferndiagnose beendet"

pick.curve-to-zero: Ü blinkt, Bremskurve auf 0
seen.curve-to-zero: Leuchtmelder Ü hat geblinkt, die GNT hat eine Bremskurve auf null vorgegeben
pick.fell-back: Ü erlischt, Absenkung auf Spalte 2a
seen.fell-back: Leuchtmelder Ü ist erloschen, die GNT hat auf Spalte 2a abgesenkt
pick.gnt-stopped-train: S leuchtet, GNT hält den Zug an
seen.gnt-stopped-train: Leuchtmelder S leuchtet, die GNT hat den Zug angehalten
pick.brake-holds: Zwangsbremsung löst nicht
seen.brake-holds: Die Zwangsbremsung der GNT lässt sich nicht lösen
pick.ue-unexpected: Ü leuchtet, wo es nicht sein kann
seen.ue-unexpected: Leuchtmelder Ü leuchtet, obwohl der Zug nicht in die GNT aufgenommen sein kann
pick.ue-despite-switch: Ü leuchtet trotz Störschalter
seen.ue-despite-switch: Leuchtmelder Ü leuchtet trotz eingelegtem Störschalter
pick.lamp-dark: Ein Leuchtmelder bleibt dunkel
seen.lamp-dark: Ein Leuchtmelder der GNT bleibt dunkel
pick.no-service-brake: S blinkt, aber keine Bremswirkung
seen.no-service-brake: Leuchtmelder S hat geblinkt, aber die Zwangsbetriebsbremsung hat nicht gewirkt
pick.text-gnt-unit: „GNT-Fahrzeuggerät ausgefallen“
seen.text-gnt-unit: "Das Display meldet: GNT-Fahrzeuggerät ausgefallen"
pick.text-not-ready: „GNT nicht betriebsbereit“
seen.text-not-ready: "Das Display meldet: GNT nicht betriebsbereit"
pick.text-odometry: „Wegmessung ausgefallen“
seen.text-odometry: "Das Display meldet: Wegmessung der GNT ausgefallen"
pick.text-balise-antenna: „Balisenantenne ausgefallen“
seen.text-balise-antenna: "Das Display meldet: Balisenantenne der GNT ausgefallen"
pick.text-coil-antenna: „Fahrzeugkoppelspule ausgefallen“
seen.text-coil-antenna: "Das Display meldet: Fahrzeugkoppelspule der GNT ausgefallen"
pick.text-mvb: „Fahrzeugbus (MVB) ausgefallen“
seen.text-mvb: "Das Display meldet: Fahrzeugbus ausgefallen"
pick.text-pzb-link: „Schnittstelle zur PZB gestört“
seen.text-pzb-link: "Das Display meldet: Schnittstelle der GNT zur PZB gestört"
pick.ue-keeps-flashing: Ü blinkt nach der Prüfung weiter
seen.ue-keeps-flashing: Nach der Funktionsprüfung der GNT blinkt Leuchtmelder Ü weiter
pick.dark-in-test: Ein Melder bleibt in der Prüfung dunkel
seen.dark-in-test: In der Funktionsprüfung der GNT ist ein Leuchtmelder dunkel geblieben
pick.no-venting: HL-Druck sinkt in der Prüfung nicht
seen.no-venting: In der Funktionsprüfung der GNT ist der Druck der Hauptluftleitung nicht gesunken
pick.no-refill: HL füllt sich nach der Prüfung nicht
seen.no-refill: Nach der Funktionsprüfung der GNT füllt sich die Hauptluftleitung nicht
pick.no-sound: Kein Ton in der Prüfung
seen.no-sound: In der Funktionsprüfung der GNT war kein Ton zu hören
pick.buzzer-after-test: Schnarre nach der Prüfung
seen.buzzer-after-test: Nach der Funktionsprüfung der GNT ist die Schnarre ertönt
pick.tilt-lamp: Störanzeige der Neigetechnik
seen.tilt-lamp: Die Neigetechnik wird als gestört angezeigt
pick.brake-lamp: Störanzeige einer Bremse
seen.brake-lamp: Eine Bremse wird als gestört angezeigt
pick.display-dark: Display dunkel
seen.display-dark: Das Display ist dunkel geworden
pick.pzb-braking: PZB-Zwangsbremsung
seen.pzb-braking: Ich habe eine PZB-Zwangsbremsung erhalten
pick.pzb-not-ready: PZB nicht betriebsbereit
seen.pzb-not-ready: Die PZB ist nicht betriebsbereit
pick.pzb-switch-off: PZB mit Störschalter abgeschaltet
seen.pzb-switch-off: Die PZB ist mit dem Störschalter abgeschaltet
pick.balise-braking: Zwangsbremsung an einer Balise
seen.balise-braking: Ich habe eine Zwangsbremsung durch eine Balise erhalten
pick.not-announced: Transition nicht angekündigt
seen.not-announced: Die Transition wurde nicht angekündigt
pick.switched-late: Umschaltung erst hinter der Grenze
seen.switched-late: Das System hat erst hinter dem Umschaltpunkt gewechselt
pick.braking-at-switch: Zwangsbremsung beim Umschalten
seen.braking-at-switch: Ich habe beim Umschalten eine Zwangsbremsung erhalten
pick.not-switched: Keine Systemumschaltung
seen.not-switched: Das System hat nicht umgeschaltet
pick.text-coherence: „Fehler Kohärenz“
seen.text-coherence: Das Display meldet einen Kohärenzfehler
pick.foreign-switch-off: Störschalter Fremdsystem auf AUS
seen.foreign-switch-off: Der Störschalter des Fremdsystems steht auf Aus
pick.pzb-main-off: PZB-Hauptschalter auf AUS
seen.pzb-main-off: Der Hauptschalter der PZB steht auf Aus
pick.foreign-main-off: Hauptschalter Fremdsystem auf AUS
seen.foreign-main-off: Der Hauptschalter des Fremdsystems steht auf Aus
pick.at-signal: Halt vor Signal, Frage nach dem Grund
seen.at-signal: Ich stehe vor dem Halt zeigenden Signal und frage nach dem Grund
pick.passed-signal: Am Halt zeigenden Signal vorbeigefahren
seen.passed-signal: Ich bin an einem Halt zeigenden Signal vorbeigefahren
pick.long-stop: Halt, voraussichtlich über fünf Minuten
seen.long-stop: Der Zug steht außerplanmäßig, voraussichtlich länger als fünf Minuten
pick.ready-to-go-on: Bereit zur Weiterfahrt
seen.ready-to-go-on: Ich kann weiterfahren und bitte um Zustimmung
pick.wheels-slide: Räder gleiten, verminderter Reibwert
seen.wheels-slide: Der Reibwert ist vermindert, ich habe Schwierigkeiten beim Anfahren und Bremsen
pick.emergency-call: Notruf empfangen, Frage nach der Ursache
seen.emergency-call: Ich habe einen Notruf empfangen und frage nach der Ursache
pick.order-rejected: Befehlsnachricht abgewiesen
seen.order-rejected: Ich habe die Befehlsnachricht nach der Prüfung abgewiesen
pick.withdrawal: Letzte Meldung widerrufen
seen.withdrawal: Ich widerrufe meine letzte Meldung
phrase.tell-dispatcher: Dafür ist der Fahrdienstleiter zuständig. Verständigen Sie ihn.
repeated.tell-dispatcher: Ich verständige den Fahrdienstleiter.

pick.signal-unclear: Signal dunkel oder zweifelhaft
seen.signal-unclear: Ein Signal ist dunkel oder zeigt ein zweifelhaftes Bild

pick.text-brake-percent: „Mindest-Brh nicht erreicht“
seen.text-brake-percent: Das Display meldet einen Bremsausfall, die Mindestbremshundertstel sind nicht erreicht
pick.test-demanded: GNT verlangt eine neue Prüfung
seen.test-demanded: Die GNT verlangt eine neue Funktionsprüfung
pick.sifa-flashes: Melder Sifa blinkt
seen.sifa-flashes: Der Leuchtmelder der Sifa blinkt, die Sifa ist gestört
pick.no-timetable: Fahrplan wird nicht angezeigt
seen.no-timetable: Die Führerraumanzeige zeigt keinen Fahrplan mehr
pick.braking-without-cause: Zwangsbremsung ohne erkennbare Ursache
seen.braking-without-cause: Ich habe ohne erkennbare Ursache eine PZB-Zwangsbremsung erhalten
pick.brakings-repeat: Wiederholte Zwangsbremsungen
seen.brakings-repeat: Die PZB bremst wiederholt ohne erkennbare Ursache
pick.acts-at-clear-distant: Beeinflussung bei „Fahrt erwarten“
seen.acts-at-clear-distant: Am Vorsignal mit Fahrt erwarten erhielt ich eine Beeinflussung, der 1000-Hertz-Gleismagnet ist ständig wirksam
pick.acts-at-clear-main: Zwangsbremsung am Fahrt zeigenden Signal
seen.acts-at-clear-main: Am Fahrt zeigenden Hauptsignal erhielt ich eine Zwangsbremsung, der 2000-Hertz-Gleismagnet ist ständig wirksam
pick.no-influence: Keine Beeinflussung bei Warnstellung
seen.no-influence: Am Vorsignal in Warnstellung erhielt ich keine Beeinflussung, der 1000-Hertz-Gleismagnet ist unwirksam
repeated.await-second-person: Ich fahre mit höchstens ${speed} km/h, bis ein Triebfahrzeugbegleiter zusteigt.
repeated.use-substitute: Ich fahre nach dem Ersatzfahrplan weiter, Spalte ${speed} km/h.
said.track: Gleis von ${from} nach ${to}, ${slope}.
said.rising: in der Steigung
said.falling: im Gefälle
said.level: in der Ebene

phrase.draw-up: Ziehen Sie bis vor das Signal vor und melden Sie sich dort wieder.
repeated.draw-up: Ich ziehe bis vor das Signal vor und melde mich wieder.
message.wheels-slip: Gleit- und Schleuderschutz regelt
injection.slippery: Schienen schlüpfrig
picker.about.slippery: Nasses Laub. Wie bei Regen, und der Führerraum zeigt den Gleitschutz an; der Fahrdienstleiter ist zu verständigen.

coach.call.stop-order: "Nothaltauftrag: Halten Sie sofort an ({emergency}). Sie wiederholen nichts."
coach.call.alert: "Notruf: Bremsen Sie sofort auf höchstens 40 km/h ({brake-up}) und fahren Sie auf Sicht."
coach.call.ringing: Sie werden gerufen. Nehmen Sie den Anruf an ({report}).
coach.call.checking: Vergleichen Sie die Wiederholung mit Ihrer Meldung, auch den Kilometer. Sagen Sie dann „Richtig“ oder „Falsch“.
coach.call.instructed: Wiederholen Sie den Auftrag. Er gilt, sobald die Gegenseite „Richtig“ gesagt hat.
coach.call.preparing: Sie erhalten einen Befehl. Wiederholen Sie den festen Wortlaut.
coach.call.getting-ready: Befehle werden nur im Stillstand diktiert. Melden Sie sich mit Ihrem Standort bereit, sobald der Zug steht.
coach.call.dictating: "Stimmen Zugnummer, Standort und Signal? Dann wiederholen Sie genau das Diktierte. Sonst: „Fehler, neues Verfahren Befehlsübermittlung vorbereiten“."
coach.call.closing: Wiederholen Sie „Verfahren Befehlsübermittlung beendet“. Erst nach dem „Richtig“ gilt der Befehl.
coach.call.reading: Stimmen Zugnummer, Standort und Signal? Dann markieren Sie den Befehl als gelesen. Sonst weisen Sie ihn ab.
coach.call.deliberating: Quittieren Sie die Befehlsnachricht. Erst damit wird sie gültig.
coach.call.listen: Bleiben Sie stehen, bis das Gespräch beendet ist.
coach.call.fetch: Ein digitaler Befehl liegt vor. Rufen Sie ihn mit dem Zugriffscode aus der SMS ab ({report}).
coach.call.long-stop: Der Halt dauert voraussichtlich über fünf Minuten. Melden Sie ihn dem Fahrdienstleiter ({report}, „Zugfahrt und Halt“).
coach.call.poor-adhesion: Die Räder gleiten. Fahren Sie langsamer, bremsen Sie früher, und melden Sie es dem Fahrdienstleiter ({report}, „Zugfahrt und Halt“).
coach.call.detained: Bleiben Sie stehen, bis die Leitstelle zurückruft.
coach.call.must-wait: Sie fahren erst mit Zustimmung des Fahrdienstleiters weiter. Warten Sie auf seinen Anruf, oder melden Sie „Bereit zur Weiterfahrt“ ({report}).
coach.call.order-rejected: Sagen Sie dem Fahrdienstleiter, dass Sie die Befehlsnachricht abgewiesen haben ({report}, „Zugfahrt und Halt“).
coach.call.on-sight: Ohne Verbindung dürfen Sie hier, auf freier Strecke, auf Sicht weiterfahren, höchstens bis vor das nächste Hauptsignal. Rufen Sie unterwegs erneut an ({report}).
coach.call.try-again: Der Fahrdienstleiter ist nicht erreichbar, und hier dürfen Sie ohne ihn nicht weiterfahren. Versuchen Sie es erneut ({report}).
coach.call.ask: Sie kennen den Grund des Halts nicht. Fragen Sie den Fahrdienstleiter, spätestens nach fünf Minuten ({report}, „Zugfahrt und Halt“).

finding.read-back-confirmed: Eine falsche Wiederholung mit „Richtig“ bestätigt
finding.read-back-confirmed.advice: Die Gegenseite hat einen anderen Kilometer wiederholt. Unterbrechen Sie dann mit „Falsch, ich wiederhole“.
finding.place-implausible: Einen falschen Standort genannt
finding.place-implausible.advice: Der Zug war bei km ${place}. Lesen Sie den Standort an den Hektometertafeln oder im Fahrplan ab.
finding.report-measure: "Gemeldet, aber nicht getan: „${measure}“"
finding.report-measure.advice: Die Gegenseite verlässt sich auf Ihre Meldung. Nennen Sie nur, was Sie schon getan haben.
finding.call-ignored: "Einen Anruf nicht angenommen: ${party}"
finding.call-ignored.advice: Wer Sie ruft, hat einen Auftrag oder einen Befehl für Sie. Die Übung lässt eine Minute Zeit.
finding.order-error-missed: Einen fehlerhaften Befehl angenommen
finding.order-error-missed.advice: Zugnummer, Standort oder Signal stimmten nicht. Prüfen Sie jeden Befehl darauf; verlangen Sie ein neues Verfahren oder weisen Sie die Befehlsnachricht ab.
finding.rejection-untold: Befehlsnachricht abgewiesen, ohne den Fahrdienstleiter zu verständigen
finding.rejection-untold.advice: Nach dem Abweisen verständigen Sie ihn mündlich. Die Übung lässt dafür eine Minute.
finding.left-without-consent: Ohne Zustimmung des Fahrdienstleiters weitergefahren
finding.left-without-consent.advice: Nach einem gemeldeten Halt, einem Nothaltauftrag oder dem Auftrag zu warten fahren Sie erst weiter, wenn er zugestimmt hat.
finding.stop-untold: Einen voraussichtlich langen Halt nicht dem Fahrdienstleiter gemeldet
finding.stop-untold.advice: "Es zählt die erwartete Dauer: Über fünf Minuten melden Sie den Halt dem Fahrdienstleiter. Die Meldung der Störung an andere Stellen ersetzt das nicht."
finding.diagnosis-ignored: Während der Ferndiagnose weitergefahren
finding.diagnosis-ignored.advice: Die Leitstelle hatte Sie angewiesen, stehen zu bleiben.
finding.stop-order-ignored: Nothaltauftrag nicht sofort ausgeführt
finding.stop-order-ignored.advice: Halten Sie sofort an, auch wenn Sie nur einen Teil verstanden haben. Der Zug kam weiter, als eine kräftige Bremsung gebraucht hätte.
finding.adhesion-untold: Verminderten Reibwert nicht dem Fahrdienstleiter gemeldet
finding.adhesion-untold.advice: Der Gleitschutz hat angesprochen. Ermäßigen Sie die Geschwindigkeit und melden Sie Gleis, Kilometer, Neigung und die Schwierigkeit, damit er folgende Züge warnen kann.
finding.no-contact-too-far: Ohne Verbindung zum Fahrdienstleiter über das nächste Hauptsignal hinaus gefahren
finding.no-contact-too-far.advice: Nach der Zwangsbremsung dürfen Sie ohne ihn höchstens bis zum nächsten Hauptsignal fahren, auch wenn es Fahrt zeigt.
finding.error-caught: Einen Fehler der Gegenseite bemerkt
finding.error-caught.advice: Genau dafür werden Meldungen wiederholt und Befehle geprüft.
finding.stopped-on-order: Auf den Nothaltauftrag sofort angehalten
finding.stopped-on-order.advice: Weiter geht es nur mit Zustimmung des Fahrdienstleiters.
finding.adhesion-told: Verminderten Reibwert gemeldet
finding.adhesion-told.advice: Der Fahrdienstleiter kann nun folgende Züge verständigen.
chapter.dispatcher: Fahrdienstleiter und Befehle
skill.calls: Gespräche führen und Aufträge befolgen

injection.by.dictation: "${order} (diktiert)"
injection.by.dictation.flawed: "${order} (diktiert, mit Fehler)"
injection.by.digital: "${order} (digital)"
injection.by.digital.flawed: "${order} (digital, mit Fehler)"
picker.about.act.consent: Der Fahrdienstleiter ruft einen wartenden Zug und stimmt der Weiterfahrt zu.
picker.about.act.hold: Der Fahrdienstleiter lässt den Zug warten, bis ein weiteres Ereignis der Weiterfahrt zustimmt.
picker.about.act.forget: Das Halt zeigende Signal kommt auf Fahrt, sobald der Triebfahrzeugführer nach dem Grund fragt.
picker.about.act.mishear: Die nächste Meldung wird mit falschem Kilometer wiederholt und ist zu berichtigen.
picker.about.act.emergency-call: Sofort höchstens 40 km/h und auf Sicht, bis die Ursache geklärt ist.
picker.about.act.stop-order: "„Mayday“: sofort anhalten. Weiter geht es nur mit Zustimmung des Fahrdienstleiters."
picker.about.act.all-clear: Der Fahrdienstleiter ruft den Zug und beendet das Fahren auf Sicht nach einem Notruf.
picker.about.act.no-contact: Kein Anruf erreicht den Fahrdienstleiter, bis ein weiteres Ereignis das beendet.
picker.about.act.contact: Anrufe erreichen den Fahrdienstleiter wieder.
picker.about.act.diagnosis: Die Leitstelle lässt den Zug stehen, bis ein weiteres Ereignis das beendet. Der Halt ist dem Fahrdienstleiter zu melden.
picker.about.act.diagnosis-over: Die Leitstelle gibt das Fahrzeug frei.
said.place.track: in Kilometer ${km}, Gleis von ${from} nach ${to}
item.between: zwischen ${from} und ${to}
said.abort: Verfahren Befehlsübermittlung abbrechen.
repeated.abort: Verfahren Befehlsübermittlung abbrechen.
verb.abort: Abbrechen
form.title.4: "Befehl 4: Widerruf eines Befehls"
item.4.10: Befehl ${revoked} ist widerrufen
item.95.52: PZB am ${signal}
item.x.42: Geschwindigkeitsbeschränkung ${speed} km/h
item.within: im ${at}
form.e: E Anzahl der Vordrucke
form.one-sheet: 1 von 1
form.place.track: km ${km}, Gleis ${from} – ${to}
form.place.station: km ${km}, Hauptgleis, Bf ${name}
said.place.station: in Kilometer ${km}, Hauptgleis, Bahnhof ${name}
heard.going-on: Sie fahren weiter
heard.slowed: Sie haben die Geschwindigkeit ermäßigt
heard.stopped: Sie haben angehalten
heard.gnt-isolated: Sie haben die GNT abgeschaltet
heard.pzb-isolated: Sie haben die PZB abgeschaltet
heard.pzb-braking: Sie haben eine PZB-Zwangsbremsung erhalten
heard.balise-braking: Sie haben eine Zwangsbremsung durch eine Balise erhalten
heard.braking-at-switch: Sie haben beim Umschalten eine Zwangsbremsung erhalten
heard.at-signal: Sie stehen vor dem Halt zeigenden Signal und fragen nach dem Grund
heard.passed-signal: Sie sind an einem Halt zeigenden Signal vorbeigefahren
heard.ready-to-go-on: Sie können weiterfahren und bitten um Zustimmung
heard.wheels-slide: Der Reibwert ist vermindert, Sie haben Schwierigkeiten beim Anfahren und Bremsen
heard.emergency-call: Sie haben einen Notruf empfangen und fragen nach der Ursache
heard.order-rejected: Sie haben die Befehlsnachricht abgewiesen
heard.withdrawal: Sie widerrufen Ihre letzte Meldung
heard.braking-without-cause: Sie haben ohne erkennbare Ursache eine PZB-Zwangsbremsung erhalten
heard.acts-at-clear-distant: Der 1000-Hertz-Gleismagnet am Vorsignal ist ständig wirksam
heard.acts-at-clear-main: Der 2000-Hertz-Gleismagnet am Hauptsignal ist ständig wirksam
heard.no-influence: Der 1000-Hertz-Gleismagnet am Vorsignal ist unwirksam
workplace.partner: Zug ${train}
workplace.holder: ein anderer Zug
cli.class.terms-alone: by, error, speed, reason, from_km, to_km und at_km gehören zu order.
cli.class.one-line: "${key} braucht Plätze, die gerade auf derselben Strecke fahren. Wählen Sie sie mit to."
