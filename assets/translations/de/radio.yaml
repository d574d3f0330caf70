chapter.radio: Zugfunk GSM-R
control.radio: Funk
button.close: Schließen
timetable.radio-start: ZF GSM-R
timetable.radio-end: ZF-Ende
timetable.banking-end: Ende Nachschieben
radio.own: "Laut Fahrplan: Zug ${number}"
radio.train: Zugnummer
radio.function: Kennziffer
radio.enter: Eingeben
radio.how: "Ziffern beginnen eine neue Nummer. Wählen Sie unten mit der Maus, oder mit ↑ ↓ und ↵. Die Übung läuft dabei weiter."
radio.incomplete: Nummer unvollständig.
radio.in-use: Erst abmelden.
radio.no-battery: Die Batterie ist aus.

notice.unregistered: Nicht angemeldet
notice.registering: Anmeldung läuft …
notice.registered: Angemeldet
notice.taken: Nummer bereits vergeben
notice.dropped: Vom Netz abgemeldet
notice.unknown: Zugnummer nicht bekannt
link.ringing: "Anruf: ${parties}"
link.calling: Rufe ${parties} …
link.talking: "Gespräch: ${parties}"
link.conference: "Konferenz: ${parties}"
party.driver: Sie
party.control: Betriebszentrale
party.dispatcher: Fahrdienstleiter
party.holder: Teilnehmer
party.partner: Anderer Tf
party.operator: Auftraggebende Stelle
party.network: Ansage
party.control.short: BZ
party.dispatcher.short: Fdl
party.holder.short: Teilnehmer
party.partner.short: anderer Tf

choice.register: Anmelden
choice.deregister: Abmelden
choice.call-holder: Teilnehmer dieser Nummer anrufen
choice.call-partner: Tf des Zuges anrufen
choice.call-control: Betriebszentrale anrufen
choice.call-dispatcher: Fahrdienstleiter anrufen
choice.answer: Anruf annehmen
choice.hang-up: Auflegen
choice.add-control: Betriebszentrale dazuschalten
choice.add-dispatcher: Fahrdienstleiter dazuschalten
choice.say-check-number: „Sie haben meine Zugnummer.“
choice.say-holder-unreachable: „Vergeben, niemand erreichbar.“
choice.say-dropped-and-taken: „Abgemeldet, jetzt vergeben.“
choice.say-number-unknown: „Zugnummer nicht bekannt.“
choice.say-ask-conference: „Bitte Konferenz aufbauen.“
choice.say-ready-to-go: „Bereit zum Nachschieben.“
choice.report: Störung melden …

phrase.line: "${who}: „${words}“"
phrase.subject: "${fault}, Kilometer ${km}"
phrase.report: "${subject}."
phrase.understood: Ende.
phrase.go-on: Fahren Sie nach Fahrplan weiter.
phrase.switch-or-limit: Gelingt das Umschalten von Hand nicht, fahren Sie mit höchstens ${speed} km/h weiter.
phrase.leave-off: Der Störschalter wurde wegen eines Defekts ausgeschaltet und bleibt so. Fahren Sie nach Fahrplan weiter.
phrase.leave-off-limit: Der Schalter wurde wegen eines Defekts ausgeschaltet und bleibt so. Fahren Sie mit höchstens ${speed} km/h weiter.
phrase.check-number: Hier ist Zug ${train}. Sie sind mit meiner Zugnummer angemeldet.
phrase.holder-unreachable: Hier ist Zug ${train}. Meine Nummer ist vergeben, und der Teilnehmer meldet sich nicht.
phrase.dropped-and-taken: Hier ist Zug ${train}. Ich wurde abgemeldet, und meine Nummer ist jetzt vergeben.
phrase.number-unknown: Hier ist Zug ${train}. Das Netz kennt meine Zugnummer nicht.
phrase.ask-conference: Hier ist Schiebetriebfahrzeug für Zug ${train}. Bitte bauen Sie die Konferenz auf.
phrase.ready-to-go: Hier ist Schiebetriebfahrzeug für Zug ${train}. Bereit zum Nachschieben.
phrase.listening: Hier ist ${workplace}.
phrase.no-answer: Der Teilnehmer ist nicht erreichbar.
phrase.forced-off: Der bisherige Teilnehmer wurde abgemeldet.
phrase.my-mistake: Stimmt, ich habe mich vertippt. Ich melde mich sofort um; die Nummer ist frei.
phrase.my-number: Nein, das ist meine Nummer. Prüfen Sie Ihre Eingabe, oder fragen Sie die Betriebszentrale.
phrase.call-holder-first: Rufen Sie zuerst den Teilnehmer selbst an.
phrase.may-force: Die Anmeldung stammt von einem abgestellten Fahrzeug. Melden Sie sich zweimal nacheinander an.
phrase.register-again: Ich habe das bereinigt. Melden Sie sich erneut an.
phrase.check-display: Das passt nicht zu dem, was ich sehe. Prüfen Sie Anzeige und Eingabe.
phrase.conference-up: Die Konferenz mit dem Fahrdienstleiter steht. Schieben Sie an.
phrase.not-without: Noch nicht. Uns fehlt die Konferenz mit dem Fahrdienstleiter.
phrase.joined: Ich bin in der Konferenz.
phrase.left: Ich muss kurz an einen anderen Apparat. Nehmen Sie mich danach wieder auf.
phrase.banking-over: Das Nachschieben ist beendet. Gute Fahrt.

