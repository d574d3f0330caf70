rules.grading: "Bewertung"
rules.fidelity: "Annahmen und Grenzen"
rules.link: "So wird bewertet"

rules.score: "So wird bewertet"
rules.score.1.name: "Punkte und Bestehen"
rules.score.1: |-
  Bestanden soll heißen, was die Unterschrift eines Prüfers heißt: Sie sind sicher gefahren und haben Ihr Können gezeigt. Bewertet wird, was Sie getan haben, gemessen an dem, was Sie sehen konnten.
  • Jede Fahrt beginnt mit ${fullScore} Punkten und fällt nie unter null.
  • Ein leichter Fehler kostet ${minorCost} Punkte, ein schwerer ${majorCost}, ein kritischer ${criticalCost}.
  • Bestanden ist sie ab ${passScore} Punkten, wenn kein Fehler kritisch war.
rules.score.2.name: "Die vier Fragen"
rules.score.2: "Die Auswertung fragt: Sicher gefahren? Können gezeigt? Pflichten rechtzeitig? Meldung zutreffend? Zu jedem Fehler nennt sie Ort, Zeit, das richtige Handeln und die Stelle im Regelwerk. Eine Störung in einem eigenen Szenario wird bewertet wie in einer Lektion."
rules.score.3.name: "Woher die Zahlen stammen"
rules.score.3: "Das Regelwerk vergibt keine Punkte. Punkte, Toleranzen und Fristen der Bewertung sind Festlegungen von Bogenschnell und keine Vorschrift für den Betrieb."

rules.score.4.name: "Die Überwachungsfahrt"
rules.score.4: "Sie erhält statt der vier Antworten ein Urteil für GNT, PZB, Signale und Geschwindigkeit sowie Kommunikation. Ein Bereich ist sicher, wenn er keinen Fehler hat, und nicht sicher, wenn seine Fehler allein schon das Bestehen kosten würden. Dazwischen hat er Mängel. Über das Bestehen entscheiden wie sonst alle Fehler zusammen."
rules.safe: "Sicher gefahren?"
rules.safe.1.name: "Zu schnell"
rules.safe.1: |-
  Zulässig ist Spalte 2b, solange Ü leuchtet, sonst Spalte 2a, jeweils für die ganze Zuglänge. Niedrigere Grenzen durch Störung, PZB, Langsamfahrstelle oder Signal gehen vor.
  • Ab ${minorOver} km/h zu viel: leicht. Ab ${majorOver} km/h: schwer. Ab ${criticalOver} km/h: kritisch.
  • Ab ${criticalOverStandIn} km/h über einer Grenze, die eine ausgefallene Zugbeeinflussung ersetzt: kritisch.
  • Eine Warnung oder ${minorOver} km/h zu viel: leicht; ab ${majorWarning} s schwer, ab ${criticalWarning} s kritisch.
  • ${barelyOver} km/h zu viel für ${criticalWarning} s: leicht.
  • Länger als ${pzbMarginTime} s näher als ${pzbMargin} km/h an einer Überwachungsgeschwindigkeit der PZB: leicht.
  Eine Überschreitung zählt einmal, mit ihrem schlimmsten Teil. Sie endet nach ${settling} s innerhalb der Grenzen oder mit der nächsten Zwangsbremsung.
  Wer die GNT auf Anordnung abschaltet, muss Spalte 2a schon vorher einhalten. Die Geschwindigkeit eines Befehls gilt auch nach Befehl 2 hinter einem Signal.
