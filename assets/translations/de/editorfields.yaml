pages.scenario: Übung
pages.line: Strecke
page.brakes: Zug und Zugfunk
page.lesson: Als Lektion
page.datapoints: GNT und Magnete
page.gradients: Trasse
page.scenery: Landschaft
page.line: Weitere Angaben
tab.run: Fahrt und Wetter
tab.run.about: Wer fährt wo, und bei welchem Wetter? Beginn und Ende der Fahrt lassen sich auch im Diagramm ziehen.
tab.events: Ereignisse
tab.events.about: Störungen, Signalbilder, Befehle und Wetterwechsel. Bewertet wird von selbst.
tab.events.add: Neues Ereignis …
tab.events.empty: "Noch geschieht nichts auf dieser Fahrt.\n\nKlicken Sie im Diagramm auf die Stelle, an der etwas geschehen soll, und wählen Sie die Störung. Das Programm kennt zu jeder die Maßnahmen und Meldungen.\n\n„Testen“ lässt den Musterfahrer prüfen, ob die Fahrt zu bestehen ist."
entry.events: Ereignis
tab.stops: Halte und Zeiten
tab.stops.about: Wo der Zug hält, und was im Fahrplan steht. Zeiten sind freiwillig; eine Verspätung wird angezeigt, aber nie bewertet.
tab.temporary: Langsamfahrstellen
tab.temporary.about: Vorübergehende Langsamfahrstellen (La) gelten nur in dieser Übung. Die GNT kennt sie nicht.
tab.temporary.add: Neue Langsamfahrstelle
tab.temporary.empty: "Diese Fahrt hat keine Langsamfahrstelle.\n\nKlicken Sie im Diagramm in die Zeile „Langsamfahrstellen“, wo eine beginnen soll."
entry.temporary: Langsamfahrstelle
tab.dispatcher: Fahrdienstleiter
tab.dispatcher.about: Ohne Häkchen antwortet er nach der Regel. Was Sie hier wählen, steht danach unter „Ereignisse“ und lässt sich dort ändern.
tab.briefing: Auftrag
tab.briefing.about: Was der Teilnehmer vor der Fahrt liest.
tab.briefing.add: Neuer Absatz
entry.briefing: Absatz
tab.brakes: Bremszettel
tab.brakes.about: Ohne Angabe gelten die Bremshundertstel des Fahrzeugs oder die der gewählten Zugart.
tab.desk: Führerpult
tab.desk.about: Wie der Triebfahrzeugführer das stehende Fahrzeug vorfindet.
tab.desk.add: Neue Pultstellung
tab.desk.empty: "Alle Schalter stehen in Grundstellung.\n\nMit einer Pultstellung findet der Teilnehmer etwa einen umgelegten Störschalter oder alte Zugdaten vor."
entry.desk: Pultstellung
tab.radio: Zugfunk, Grenze
tab.radio.about: Ohne Angabe ist das Funkgerät im Bereich mit GSM-R unter der Zugnummer angemeldet.
tab.lesson: Katalog
tab.lesson.about: Wie die Übung im Katalog steht, und für welche Fahrzeuge es sie gibt.
tab.hints: Hinweise
tab.hints.about: Beim Üben erscheint der erste Hinweis, dessen Bedingung gilt.
tab.hints.add: Neuer Hinweis
tab.hints.empty: Die allgemeinen Hinweise zu GNT, PZB und Störungen erscheinen auch ohne eigene.
entry.hints: Hinweis
tab.goals: Ziele
tab.goals.about: Die Bedingung jedes Ziels muss während der Fahrt einmal gelten.
tab.goals.add: Neues Ziel
tab.goals.empty: Ohne Ziele besteht, wer nach den Regeln bis zum Ende fährt.
entry.goals: Ziel
tab.explanation: Erklärung
tab.explanation.about: Was nach der Fahrt in der Auswertung steht.
tab.explanation.add: Neuer Absatz
tab.explanation.empty: Die Auswertung erklärt jeden Fehler auch ohne eigenen Text.
entry.explanation: Absatz der Erklärung
tab.signals: Signale
tab.signals.about: Jedes Hauptsignal bringt sein Vorsignal und seine Magnete mit. Ein Stern (*) kennzeichnet angenommene Signale.
tab.signals.add: Neues Signal
tab.signals.empty: "Diese Strecke hat keine Hauptsignale.\n\n„Signale ergänzen“ stellt an jedem Bahnhof ein Einfahr- und ein Ausfahrsignal auf, und Blocksignale dazwischen. Sie sind angenommen und stehen nicht dort, wo die wirklichen stehen.\n\nEin einzelnes setzen Sie mit einem Klick in die Zeile „Signale“ des Diagramms."
entry.signals: Signal
tab.stations: Betriebsstellen
tab.stations.about: Der Kilometer ist die Mitte eines 220 m langen Bahnsteigs.
tab.stations.add: Neue Betriebsstelle
tab.stations.empty: "Diese Strecke hat keine Betriebsstelle.\n\nKlicken Sie im Diagramm in die Zeile „Betriebsstellen“, wo eine liegen soll."
entry.stations: Betriebsstelle
tab.speeds: Geschwindigkeiten
tab.speeds.about: Spalte 2a und 2b des Fahrplans, jeweils ab ihrem Kilometer. Die Lf-Signale folgen aus Spalte 2a.
tab.speeds.add: Neue Geschwindigkeit
tab.speeds.empty: Die Strecke braucht eine Geschwindigkeit an ihrem Anfang.
entry.speeds: Geschwindigkeit
tab.datapoints: Datenpunkte
tab.datapoints.about: Jeder muss binnen 5100 m den nächsten erreichen oder die GNT beenden.
tab.datapoints.add: Neuer Datenpunkt
tab.datapoints.empty: "Ohne Datenpunkte hat die Strecke keine GNT.\n\nWählen Sie links statt „Keine“ „Automatisch“, um sie verlegen zu lassen."
entry.datapoints: Datenpunkt
tab.gnt: GNT-Abschnitte
tab.gnt.about: Wo Datenpunkte automatisch verlegt werden.
tab.gnt.add: Neuer Abschnitt
tab.gnt.empty: Ohne Abschnitte werden automatische Datenpunkte auf der ganzen Strecke verlegt.
entry.gnt: GNT-Abschnitt
tab.magnets: Magnete
tab.magnets.about: Ständig wirksame PZB-Magnete. Signale und Langsamfahrstellen bringen ihre eigenen mit.
tab.magnets.add: Neuer Magnet
tab.magnets.empty: "Die Strecke hat keine ständig wirksamen Magnete.\n\n„Automatisch“ legt einen an jede Ankündigung von weniger als 100 km/h."
entry.magnets: Magnet
tab.gradients: Neigungen
tab.gradients.about: Jede gilt ab ihrem Kilometer.
tab.gradients.add: Neue Neigung
tab.gradients.empty: Die Strecke ist eben.
entry.gradients: Neigung
tab.curves: Bögen
tab.curves.about: Sie formen die Sicht und die Neigung des Wagenkastens, nicht die Geschwindigkeit.
tab.curves.add: Neuer Bogen
tab.curves.empty: Ohne Angaben erfindet das Programm passende Bögen.
entry.curves: Bogen
tab.single_track: Eingleisig
tab.single_track.about: Abschnitte, in denen das zweite Gleis fehlt.
tab.single_track.add: Neuer Abschnitt
tab.single_track.empty: Überall gilt die Zahl der Gleise, die unter „Landschaft“ steht.
entry.single_track: Eingleisiger Abschnitt
tab.no_catenary: Ohne Oberleitung
tab.no_catenary.about: Abschnitte, in denen die Oberleitung fehlt.
tab.no_catenary.add: Neuer Abschnitt
tab.no_catenary.empty: Überall gilt, was unter „Landschaft“ zur Oberleitung steht.
entry.no_catenary: Abschnitt ohne Oberleitung
tab.scenery: Gleise
tab.scenery.about: Die Landschaft ist zu sehen und zu hören, wird aber nie bewertet.
tab.landscape: Gegenden
tab.landscape.about: Jede gilt ab ihrem Kilometer.
tab.landscape.add: Neue Gegend
tab.landscape.empty: Das Programm wählt Gegenden, die zu Neigungen und Bögen passen.
entry.landscape: Gegend
tab.structures: Bauwerke
tab.structures.about: Einschnitte, Dämme, Brücken und Tunnel, abseits der Betriebsstellen.
tab.structures.add: Neues Bauwerk
tab.structures.empty: Bei „Automatisch“ verteilt das Programm Bauwerke, die zur Gegend passen. Sobald Sie eines setzen, gibt es nur Ihre.
entry.structures: Bauwerk
tab.crossings: Bahnübergänge
tab.crossings.about: Auf ebenem Gelände, abseits der Betriebsstellen.
tab.crossings.add: Neuer Übergang
tab.crossings.empty: Bei „Automatisch“ verteilt das Programm die Bahnübergänge. Sobald Sie einen setzen, gibt es nur Ihre.
entry.crossings: Bahnübergang
tab.line: Name und Länge
tab.line.about: Änderungen an der Strecke gelten nur für diese Übung; sie wird mit ihr gespeichert.
tab.border: Grenze, GSM-R
tab.border.about: Der Systemwechsel an einer Grenze, und wo es Zugfunk gibt.
tab.notes: Anmerkungen
tab.notes.about: Was an einer Stelle geschätzt oder weggelassen wurde. Auf die Fahrt wirkt es nicht.
tab.notes.add: Neue Anmerkung
tab.notes.empty: Die Strecke hat keine Anmerkungen.
entry.notes: Anmerkung
field.title: Titel
field.vehicle: Fahrzeug
field.edition: Ausgabe
field.units: Einheiten
field.train: Zugnummer
field.pzb: Zugart der PZB
field.sifa: Sifa eingeschaltet
field.start.km: Beginn bei km
field.start.speed: km/h zu Beginn
usual.start.speed: "0"
field.start.state: Fahrzeug zu Beginn
choice.state.ready: Fahrbereit
choice.state.cold: Abgestellt
field.end.km: Ende bei km
field.end.open: Die Fahrt darf auch früher enden
field.end.terminates: Die Fahrt endet am letzten Halt
field.light: Tageszeit
choice.light.usual: Wie zuvor
field.visibility_m: Sichtweite
field.events.visibility_m: Sichtweite, m
field.rain: Regen, nasse Schienen
field.clock: Uhrzeit zu Beginn
usual.clock: "hh:mm"
usual.arrive: "hh:mm"
usual.depart: "hh:mm"
field.times.arrive: Ankunft
field.times.depart: Abfahrt
field.stations.arrive: Ankunft, als Vorschlag für Übungen
field.stations.depart: Abfahrt, als Vorschlag für Übungen
field.stops: Halte
field.station: Betriebsstelle
field.to_km: bis km
field.speed: km/h
field.brakes.percent: Bremshundertstel
field.brakes.minimum: Mindestbremshundertstel
field.brakes.for: Die Mindestbremshundertstel gelten für
choice.for.usual: "–"
choice.for.programme-u: die Zugart U
choice.for.substitute-data: die Ersatzzugdaten
choice.for.lzb-data: die LZB-Zugdaten
heading.exemption: Zu wenig Bremshundertstel (Ausnahme 02)
field.gnt_breaker: LSS der GNT eingeschaltet
field.gnt_isolated: GNT-Störschalter umgelegt
field.pzb_main: PZB-Hauptschalter ein
field.pzb_isolated: PZB-Störschalter umgelegt
field.foreign_main: Hauptschalter Fremdsystem ein
field.foreign_isolated: "Fremdsystem: Störschalter aus"
field.braked: Vollbremsung eingeleitet
field.cab: Besetzter Führerraum
choice.cab.front: Vorn
choice.cab.rear: Hinten
field.brake_percent: "Alte Zugdaten: Bremshundertstel"
field.train_length: "Alte Zugdaten: Zuglänge, m"
field.radio.number: Nummer im Funkgerät
usual.radio.number: die Zugnummer
field.radio.registered: Angemeldet
field.radio.others: Nummern anderer Züge
field.radio.banking: Nachschieben
choice.banking.usual: Ohne
choice.banking.banker: Als Schiebelok
choice.banking.banked: Als nachgeschobener Zug
field.radio.until_km: Nachschieben bis km
field.radio.deregister_later: Abmelden bei „ZF-Ende“
choice.deregister_later.usual: Sofort
choice.deregister_later.end-of-run: "Später: Die Zugfahrt endet"
choice.deregister_later.reversal: "Später: Der Zug wendet"
choice.deregister_later.change-of-vehicle: "Später: Das Fahrzeug wechselt"
choice.deregister_later.shunting: "Später: Es wird rangiert"
heading.border: An der Grenze, abweichend von der Strecke
heading.coverage: Bereich mit GSM-R
field.acknowledge_ahead: Bestätigen schon vor DP „TR“
field.offset_m: Wechsel ohne DP „TR“ nach, m
usual.line.border.offset_m: "250"
field.summary: Kurzbeschreibung
field.skill: Was die Fahrt zeigen soll (ein schwerer Fehler darin ist kritisch)
field.chapter: Kapitel
choice.chapter.usual: Keine Angabe
field.vehicles: Für Fahrzeuge
field.editions: Für Ausgaben
usual.vehicles: alle
usual.editions: alle
field.covers: Kennungen der geübten Fälle
field.revision: Fassung
usual.revision: "0"
field.check_ride: Wie eine Überwachungsfahrt beurteilen
field.text: Text
usual.briefing.text: "Zum Beispiel: Fahren Sie nach Fahrplan bis Bedorf."
field.urgent: Geht allen Hinweisen vor
field.rule: Absatz der Richtlinie
field.when: Bedingung
field.when.while: Das ist gerade der Fall
field.when.unless: Das ist gerade nicht der Fall
field.when.after: Das ist schon geschehen
field.when.until: Das ist noch nicht geschehen
field.when.km: Nur ab km
condition.while: "${situation}"
condition.unless: "außer: ${situation}"
condition.after: "nach: ${situation}"
condition.until: "bis: ${situation}"
condition.from: ab km ${value}
field.time: Sekunden
field.delay: Verzögerung, s
field.speed_above: über km/h
field.speed_below: unter km/h
field.after: Nach welchem?
field.curable: Behebbar
field.lamp: Leuchtmelder (jede Fahrt lost einen aus)
field.signal: Signal
field.aspect: Signalbild
field.by: Übermittlung
field.from_km: ab km
field.at_km: Magnet bei km
field.reason: Grund Nr.
field.error: Fehler im Befehl (einer wird gelost)
usual.error: Keiner
field.name: Name
field.kind: Art
choice.signals.kind.usual: Nach Name und Lage
choice.kind.entry: Einfahrsignal
choice.kind.exit: Ausfahrsignal
choice.kind.block: Selbstblocksignal
choice.kind.junction: Blocksignal vor Weichen
field.system: System
choice.system.hv: H/V
choice.system.ks: Ks
field.zs3: Zs 3, km/h
usual.zs3: ohne
field.assumed: Angenommen
field.distant_m: Vorsignalabstand, m
usual.distant_m: automatisch
field.repeater_m: Wiederholer vor dem Signal, m
usual.repeater_m: ohne
field.points_m: Weichenbereich, m
usual.points_m: automatisch
field.halt: Haltepunkt
field.platform: Bahnsteig
choice.platform.left: Links
choice.platform.right: Rechts
field.points_km: Weichen ab km
field.rs: Spalte 2a, km/h
field.es: Spalte 2b, km/h
usual.es: wie Spalte 2a
choice.kind.group: Balisengruppe
choice.kind.single: Einzelbalise
choice.kind.coil: Gleiskoppelspule
field.last: Beendet die GNT
field.hz: Hz
field.above: Wirkt erst über, km/h
usual.above: immer
field.permanent_restriction: Die GNT unterdrückt ihn beim Bogenschnellfahren
field.permille: Promille, Steigung positiv
field.radius: Radius, m (links negativ, gerade 0)
field.tracks: Zahl der Gleise
field.electrified: Oberleitung
field.rails: Schienen
choice.rails.jointed: Gelascht
choice.rails.welded: Geschweißt
field.seed: Zufallszahl
usual.seed: automatisch
choice.kind.farmland: Felder
choice.kind.heath: Heide
choice.kind.moor: Moor
choice.kind.forest: Wald
choice.kind.valley: Tal
choice.kind.hills: Hügelland
choice.kind.cutting: Einschnitt
choice.kind.embankment: Damm
choice.kind.bridge: Brücke
choice.kind.tunnel: Tunnel
field.height_m: Höhe, m
field.line.name: Name der Strecke
field.line.from_km: Anfang der Strecke, km
field.line.to_km: Ende der Strecke, km
field.speed_boards: Geschwindigkeitssignale
choice.speed_boards.lf6: Lf 6 und Lf 7
choice.speed_boards.lf4-dv301: Lf 4 und Lf 5 (DV 301)
choice.speed_boards.lf4-ds301: Lf 4 und Lf 5 (DS 301)
field.es_derived: Spalte 2b ist abgeleitet
field.route_knowledge: Hinweis „keine Streckenkenntnis“ zeigen
field.attribution: Quelle und Lizenz der Daten
field.line.border.km: DP „TR“ bei km
field.into: Fahrtrichtung
choice.into.abroad: Ins Ausland
choice.into.germany: Nach Deutschland
field.announcing_m: DP „A“ davor, m
usual.announcing_m: "800"
field.radio.from_km: GSM-R ab km
usual.radio.from_km: vom Anfang an
field.radio.to_km: „ZF-Ende“ bei km
usual.radio.to_km: bis zum Ende
choice.usual: Automatisch
choice.true: Ja
choice.false: Nein
choice.acknowledge_ahead.usual: Wie die Strecke
origin.auto: Automatisch
origin.listed: Eigene Liste
origin.none: Keine
label.temporary: La ${value} km/h
label.magnets: "${value} Hz"
label.gradients: "${value} ‰"
label.curves: Radius ${value} m
label.straight: Gerade
note.temporary: Die Signale Lf 1 bis Lf 3 und der Magnet am Lf 1 kommen von selbst dazu. Das Lf 1 steht 1000 m vor dem Anfang.
note.no-border: Diese Strecke hat keine Grenze. Unter „Weitere Angaben“ kann sie eine bekommen.
note.speeds: Spalte 2b liegt nie unter Spalte 2a. Die GNT überwacht dort höchstens 160 km/h.
note.laid-out: Dieser Eintrag ist automatisch verlegt. Sobald Sie einen ändern, werden alle zu einer eigenen Liste und folgen den Geschwindigkeiten nicht mehr.
note.seed: Was Sie nicht festlegen, folgt aus der Zufallszahl. Eine andere ergibt eine andere Landschaft.
note.no-stations: Diese Strecke hat noch keine Betriebsstelle, an der ein Zug halten könnte.
note.beyond-run: Liegt hinter dem Ende. Ein Halt verlängert die Fahrt bis hierher.
note.order: "Ein Befehl erreicht den Zug erst, wenn er steht: zu Beginn, an einem Halt oder vor einem Signal. Fährt er vorher am Ziel des Befehls vorbei, entfällt er."
habit.forget: Ein Halt zeigendes Signal kommt auf Fahrt, wenn der Triebfahrzeugführer nach dem Grund fragt. Entfernen Sie dafür das Ereignis, das es von selbst auf Fahrt stellt.
habit.mishear: Er wiederholt die erste Meldung mit falschem Kilometer. Der Triebfahrzeugführer muss das berichtigen.
habit.hold: Braucht der Zug seine Zustimmung zur Weiterfahrt, lässt er ihn eine Minute warten.
habit.no-contact: Kein Anruf erreicht ihn, bis eine Minute nach dem ersten vergeblichen Versuch.
why.no-undo: Es gibt keine Änderung, die sich rückgängig machen ließe.
why.no-redo: Wiederholen lässt sich nur, was Sie eben rückgängig gemacht haben.
why.first: Dieser Eintrag ist schon der erste.
why.last: Dieser Eintrag ist schon der letzte.
why.first-speed: Die erste Geschwindigkeit gilt vom Anfang der Strecke an. Sie lässt sich ändern, aber nicht verschieben oder entfernen.
why.no-room: "Es fehlt kein Signal: Zwischen den vorhandenen Signalen und den Enden der Strecke ist für keines mehr Bedarf oder Platz."
why.not-laid-out: Abschnitte gelten nur für automatisch verlegte Datenpunkte. Wählen Sie unter „Datenpunkte“ „Automatisch“.
why.no-station: Hinter dem Beginn der Fahrt liegt keine Betriebsstelle, für die sich Zeiten berechnen ließen.
why.no-times: Die Strecke bringt für diese Fahrt keine Zeiten mit. Sie kommen aus den Spalten „Ankunft“ und „Abfahrt“ eines Fahrplanblatts.
why.behind-start: Die Fahrt beginnt an oder hinter diesem Bahnsteig. Verlegen Sie ihren Beginn davor, um hier zu halten.
why.no-remedy: Die Richtlinie nennt für diese Störung auf diesem Fahrzeug keine Abhilfe.
why.whole-line: Die ganze Strecke ist schon zu sehen.
why.closest: Näher geht es nicht.
why.line-begins: Der Anfang der Strecke ist schon zu sehen.
why.line-ends: Das Ende der Strecke ist schon zu sehen.
why.no-run-yet: Das Pult hat noch keine Fahrt begleitet.
why.no-rewind: In einer Musterfahrt und in der Einführungsfahrt lässt sich nicht zurückspringen.
editor.lane.empty: keine · hier klicken, um etwas zu setzen
editor.lane.crowded: "${count} Einträge · vergrößern Sie die Ansicht mit „+“"
editor.view: Ansicht
editor.view.run: Die Fahrt
editor.view.line: Ganze Strecke
editor.grip.start: Beginn
editor.grip.end: Ende
editor.assume: Signale ergänzen
editor.aspect: Signalbild zu Beginn
editor.new-station: Bf Neustadt
editor.new-text: Ihr Text
editor.earlier: "${count} davor …"
editor.later: "${count} danach …"
editor.translation: "${field} auf Englisch"
editor.optional: freiwillig
editor.apply: Übernehmen
editor.other-visibility: Andere Sichtweite …
editor.metres: In Metern, ab 50
editor.radio-blank: Keine Nummer eingegeben
editor.rule-of-2014: In der Ausgabe 2014, falls anders
editor.stop: Halt
editor.stops-here: Der Zug hält hier
editor.passing: Durchfahrt
editor.reckon: Zeiten berechnen
editor.adopt: Zeiten der Strecke übernehmen
editor.keep-line: Als eigene Strecke speichern …
editor.line-kept: "Die Strecke steht jetzt unter „Strecken“.\n${file}"
editor.has-border: Die Strecke hat eine Grenze
editor.add-order: Befehl, Anordnung oder Notruf …
editor.and-when: Und
editor.add-trigger: Weiterer Auslöser …
editor.drop-trigger: Diesen Auslöser entfernen
editor.problem.show: Problem zeigen
editor.problem.all: Alle (${count}) …
trigger.at-start: von Beginn an
trial.lapsed: Der Befehl aus Ereignis ${number} erreicht den Zug in ${times} von ${runs} Fahrten nicht. Der Zug muss dafür halten, bevor er an dessen Ziel vorbei ist.
import.assumed: "Angenommene Signale: ${count}. Sie tragen einen Stern (*) und stehen nicht dort, wo die wirklichen stehen."
import.read: "Hauptsignale: ${signals}. Langsamfahrstellen: ${temporary}."
editor.problem.event-without-trigger: Unter „Wann?“ fehlt ein Wert.
editor.problem.key-missing: Bei „${key}“ fehlt der Wert.
editor.problem.es-below-rs: Spalte 2b (${value}) liegt unter Spalte 2a (${rs}).
editor.problem.line-length: Die Strecke muss ${shortest} bis ${longest} km lang sein.
editor.problem.datapoint-gap: Dieser Datenpunkt reicht nur ${range} m weit, der nächste liegt weiter entfernt. Setzen Sie einen dazwischen, oder wählen Sie „last“.
editor.problem.datapoint-no-last: Dieser Datenpunkt reicht nur ${range} m weit, die Strecke ist länger. Setzen Sie einen weiteren, oder wählen Sie „last“.
editor.problem.cold-but-moving: Ein abgestelltes Fahrzeug steht still. Leeren Sie „speed“.
editor.problem.coils-in-edition: Die Strecke hat bei km ${km} eine Gleiskoppelspule. Die Ausgabe 2025 kennt nur Balisen.
editor.problem.programme-mismatch: "${value} Bremshundertstel passen nicht zur gewählten Zugart der PZB."
editor.problem.desk-but-moving: Eine Pultstellung beschreibt ein stehendes Fahrzeug. Leeren Sie „km/h zu Beginn“.
editor.problem.desk-but-ready: Mit ausgeschalteter GNT ist das Fahrzeug nicht fahrbereit. Wählen Sie unter „Fahrt und Wetter“ „Abgestellt“.
editor.problem.banking-but-moving: Das Nachschieben beginnt im Stillstand. Leeren Sie „km/h zu Beginn“.
editor.problem.no-banking: Ohne Nachschieben gibt es keine Konferenz. Wählen Sie es unter „Zug und Zugfunk“.
editor.problem.no-border: Die Strecke hat keine Grenze.
editor.problem.border-too-near: DP „A“ läge vor dem Anfang der Strecke. Verlegen Sie die Grenze, oder verkürzen Sie den Abstand.
editor.problem.after-nothing: Ein Ereignis kann nur auf eines warten, das in der Liste über ihm steht.
editor.problem.key-does-not-fit: „${key}“ passt nicht zu diesem Eintrag. Leeren Sie das Feld.
editor.problem.platform-on-track: Links liegt auf dieser Strecke das zweite Gleis. Der Bahnsteig kann nur rechts liegen.
editor.problem.points-not-two: Nennen Sie die Kilometer der ersten und der letzten Weiche, oder keinen.
editor.problem.stop-off-run: „${value}“ liegt nicht innerhalb der Fahrt. Entfernen Sie dort Halt und Zeiten, oder verlängern Sie die Fahrt.
situation.standstill: Zug steht
situation.switched-on: GNT eingeschaltet
situation.testing: Funktionsprüfung läuft
situation.tested: GNT geprüft
situation.ue-lit: Ü leuchtet
situation.view-2b: Fahrplan zeigt Spalte 2b
situation.announcement: G kündigt eine Einschränkung an
situation.warning: GNT warnt
situation.service-brake: GNT-Zwangsbetriebsbremsung
situation.emergency-brake: GNT-Zwangsschnellbremsung
situation.forced-braking: Zwangsbremsung, gleich welche
situation.traction-locked: Traktion gesperrt
situation.fault: Störung hat sich gezeigt
situation.fallback: GNT führt auf Spalte 2a zurück
situation.release-curve: Bremskurve mit Befreiung
situation.transmission-lost: Übertragung ausgefallen
situation.stop-curve: Bremskurve bis zum Halt
situation.held: GNT hält den Zug fest
situation.cured: Abhilfe hat gewirkt
situation.gnt-isolated: GNT-Störschalter umgelegt
situation.breaker-off: LSS der GNT aus
situation.rear-cab: Hinterer Führerraum besetzt
situation.order: Befehl oder Anordnung erteilt
situation.stop-in-sight: Halt zeigendes Signal in Sicht
situation.pzb-1000: 1000 Hz leuchtet
situation.pzb-500: 500 Hz leuchtet
situation.pzb-restrictive: PZB überwacht restriktiv
situation.pzb-released: Aus der PZB befreit
situation.pzb-brake: PZB-Zwangsbremsung
situation.pzb-isolated: PZB-Störschalter umgelegt
situation.befehl: Befehl 40 leuchtet
situation.foreign-system: Fremdsystem aktiv
situation.transition-announced: Systemwechsel angekündigt
situation.transition-brake: Zwangsbremsung beim Systemwechsel
situation.ack-missed: Bestätigung versäumt
situation.coherence-brake: Bremsung wegen Länderwahlschalter
situation.reported: Störung gemeldet
situation.registered: Zugfunk angemeldet
situation.banking: Nachschieben läuft
situation.conference: Konferenz steht
situation.dispatcher-gone: Fahrdienstleiter nicht mehr in Konferenz
situation.asked: Nach dem Grund des Halts gefragt
situation.must-wait: Zustimmung zur Weiterfahrt nötig
situation.detained: Leitstelle lässt den Zug stehen
situation.emergency-call: Notruf besteht
situation.no-contact: Fahrdienstleiter vergeblich gerufen
situation.wheels-slip: Display meldet Schleudern
picker.about.go-on: Der Triebfahrzeugführer erhält den Befehl zur Weiterfahrt, etwa nach einer Zwangsbremsung am Signal.
picker.about.speed: In einem Abschnitt gilt eine niedrigere Geschwindigkeit, die kein Signal anzeigt.
picker.about.on-sight: Ein Abschnitt ist auf Sicht zu befahren.
picker.about.live-magnet: Der Befehl kündigt einen Magneten an, der immer wirkt.
picker.about.dead-magnet: Der Befehl kündigt einen Magneten an, der nicht wirkt.
why.none-ticked: Wählen Sie zuerst mindestens einen Eintrag der Liste.
why.no-query: Das Suchfeld ist schon leer.
editor.one-of: Eine von ${count} Störungen
why.no-report: Das geht nur, solange eine Meldung auf Ihre Antwort wartet. Dafür müssen Sie den Fahrdienstleiter übernommen haben.
why.not-for-order: Eine Anordnung wird immer gesprochen. Einen Fehler kann nur ein diktierter oder digitaler Befehl haben, ein falsches Signal nur Befehl 1.
field.km: km
note.shortened: Eine neue Übung auf einer langen Strecke endet nach 10 km. Leeren Sie „Ende bei km“, um bis zum Ende der Strecke zu fahren.
note.aspect-stop: "„Halt“ legt zwei Ereignisse an: Halt von Beginn an, und Fahrt 20 s nach dem Anhalten davor."
note.aspect-event: Dieses Signalbild steht als Eintrag unter „Ereignisse“.