fault.number-taken: Zugnummer vergeben
fault.number-dropped: Vom Netz abgemeldet
fault.number-unknown: Zugnummer nicht bekannt
fault.dispatcher-leaves: Fahrdienstleiter verlässt die Konferenz

coach.measure.enter-number: Geben Sie am Zugfunk ({radio}) die Zugnummer ${train} mit der Kennziffer ${function} ein.
coach.measure.correct-number: "Vergleichen Sie die Eingabe am Zugfunk ({radio}): Richtig ist ${train} mit der Kennziffer ${function}."
coach.measure.register: Melden Sie sich jetzt am Zugfunk an ({radio}, „Anmelden“).
coach.measure.register-twice: Melden Sie sich zweimal nacheinander an ({radio}).
coach.measure.deregister: Melden Sie sich jetzt am Zugfunk ab ({radio}, „Abmelden“).
coach.measure.call-holder: Ihre Eingabe stimmt. Rufen Sie den Teilnehmer an, der die Nummer hat ({radio}).
coach.measure.call-control: Rufen Sie die Betriebszentrale an, und holen Sie ihre Weisung ein ({radio}).
coach.measure.call-partner: Rufen Sie den Triebfahrzeugführer des Zuges an ({radio}).
coach.measure.await-banker: Warten Sie auf den Anruf des Schiebetriebfahrzeugs.
coach.measure.answer: Nehmen Sie den Anruf am Zugfunk an ({radio}, „Anruf annehmen“).
coach.measure.add-dispatcher: Schalten Sie den Fahrdienstleiter zur Konferenz dazu ({radio}).
coach.measure.speak: Wählen Sie am Zugfunk, was Sie sagen ({radio}).
coach.measure.hang-up: Legen Sie jetzt auf ({radio}).
coach.measure.await-network: Warten Sie auf die Antwort im Zugfunk.

rule.radio: Ril 481.0205Z02, ${number}
finding.number-not-entered: Abgefahren, ohne die funktionale Rufnummer einzugeben
finding.number-not-entered.advice: Geben Sie die Nummer vor Beginn der Zugfahrt ein. Am Umschaltpunkt bleibt dann nur noch das Anmelden.
finding.registered-early: Vor dem Umschaltpunkt angemeldet
finding.registered-early.advice: Anmelden dürfen Sie sich erst am Umschaltpunkt, hier bei km ${place}.
finding.registered-late: Zu spät angemeldet
finding.registered-late.advice: Bis dahin sind Sie unter Ihrer Zugnummer nicht erreichbar. Die Übung lässt 45 s Fahrzeit für den ersten Versuch und zwei Minuten, bis die Anmeldung stimmt.
finding.register-missing: Nicht im GSM-R-Netz angemeldet
finding.register-missing.advice: "Melden Sie sich an, sobald der Zug im GSM-R-Netz ist: bei der Einfahrt am Umschaltpunkt, sonst vor der Abfahrt. Bis dahin sind Sie unter Ihrer Zugnummer nicht erreichbar."
finding.number-wrong: "Falsche funktionale Rufnummer: ${entered} statt ${right}"
finding.number-wrong.advice: Vergleichen Sie Zugnummer und Kennziffer, berichtigen Sie die Eingabe, und melden Sie sich neu an.
finding.taken-unsettled: Vergebene Zugnummer nicht geklärt
finding.taken-unsettled.advice: Rufen Sie den Teilnehmer an und melden Sie sich danach an. Ist er nicht erreichbar, fragen Sie die Betriebszentrale und melden sich zweimal nacheinander an.
finding.forced-unasked: Einen Teilnehmer ohne Rücksprache zwangsweise abgemeldet
finding.forced-unasked.advice: Die zweite Anmeldung in Folge nimmt dem anderen die Nummer. Das ist nur erlaubt, wenn er nicht erreichbar ist und Sie die Betriebszentrale gefragt haben.
finding.dropped-unsettled: Nach der Abmeldung durch das Netz nicht wieder angemeldet
finding.dropped-unsettled.advice: Prüfen Sie die Nummer und melden Sie sich wieder an. Ist sie vergeben, holen Sie die Weisung der Betriebszentrale ein.
finding.unknown-unsettled: Unbekannte Zugnummer nicht geklärt
finding.unknown-unsettled.advice: Stimmt Ihre Eingabe, holen Sie die Weisung der Betriebszentrale ein und befolgen sie.
finding.call-needless: Betriebszentrale ohne passenden Anlass gerufen
finding.call-needless.advice: "Die Betriebszentrale antwortete: „${answer}“"
finding.deregistered-early: Vor „ZF-Ende“ abgemeldet
finding.deregistered-early.advice: Solange die Strecke GSM-R hat, müssen Sie unter Ihrer Zugnummer erreichbar bleiben.
finding.deregistered-late: Bei „ZF-Ende“ nicht sofort abgemeldet
finding.deregistered-late.advice: Es galt keine der vier Ausnahmen. Die Übung lässt für „sofort“ 30 s Fahrzeit.
finding.deregister-missing: Nach „ZF-Ende“ nicht abgemeldet
finding.deregister-missing.advice: Melden Sie sich bei „ZF-Ende“ sofort ab, bei einer Ausnahme so bald wie möglich. Sonst bleibt die Nummer belegt.
finding.registered: Richtig angemeldet
finding.registered.advice: Sie waren unter Ihrer funktionalen Rufnummer erreichbar.
finding.forced-rightly: Teilnehmer nach Rücksprache zwangsweise abgemeldet
finding.forced-rightly.advice: Der Teilnehmer war nicht erreichbar, und die Betriebszentrale hatte zugestimmt.
finding.deregistered: Richtig abgemeldet
finding.deregistered.advice: Die Nummer ist wieder frei.
finding.conference-missing: Ohne Konferenzverbindung nachgeschoben
finding.conference-missing.advice: Vor der Abfahrt stehen beide Triebfahrzeugführer und der Fahrdienstleiter in einer Konferenz. Das Schiebetriebfahrzeug fordert dazu auf.
finding.conference-left: Konferenz vor dem Ende des Nachschiebens verlassen
finding.conference-left.advice: Die Verbindung bleibt bis zum Ende bestehen, damit sich beide Triebfahrzeugführer jederzeit hören.
finding.conference-stranger: Einen weiteren Teilnehmer in die Konferenz genommen
finding.conference-stranger.advice: Beim Nachschieben darf nur der Fahrdienstleiter aufgenommen werden.
finding.conference-kept: Konferenz bis zum Ende gehalten
finding.conference-kept.advice: Beide Triebfahrzeugführer waren während des ganzen Nachschiebens verbunden.