rules.safe.2.name: "Zwangsbremsungen"
rules.safe.2: "Eine vermeidbare Zwangsbremsung ist ein schwerer Fehler, gleich durch welches System. Ab der ${criticalBraking}. in einer Fahrt ist jede kritisch. Kritisch ist auch, die Wachsamkeits- oder Befehlstaste dauernd gedrückt zu halten oder eine Überwachung mit dem Batterieschalter zu löschen."
rules.safe.3.name: "Immer kritisch"
rules.safe.3: |-
  • Zurücksetzen; Vorbeifahrt am Halt zeigenden Signal; Weiterfahrt nach einer PZB-Zwangsbremsung ohne den Fahrdienstleiter.
  • Einen Nothaltauftrag nicht sofort ausführen; nach ihm oder nach einem gemeldeten Halt ohne Zustimmung weiterfahren; nach einer Zwangsbremsung ohne Verbindung über das nächste Hauptsignal hinaus fahren.
  • Nicht anhalten hinter einem Signal, das zu spät auf Halt fiel; so fahren, dass Sie vor einem Halt zeigenden Signal nicht mehr hätten halten können.
  • Unzulässiges Befreien aus der PZB-Überwachung. Geschieht es durch einen zweiten Tastendruck binnen ${doublePress} s, ist es nur leicht.
  • Fahren ohne Funktionsprüfung, mit abgeschaltetem ungestörtem System, vom hinteren Führerraum oder ohne Richtungsschalter in V.
  • Fahren mit ausgeschaltetem PZB-Hauptschalter; mit ihm oder der Batterie eine Überwachung löschen. Nach einer Störung ist das erlaubt, die überwachte Geschwindigkeit gilt aber weiter.
  • Ohne Fahrplananzeige nicht anhalten, oder ohne Anordnung der Betriebszentrale weiterfahren.
  • Einen Störschalter während der Fahrt bedienen; Zugdaten, die zu viel versprechen.
  • Fahren mit falschem System oder falscher Ländereinstellung; Nachschieben ohne Konferenz.
rules.safe.4.name: "Das kostet nichts"
rules.safe.4: |-
  • Langsamer fahren oder anhalten, nach einer Störung oder im Zweifel.
  • Nach einer Störung noch über der neuen Grenze sein, solange die Bremskurve läuft, mindestens aber ${reaction} s.
  • Eine Bremsung, die die Störung selbst auslöst, oder die binnen ${reaction} s auf eine Grenze ohne Bremskurve folgt.
  • Eine PZB-Zwangsbremsung an einem Magneten, der eben erst durch das Erlöschen von Ü wirksam wurde, oder an einem Signal, das erst hinter dem Vorsignal auf Halt fiel.
  • Die Vorbeifahrt an einem Signal, das für ${reaction} s Reaktionszeit und ${firmBraking} % der Vollbremsung zu spät auf Halt fiel, wenn Sie sofort bremsen, anhalten und den Fahrdienstleiter rufen.
  • Ebenso, wenn das Vorsignal erst vor Ihren Augen in die Warnstellung geht und Sie sofort und anhaltend mit mindestens ${firmBraking} % bremsen.
  • Eine Warnung oder Bremsung, die ein Lernziel verlangt, bis dieses erreicht ist.
rules.safe.5.name: "Signale und Befehle"
rules.safe.5: |-
  • Hp 2 und Zs 3 gelten für den ganzen Zug: nach einem Einfahrsignal bis zum Ausfahrsignal oder bis zum planmäßigen Halt, sonst bis hinter die letzte Weiche (¥). Am Sbk zählt nur die Spitze.
  • Auf Befehl, Zs 1 oder Zs 7 gelten 40 km/h ebenso weit; ein planmäßiger Halt hebt sie aber nicht auf. Hätte das Signal das nächste ankündigen sollen, gelten sie, bis Sie dieses sehen.
  • Im Bahnhof gilt die Geschwindigkeit des Ausfahrsignals ab der Abfahrt. Wer nach einem planmäßigen Halt gegen das Halt zeigende Signal abfährt, macht einen schweren Fehler. Langsam am Bahnsteig vorzuziehen zählt nicht.
  • Auf Sicht gelten 40 km/h, im dichten Nebel weniger, und nach einem Hauptsignal noch 400 m weit. Zu langsam sind Sie dort nie.
  • Bei einem Notruf nicht sofort zu bremsen ist ein schwerer Fehler. Ebenso, nach dem Gleiten der Räder so schnell weiterzufahren wie auf trockener Schiene.
  • Ein erloschenes oder zweifelhaftes Signal melden Sie dem Fahrdienstleiter; fehlt die Meldung, ist das kritisch.
  • Uhrzeit und Verspätung werden nicht bewertet.

rules.skill: "Können gezeigt?"
rules.skill.1.name: "Das Lernziel wiegt schwerer"
rules.skill.1: "Jede Lektion und jede Prüfungsfahrt hat ein Lernziel, etwa die Geschwindigkeit, die PZB oder das Handeln bei einer Störung. Ein schwerer Fehler in genau diesem Lernziel ist kritisch. Ein leichter bleibt leicht."
rules.skill.2.name: "Das kostet"
rules.skill.2: |-
  • Ein Ziel der Lektion verfehlt oder die Fahrt abgebrochen: kritisch.
  • Eine falsche Zugnummer; An- oder Abmelden im Zugfunk am falschen Ort: kritisch.
  • Einen planmäßigen Halt ausgelassen: schwer.
  • Eine Taste ohne Anlass bedient, eine zu niedrige Zugart, eine fehlerhafte Prüfung bestätigt: leicht.
rules.skill.3.name: "Zu langsam ist kein Nachweis"
rules.skill.3: "Wer die erste Störung, eine Anordnung, einen Notruf oder eine Geschwindigkeitsbeschränkung mit weniger als ${slowShare} % der zulässigen Geschwindigkeit erreicht, macht keinen Fehler, besteht aber nicht und fährt noch einmal. Maßstab ist ein sehr sanfter Fahrer mit denselben Signalen und Halten. ${stopsInDoubt} Halte im Zweifel sind entschuldigt."
rules.skill.4.name: "Das kostet nichts"
rules.skill.4: "Die Wachsamkeitstaste im Stand oder nahe einem Magneten oder Ankündigungssignal, die Taste „St“ und die Sifa gelten nie als unnötig bedient."

rules.duties: "Pflichten rechtzeitig?"
rules.duties.1.name: "Das kostet"
rules.duties.1: |-
  • Eine Maßnahme, Anordnung oder Meldung ganz unterlassen; an der Grenze vor der Rücksprache abgefahren: kritisch.
  • Nach einem Halt, den die Störung erzwang, erst nach der Abfahrt gemeldet: schwer.
  • Meldung oder Störschalter erst nach mehr als ${dutyWithin} Minuten Fahrt: schwer. Die Frist beginnt, wenn die Geschwindigkeit stimmt und die Störung erkennbar ist.
  • Eine Anordnung nach mehr als ${orderWithin} s und zugleich ${orderLeeway} m hinter der Stelle ausgeführt, an der Sie bequem hätten halten können: schwer.
  • Bei unplausiblem Ü außerhalb eines Bahnhofs abgeschaltet: schwer.
  • Mehr als ${unreportedStand} Minuten gestanden, ohne den Fahrdienstleiter zu verständigen, außer am Start oder an einem planmäßigen Halt: schwer.
  • Ihm einen voraussichtlich langen Halt, gleitende Räder oder eine abgewiesene Befehlsnachricht nicht gemeldet; einen Anruf eine Minute klingeln lassen: schwer.
  • Einen fehlerhaften Befehl angenommen, eine falsche Wiederholung bestätigt oder eine nicht getroffene Maßnahme gemeldet: schwer. Ein falscher eigener Standort: leicht.
  • Wachsamkeitstaste vergessen, wo kein Magnet wirkt; eine vorgeschriebene Befreiung nicht binnen ${releaseWithin} s; nach Ausgabe 2025 die falsche Fahrplanansicht für ${viewWithin} s: leicht.
  • Im Zugfunk zu spät an- oder abgemeldet: schwer; gar nicht: kritisch. Der erste Versuch ist binnen ${registerWithin} s Fahrt fällig, die richtige Anmeldung binnen ${settleWithin} Minuten, die Abmeldung binnen ${deregisterWithin} s.
rules.duties.2.name: "Wann der Störschalter fällig ist"
rules.duties.2: |-
  • Nennt ein Anhang eine Abhilfe, kommt sie vor dem Störschalter.
  • Bei der PZB ist das der Neustart. Fehlt er nach wiederholten Zwangsbremsungen, oder hätte er einen Ausfall behoben: schwer.
  • Bei Übertragungsstörungen ist er fällig, wenn ein geeigneter Datenpunkt nicht wieder aufnimmt oder sich die Störung gleich wiederholt. Vorher ist er falsch, bei einer späteren, neuen Störung freigestellt.
  • Bei unplausiblem Ü gilt der erste Bahnhof, in dem Sie bequem halten können. Die Meldung darf bis dahin warten.