action.radio: Zugfunk bedienen
help.action.radio: "Nummer eingeben, an- und abmelden, anrufen. Im Gespräch wählen Ziffern, was Sie sagen. Geht auch während der Fahrt."
help.term.gsmr.name: Funktionale Rufnummer
help.term.gsmr: "Unter ihr sind Sie im Zugfunk GSM-R erreichbar: eine 2, die fünf- oder sechsstellige Zugnummer, eine kürzere mit Nullen davor, und die Kennziffer, 01 für den führenden Triebfahrzeugführer und 05 für das Schiebetriebfahrzeug. BZ ist die Betriebszentrale, Fdl der Fahrdienstleiter."

problem.no-banking: Ohne Nachschieben („banking“ unter „radio“) gibt es keine Konferenz.
problem.own-number: Das ist die Nummer des eigenen Zuges. Dafür gibt es die Störung „number-taken“.
problem.registered-without-number: Ohne Nummer kann das Funkgerät nicht angemeldet sein.
problem.banking-but-moving: Das Nachschieben beginnt im Stillstand; unter „start“ muss speed 0 sein.
problem.banking-off-radio: Das Nachschieben muss hinter dem Start enden und ganz im Bereich mit GSM-R liegen.
protocol.radio-off: "${key}: Die Batterie ist aus."
protocol.not-whole: "${key} muss eine ganze Zahl sein."
phrase.leave-off-ahead: Der Schalter wurde wegen eines Defekts ausgeschaltet und bleibt so. Ab der Grenze höchstens ${speed} km/h.
radio.ringing: Es klingelt. Wählen Sie unten „Anruf annehmen“.
radio.call-over: Das Gespräch ist beendet.
coach.measure.drop-number: Sie sind mit der falschen Nummer angemeldet. Melden Sie sich ab ({radio}, „Abmelden“).
help.term.conference.name: Umschaltpunkt, „ZF-Ende“ und Konferenz
help.term.conference: Am Umschaltpunkt beginnt GSM-R, und Sie melden sich an; bei „ZF-Ende“ melden Sie sich ab. Eine Konferenz verbindet beim Nachschieben beide Triebfahrzeugführer und den Fahrdienstleiter.
chart.registered: Angem.
chart.call: Ruf
chart.conference: Konf.
phrase.consent: Für diese Zwangsbremsung brauchen Sie keinen Befehl. Ich stimme der Weiterfahrt zu.
phrase.order-to-go-on: Die Zwangsbremsung war am Hauptsignal. Sie erhalten Befehl zwo.
phrase.stop-first: Melden Sie sich wieder, sobald der Zug steht.
phrase.ask-dispatcher: Für die Weiterfahrt brauchen Sie die Zustimmung des Fahrdienstleiters.