rules.duties.3.name: "Das kostet nichts"
rules.duties.3: |-
  • Eine Störung nicht melden, die sich erst in den letzten ${lastUnderWay} s der Fahrt zeigt, im Stand in den letzten ${timeForDuty} s.
  • An der Grenze erst nach der Abfahrt melden, wenn keine Rücksprache verlangt ist.
  • Pflichten, die beim Abbruch einer Fahrt noch offen waren.
  • Im Zugfunk bis zu ${nearRadioPoint} m zu früh an- oder abmelden.
  • Den Störschalter einer gestörten GNT im Stand umlegen und wieder zurücklegen.
  • Sich hinter einem Lf-Signal nicht befreien. Verlangt wird das erst, wenn ein Hauptsignal es erkennbar erlaubt.

rules.report: "Meldung zutreffend?"
rules.report.1.name: "Das kostet"
rules.report.1: |-
  • Eine falsche Meldung, die nicht berichtigt wird, oder ${guessesThatFail} verschiedene falsche Meldungen: kritisch.
  • Bei einer Störung an der Strecke fehlt der Kilometer oder liegt mehr als ${placeTolerance} km daneben: schwer. Liegt er über ${placeFalse} km von der Störung und vom Weg des Zuges seither entfernt: kritisch.
  • Eine falsche Meldung, die Sie berichtigen oder widerrufen: leicht.
  • Eine allgemeinere Meldung oder nur das Anzeichen, obwohl das Display die Störung nannte: leicht.
  Die Meldung an den Fahrdienstleiter ersetzt nicht die an die Betriebszentrale. Erweist sich eine Übertragungsstörung als Fehler des Fahrzeugs, zählt die frühere Meldung einer Streckenstörung nicht mehr.
rules.report.2.name: "Das kostet nichts"
rules.report.2: |-
  • Jede Meldung, die auf das zutrifft, was Sie sehen konnten.
  • Störungen verwechseln, die im Führerraum gleich aussehen, etwa die Übertragungsstörungen.
  • Eine wirkliche Störung mehrmals oder weiteren Stellen melden.

rules.sources: "Worauf Bogenschnell beruht"
rules.sources.1.name: "Regelwerke"
rules.sources.1: |-
  • GNT: Ril 483.0301, Ausgaben 2014 und 2025. Die Störungstabellen der Anhänge von 2014 gelten hier für beide.
  • PZB: Ril 483.0101 von 2025 und die Ausnahmegenehmigung 02 von 2012.
  • Grenze: die Weisung „ETCS-basierte Transition“ von 2010.
  • Zugfunk: Ril 481.0205Z02 von 2015.
rules.sources.2.name: "Was das für Sie heißt"
rules.sources.2: "Bogenschnell entstand aus dem Text dieser Regelwerke, ohne ihre Bilder. Kein Triebfahrzeugführer und kein Ausbilder hat es mit einem Fahrzeug verglichen. Wo die Regelwerke schweigen, stehen Annahmen oder Werte aus anderen Quellen. Keine Lektion zieht Punkte ab, weil Sie einen angenommenen Wert nicht kennen. Im Betrieb gelten allein das Regelwerk und die Weisungen Ihres Unternehmens."

rules.vehicle: "Annahmen: Fahrzeug und Strecke"
rules.vehicle.1.name: "Fahrzeug"
rules.vehicle.1: |-
  • Länge, Masse, Leistung und Höchstgeschwindigkeit stammen aus anderen Quellen. Zugkraft, Fahrwiderstand und Bremshundertstel sind angenommen.
  • Die Neigezüge verzögern bei Vollbremsung mit 1,0 m/s², bei Schnellbremsung mit 1,5 m/s². Bremshundertstel und Bremsstörungen ändern daran nichts.
  • Auf nasser Schiene bleiben 70 % der Anfahrzugkraft und 80 % der Verzögerung. Die Überwachungskurven bleiben gleich.
  • Im Stand rollt der Zug nie weg. Jede Bremsung schaltet die Leistung ab; nach einer Zwangsbremsung muss der Fahrschalter erst auf null.
  • Wer die Batterie während der Fahrt ausschaltet, löst eine Schnellbremsung aus.
  • Displaytexte und Töne sind erfunden. Die Pulte folgen dem Fahrzeugtyp und sind keine Nachbauten.
rules.vehicle.2.name: "Sifa"
rules.vehicle.2: Der Leuchtmelder kommt nach 30 s, der Ton 2,5 s später, die Zwangsbremsung nach weiteren 2,5 s. Ein Tastendruck steht für das Loslassen des Pedals. Lassen Sie ein angeschlossenes Pedal los, kommt der Leuchtmelder sofort.
rules.vehicle.3.name: "Strecke und Signale"
rules.vehicle.3: |-
  • Die Strecken sind erfunden. Ankündigungs- und Vorsignale stehen 1000 m voraus; ein Signalbild ist bei klarer Sicht ab 500 m zu erkennen.
  • Ein zweifelhaftes Hauptsignal zeigt hier Rot und Grün zugleich. Vor einem gestörten Hauptsignal zeigt das Vorsignal „Halt erwarten“; an einem erloschenen Vorsignal wirkt der Magnet.
  • Die Streckensicht zeigt Signale übergroß und nennt, was voraus liegt. Das ersetzt die Streckenkenntnis. Neigungen zeigt sie nicht.
rules.vehicle.4.name: "Licht und Wetter"
rules.vehicle.4: |-
  • Im Nebel ist ein Lichtsignal ab der Sichtweite zu erkennen, stets aber 7 s lang und ab 100 m. Echter Nebel nimmt diese Rücksicht nicht.
  • Eine unbeleuchtete Tafel zeigt sich ab 60 % der Sichtweite, in der Dämmerung ab höchstens 300 m und nachts ab 150 m, stets aber 3 s lang.
  • Fällt ein Signal ungesehen im Nebel auf Halt, wird Ihnen sein Magnet mit 500 Hz nicht angelastet. Was das Vorsignal angekündigt hat, zählt wie bei klarer Sicht.

rules.gnt: "Annahmen: GNT"
rules.gnt.1.name: "Im Regelbetrieb"
rules.gnt.1: |-
  • Eine Bremskurve fällt mit 0,7 m/s², berichtigt um die Neigung. Wer schon langsam genug ist, bekommt keine Ankündigung.
  • Spalte 2b wird mit höchstens 160 km/h überwacht. Am letzten Datenpunkt führt eine gewöhnliche Bremskurve auf Spalte 2a.
  • Die BR 411 und 415 fahren mit weniger als 165 Bremshundertsteln ohne Ü, nach Spalte 2a und höchstens 150 km/h.
  • Die Funktionsprüfung dauert 8 s. Sie bricht ab, wenn der Zug anfährt oder der Richtungsschalter V verlässt.
  • Der Richtungsschalter auf null schaltet das Gerät im Stand aus. Das ZUB 262 verlangt dann eine neue Prüfung, das ZUB 122 nur nach Spannungsausfall oder Führerraumwechsel.
  • Bei ausgeschaltetem Leitungsschutzschalter überwacht und bremst das Gerät nicht. Es startet nur im Stand.
rules.gnt.2.name: "Bei Störungen"
rules.gnt.2: |-
  • Ein Datenpunkt, der nicht überträgt, wird 45 m dahinter bemerkt. Während einer Bremskurve zum Halt wird keiner gelesen.
  • Die Bremskurve nach einer Störung hält die alte Geschwindigkeit noch 100 m und fällt dann mit 0,5 m/s².
  • Die Freitaste wirkt beim Niederdrücken. Wer zu früh drückt, muss noch einmal drücken.
  • Eine gestörte Antenne zeigt sich in der Funktionsprüfung oder beim Anfahren und bleibt nach einem Neustart gestört.
  • Was auf eine Prüfung ohne Druckabsenkung, ohne Wiederauffüllen oder ohne Ton folgt, sagt das Regelwerk nicht. Hier wird gemeldet und die GNT abgeschaltet; fehlt nur der Ton, ist das Abschalten freigestellt.
  • Bei den BR 411 und 415 genügt eine einzige Bremsstörung, um zu wenige Bremshundertstel zu haben.
  • Eine abgeschaltete ungestörte PZB beschränkt die GNT wie eine ausgefallene.
  • Einzelheiten der Anzeige sind angenommen, etwa das dunkle Display der BR 611 bei MVB-Ausfall und die Dauer der Töne bei einer Zwangsbremsung bis zum Halt.
  • Nimmt der Ausbilder eine Störung zurück, entfällt ihre Beschränkung; Meldung und Abschalten sind dann freigestellt. Das Regelwerk kennt diesen Fall nicht.

rules.pzb: "Annahmen: PZB"
rules.pzb.1.name: "Anzeige und Überwachung"
rules.pzb.1: |-
  • Die Leuchtmelderbilder stammen aus anderen Quellen, ebenso die Zwangsbremsung 4 km/h über der überwachten Höchstgeschwindigkeit.
  • Die Wachsamkeitstaste ist auf jedem Fahrzeug binnen 4 s fällig; manche Quellen nennen 2,5 s. Eine am Magneten schon gedrückte Taste gilt, außer sie ist seit 225 m gedrückt.
  • Die Überwachungskurve nach einer Beeinflussung mit 1000 Hz fällt geradlinig und nach der Zeit.
  • Die Freitaste befreit aus allen Überwachungen oder aus keiner. Der Tastendruck, der eine Zwangsbremsung löst, befreit nicht.
  • Eine Zwangsbremsung lässt sich frühestens nach 2 s lösen und wirkt während der Fahrt noch 4 s nach. Kein Schalter und keine Grenze hebt sie auf.
  • Die PZB ist nur mit dem Richtungsschalter in V aktiv. Störschalter, Hauptschalter und Batterie beenden laufende Überwachungen.
  • Jedes Hauptsignal hat 250 m davor einen Magneten mit 500 Hz. Lf 4 hat einen Magneten wie Lf 6.
rules.pzb.2.name: "Störung und Zwangsbremsung"
rules.pzb.2: |-
  • Mit Störschalter überwacht die PZB 55 km/h auf den BR 612, 411 und 415, sonst 105 km/h. Zulässig sind trotzdem nur 50 km/h.
  • Eine ausgefallene PZB überwacht nichts, bis der Störschalter umgelegt ist.
  • Nach einer Zwangsbremsung am Hauptsignal erteilt der Fahrdienstleiter einen Befehl, sonst seine Zustimmung.
  • Zum Neustart genügt hier der Hauptschalter. Die Zugdaten bleiben gespeichert, und statt der Funktionsprüfung leuchten kurz alle Melder.
  • Die Mindestbremshundertstel in den Lektionen sind erfunden, ebenso die Geschwindigkeit der Fahrplan-Mitteilung.

rules.border: "Annahmen: Grenze und Zugfunk"
rules.border.1.name: "Systemwechsel an der Grenze"
rules.border.1: |-
  • Die BR 189 steht für jede Mehrsystemlok, der TGV hat KVB. Das Fremdsystem überwacht nichts; ohne es gelten 40 km/h.
  • DP „A“ liegt in der Regel 800 m vor DP „TR“, der Versatz beträgt 250 m.
  • Auch eine vorab verlangte Quittierung ist erst 5 s nach der Umschaltung fällig. Ein Reset dauert 10 s.
  • Die Kohärenz wird 700 m nach der Umschaltung geprüft. Der Länderwahlschalter darf ab 300 m vor DP „A“ bedient werden und sperrt die Traktion für 8 s.
  • Displaytexte, die die Weisung nicht nennt, und alle Antworten der Betriebszentrale sind erfunden.
rules.border.2.name: "Zugfunk GSM-R"
rules.border.2: |-
  • Das Netz ist überall erreichbar und nimmt auch eine falsche Zugnummer an, wenn sie frei ist.
  • Die Betriebszentrale erlaubt das Erzwingen der Anmeldung erst, wenn Sie den Inhaber der Nummer gerufen haben.
  • Eine Meldung braucht die Batterie, aber keine Anmeldung im Netz.
  • Nur die festen Wortlaute der Ril 408 sind echt; alles andere Gesprochene, Kennung und Datum der Befehle sind erfunden. Ein fehlerhafter Befehl wird nie gültig.
  • Beim Nachschieben bringt das andere Fahrzeug keine Zugkraft auf.

rules.omitted: "Was nicht simuliert wird"
rules.omitted.1.name: "Betrieb und Strecke"
rules.omitted.1: |-
  • LZB, Oberleitung, der eigene Notruf und andere Befehle als 1, 2, 5, 6 und 95.
  • Rangieren, geschobene Züge, Fernsteuerung, Wenden, Fahrzeug- und Personalwechsel. Nachschieben gibt es nur im Zugfunk.
  • Andere Signale als Haupt-, Vor- und Lf-Signale, also etwa Bü 0, Ne 1, Zs 8, Sperrsignale und Hl-Signale.
rules.omitted.2.name: "PZB"
rules.omitted.2: |-
  • Sprachausgabe, Schnarre und Displaytexte der PZB, ihre Funktionsprüfung und die Fahrtenregistrierung.
  • Die Aufforderung zur Zugdateneingabe und die Bremsart: Allein die Bremshundertstel bestimmen die Zugart.
  • Das Überbrücken der Bremswirkgruppe und die Bauform mit intermittierender Bremsung.
  • Gestörte Gleismagnete außer denen der Vor- und Hauptsignale, das Halten über einem Magneten und weitere Magnete an Bahnsteigen.
  • Toleranzen der Geschwindigkeitsprüfabschnitte. Solche mit 2000 Hz gibt es nur, wenn eine eigene Strecke sie vorsieht.
  • Unregelmäßigkeiten des Geräts außer seinem Ausfall und Zwangsbremsungen ohne Ursache.

rules.readings: "Wo das Regelwerk mehrdeutig ist"
rules.readings.1.name: "GNT (Ril 483.0301)"
rules.readings.1: |-
  • 2014, 6 (3) d: Blinkt „Störung/Prüfen“, ist auf Spalte 2a zu bremsen, „jedoch auf mindestens 100 km/h“. Anhang 1 nennt nur Spalte 2a und 130 km/h. Bogenschnell folgt dem Anhang.
  • 2025, 6 (3) b: Eine nicht lösbare Zwangsbremsung wird auch dem Unternehmen gemeldet. Bogenschnell verlangt beide Meldungen bei jeder Störung, die den Zug festhält.
  • 2025, 6 (2) c führt gleich zum Störschalter, Anhang 2 wiederholt erst die Prüfung. Nach 2025 gilt beides, nach 2014 ist zu wiederholen.
  • Die Anhänge binden den Störschalter nicht überall ausdrücklich an den Stillstand. Bogenschnell verlangt ihn.
  • Anhang 3 II.2 lässt die Bremskurve zum Halt ablaufen. Eine Zwangsbremsung darin kostet nichts.
  • Für die ausgefallene PZB verweisen die Anhänge auf andere Regelwerke. Hier gilt Ril 483.0101: im Stand neu starten, sonst abschalten, vor der Abfahrt melden, 50 km/h.
  • 2014, 4 (5) und 6 (2) c: Bestätigt wird nur eine fehlerfreie Prüfung, doch mit dunklem G oder S darf unbeschränkt gefahren werden. Bogenschnell lehrt, nicht zu bestätigen, und zieht in keinem Fall Punkte ab; ebenso bei fehlendem Ton.
  • 6 (3) a: Die Freitaste wirkt unter oder bis 70 km/h. Hier wirkt sie auch bei genau dieser Geschwindigkeit.
  • 2014, 3 (8): „Störung/Prüfen“ blinkt als Sammelmelder nur auf den BR 610 und 611. Auf der BR 612 nennt das Display die Störung.
rules.readings.2.name: "Systemwechsel an der Grenze"
rules.readings.2: |-
  • 4.2.6 und 4.2.8 erlauben ohne PZB 100 km/h, die jüngere Ausnahmegenehmigung 02 nur 50 km/h. Bewertet wird die niedrigere Grenze.
  • 3.2.3 und 4.2.3 nennen die Umschaltung von Hand auch nach versäumter Quittierung. Hier ist sie dann unschädlich und freigestellt.
  • 3.2.1.2 und 3.2.2.2: Eine fehlende Balisengruppe wird gemeldet, wenn sie auffällt. Verlangt wird das nur in den Lektionen dazu.
  • 3.2.7 lässt „B“ und „85“ erlöschen, die bei abgeschalteter PZB gar nicht leuchten. Hier hört „1000 Hz“ auf zu blinken.
  • 4.2.8 nennt die Rücksprache nach dem zweiten Reset des TGV. Er darf bis zu dieser Stelle fahren.
  • 3.2.1.1, 3.2.2.1 und 3.2.3 nennen die Weiterfahrt vor der Meldung. Beide Reihenfolgen gelten.
  • 4.2.8: Den ausgeschalteten Hauptschalter könnte man schon vor der Grenze sehen. Bis dorthin ist hier die Streckengeschwindigkeit erlaubt.
  • Offenkundige Schreibfehler der Weisung werden gelesen, wie sie gemeint sind.
