variant.two-networks: "${name} · PZB 90 · ETCS-basierte Transition"
vehicle.189: "Baureihe 189: Mehrsystemlok, für Grenzübergang und Nachschieben"
vehicle.tgv: "TGV POS: KVB und Länderwahlschalter, für den Grenzübergang"
home.other-courses: Den Grenzübergang üben Sie mit der 189 oder dem TGV, das Nachschieben mit der 189 und die GNT mit den übrigen Baureihen.
chapter.leaving: "Grenzübergang: von Deutschland ins Ausland"
chapter.entering: "Grenzübergang: vom Ausland nach Deutschland"

lamp.pzb_b: B
lamp.foreign: "STM\nFremd"
lamp.foreign_fault: "STM\ngestört"
sound.transition-tone: Signalton des Displays
softkey.acknowledge: Quittieren
softkey.release: Lösen
softkey.switch_over: Umschalten
softkey.reset: Reset
key.acknowledge: Quittieren
key.release: Lösen
key.switch_over: Umschalten
key.reset: Reset
control.country: Länderwahlschalter
control.pzb-main: HS PZB
control.foreign-main: HS Fremd
control.isolate-foreign: Störsch. Fremd
timetable.announcing-group: "DP „A“: Ankündigung"
timetable.executing-group: "DP „TR“: Systemwechsel"
chart.announcing-group: DP „A“
chart.executing-group: DP „TR“
track.border: Grenze

message.nothing: Keine Meldung
message.acknowledge: Transition quittieren
message.balise-fault: Störung Informationsübertragung Balise
message.transition-fault: Transitionsstörung
message.coherence-fault: Fehler Kohärenz
message.pzb-disturbed: Gestörte LZB/PZB
message.kvb-disturbed: Gestörte KVB
message.coherence-at-transition: Fehlerhafte Kohärenz bei der Transition
message.pzb-defective: PZB/LZB defekt
message.foreign-defective: STM Fremdnetz defekt
message.switch-refused: Umschaltung nicht möglich
message.transition-braking: Zwangsbremsung
message.resetting: Gerät startet neu
message.to-pzb: Übergang zu STM PZB / LZB
message.to-foreign: Übergang zu STM Fremdnetz
message.to-germany: Übergang zu STM Deutschland
message.to-france: Übergang zu STM Frankreich
message.traction-changing: Traktionsumschaltung läuft

fault.announcing-faulty: Zwangsbremsung durch Balise
fault.executing-faulty: Zwangsbremsung durch Balise
fault.announcing-missing: Fehlende Übertragung von DP „A“
fault.executing-missing: Fehlende Übertragung von DP „TR“
fault.transition-fails: Zwangsbremsung bei Umschaltung
fault.no-transition: Keine Systemumschaltung
fault.country-wrong: Fehler Kohärenz
fault.pzb-isolated: PZB-Störschalter steht auf AUS
fault.foreign-isolated: Störschalter Fremdsystem auf AUS
fault.pzb-off: PZB-Hauptschalter steht auf AUS
fault.foreign-off: Hauptschalter Fremdsystem auf AUS

braking.transition: Zwangsbremsung bei der Transition
braking.transition.announcing-faulty: Die Balisengruppe DP „A“ ließ sich nicht lesen.
braking.transition.executing-faulty: Die Balisengruppe DP „TR“ ließ sich nicht lesen.
braking.transition.switch-fails: Das Umschalten der Zugbeeinflussung ist fehlgeschlagen.
braking.transition.not-acknowledged: Die Transition wurde nicht binnen 5 s nach dem Systemwechsel quittiert.
braking.transition.country-wrong: Der Länderwahlschalter passt nicht zur wirksamen Zugbeeinflussung.
braking.transition.old-isolated: Die Kohärenzprüfung fand den Störschalter des bisherigen Systems auf AUS.
braking.transition.new-off: Das System dieses Netzes ist am Hauptschalter ausgeschaltet.
braking.end.release: Der Zug bremst bis zum Stillstand. Lösen Sie dort mit „Lösen“ ({release}).
braking.end.acknowledge: Der Zug bremst bis zum Stillstand. Die Bremse löst dort, wenn Sie quittiert haben ({acknowledge}).
braking.end.reset: Der Zug bremst bis zum Stillstand. Dort löst nur ein Reset die Bremse ({reset}).

coach.acknowledge: Quittieren Sie jetzt die Transition ({acknowledge}).
coach.transition-ahead: Bei km ${km} wechselt das System. Danach bleiben 5 s zum Quittieren ({acknowledge}).
coach.release: Lesen Sie das Display, und lösen Sie dann die Zwangsbremse ({release}).
coach.reset: Lösen Sie die Zwangsbremse mit einem Reset des Geräts ({reset}).
coach.resetting: Warten Sie, bis das Gerät neu gestartet ist.
coach.traction-changing: Prüfen Sie am Display, dass die Traktionsumschaltung endet. Erst dann gibt es Leistung.
coach.report-control: "Melden Sie der Betriebszentrale: ${detail}, km ${km} ({report})."
coach.measure.stop-at-border: Es ist das System des anderen Netzes wirksam. Halten Sie an ({brake-up}).
coach.measure.switch-by-hand: Es ist das System des anderen Netzes wirksam. Schalten Sie von Hand um ({switch_over}).
coach.measure.set-country: Stellen Sie den Länderwahlschalter auf ${name} ({country}).
coach.measure.consult: "Halten Sie vor der Weiterfahrt Rücksprache mit der Betriebszentrale: ${detail} ({report})."

rule.transition: Handlungsanweisung Transition, ${number}
finding.ack-missed: Transition nicht binnen 5 s quittiert
finding.ack-missed.advice: Quittieren Sie, sobald das Display dazu auffordert. 5 s nach dem Systemwechsel folgt sonst die Zwangsbremsung.
finding.country-forgotten: "Zwangsbremsung: Länderwahlschalter nicht umgestellt"
finding.country-forgotten.advice: Stellen Sie den Schalter auf das neue Land, sobald der Übergang angekündigt ist. Kurz nach dem Systemwechsel wird er geprüft.
finding.country-wrong: Mit falscher Stellung des Länderwahlschalters gefahren
finding.country-wrong.advice: Der Schalter wählt die Traktion und muss zu dem Netz passen, in dem der Zug fährt.
finding.system-wrong: Von Hand auf das System des anderen Netzes geschaltet
finding.system-wrong.advice: Der Zug fuhr so ohne wirksame Zugbeeinflussung. Schalten Sie nur um, wenn die Leuchtmelder das falsche System zeigen.
finding.transition-unnoticed: Ohne Systemwechsel weitergefahren
finding.transition-unnoticed.advice: Beobachten Sie an der Grenze die Leuchtmelder „B“ und „85“. Bleibt der Wechsel aus, halten Sie im Bereich der Umschaltung an.
finding.hand-missing: Weitergefahren, ohne von Hand umzuschalten
finding.hand-missing.advice: Es war noch das bisherige System wirksam. Versuchen Sie im Stillstand die Umschaltung von Hand.
finding.consult-late: Ohne Rücksprache mit der Betriebszentrale weitergefahren
finding.consult-late.advice: In diesem Fall bestimmt die Betriebszentrale, wie es weitergeht. Melden Sie, bevor Sie anfahren.
finding.protection-off: Zugbeeinflussung ohne Grund ausgeschaltet
finding.protection-off.advice: Keine Störung der Transition verlangt, einen Haupt- oder Störschalter auszuschalten.
finding.transition-key-needless: „${key}“ ohne Anlass gedrückt
finding.transition-key-needless.advice: Quittiert wird auf Aufforderung. Lösen, Umschalten und Reset wirken nur im Stillstand und nach einer Störung.
finding.overspeed-abroad: "Ohne Zugbeeinflussung zu schnell: ${speed} statt ${limit} km/h"
finding.overspeed-abroad.advice: Es gelten die Bedingungen des Fremdnetzes für eine gestörte Zugsicherung, in dieser Übung ${limit} km/h.
finding.ack-given: Transition quittiert
finding.ack-given.advice: Sie haben rechtzeitig auf die Aufforderung reagiert.
finding.switched-by-hand: Von Hand umgeschaltet
finding.switched-by-hand.advice: Damit war wieder das System des befahrenen Netzes wirksam.

help.lamp.pzb_b.name: B (weiß)
help.lamp.pzb_b: Die PZB ist die wirksame Zugbeeinflussung. Beim Übergang ins Ausland erlischt B zusammen mit „85“, beim Übergang nach Deutschland leuchten beide auf.
help.lamp.foreign.name: STM Fremd (blau)
help.lamp.foreign: Das System des Fremdnetzes ist wirksam. Der Melder steht für dessen eigene Anzeigen.
help.lamp.foreign_fault.name: STM gestört (gelb)
help.lamp.foreign_fault: Das System des Fremdnetzes müsste wirken, ist aber mit dem Störschalter abgeschaltet.
help.sound.transition-tone: Die Transition ist zu quittieren ({acknowledge}), spätestens 5 s nach dem Systemwechsel.
action.acknowledge: Transition quittieren
help.action.acknowledge: Wenn das Display dazu auffordert.
action.release: Zwangsbremse lösen
help.action.release: Im Stillstand, nach einer Zwangsbremsung der Transition. Für die PZB gilt die Freitaste.
action.switch_over: Von Hand umschalten
help.action.switch_over: Wechselt im Stillstand das System. Hinter der Grenze geht es nur zum neuen.
action.reset: Gerät zurücksetzen (Reset)
help.action.reset: Startet im Stillstand das Transitionsgerät neu und löst seine Bremsung. Dauert 10 s.
action.country: Länderwahlschalter
help.action.country: D oder F. Wählt die Traktion; das Umschalten dauert 8 s.
action.pzb-main: Hauptschalter PZB
help.action.pzb-main: Zum Neustart einer gestörten PZB im Stillstand mindestens 10 s aus (Ril 483.0101A05). Während der Fahrt bleibt er ein; an der Grenze bremst sonst die Transition den Zug.
action.foreign-main: Hauptschalter Fremdsystem
help.action.foreign-main: Ebenso für das System des Fremdnetzes.
action.isolate-foreign: Störschalter Fremdsystem
help.action.isolate-foreign: Auf AUS fährt der Zug im Fremdnetz ohne Zugbeeinflussung. Dann gelten hier von der Grenze an 40 km/h; der Wert ist angenommen.
help.term.transition.name: Transition, DP „A“ und DP „TR“
help.term.transition: "Der Wechsel der Zugbeeinflussung an der Grenze, während der Fahrt. Die Balisengruppe DP „A“ kündigt ihn an, DP „TR“ führt ihn aus. Fehlt DP „TR“, kommt er ein Stück später: Das ist der Versatz."
help.term.stm.name: STM und KVB
help.term.stm: "STM heißt im Display jedes nationale System. Das französische KVB des TGV zeigt im Regelfall nichts an: Der Wechsel ist vollzogen, wenn „B“ und „85“ erloschen sind."

problem.border-too-near: Die Ankündigung läge vor dem Anfang der Strecke. Verlegen Sie die Grenze oder verkürzen Sie announcing_m.
problem.no-border: Die Strecke hat keine Grenze („border“).
problem.no-gnt: Das Fahrzeug ${class} hat keine GNT.
problem.vehicle-stays-home: Die BR ${class} kann nicht ins Fremdnetz; die Grenze liegt bei km ${km}. Wählen Sie 189 oder tgv.
problem.switch-not-on-vehicle: Diesen Schalter hat das Fahrzeug ${class} nicht.
finding.instruction-ignored: Schalter gegen die Anweisung wieder eingeschaltet
finding.instruction-ignored.advice: Die Betriebszentrale hatte einen Defekt als Grund genannt. Auf dieses System ist kein Verlass.
briefing.general.no-gnt: Fahren Sie nach Fahrplan. Behandeln und melden Sie Störungen nach den Regeln für die Transition und den Zugfunk.
help.action.backward.no-gnt: Nach Stellung 0 im Stillstand beginnt die PZB mit dem Startprogramm.
help.action.frei.no-gnt: Befreit aus der PZB-Überwachung. Gehalten, bis die Hupe verstummt, löst sie eine PZB-Zwangsbremsung (Ril 483.0101, 13 (14), (20)).
help.term.lf.no-gnt: Ein Dreieck kündigt an; 8 bedeutet 80 km/h. Lf 6 mit Lf 7 zeigen die Geschwindigkeit des Fahrplans, Lf 1 bis Lf 3 eine vorübergehende Langsamfahrstelle (La).
help.term.pzb.no-gnt: Die punktförmige Zugbeeinflussung (Ril 483.0101) schützt den Zug in Deutschland. Ohne sie sind höchstens 50 km/h erlaubt; steht ihr Störschalter schon vor der Grenze auf AUS, gilt das von der Grenze an.
help.term.traindata.no-gnt: "Die Bremshundertstel (Brh) geben das Bremsvermögen an und bestimmen die Zugart der PZB: O, M oder U."
help.term.coherence.name: Länderwahlschalter und Kohärenzprüfung
help.term.coherence: Nur beim TGV. Der Schalter wählt die Traktion des Landes. Kurz nach dem Wechsel prüft der Zug, ob sie zur wirksamen Zugbeeinflussung passt, und bremst, wenn nicht.
timetable.coherence: Kohärenzprüfung
position.protection.left: aus
position.protection.right: ein
finding.overspeed-plain.advice: Hier galten nach Fahrplan und Lf-Signalen ${limit} km/h.
recipient.control: Betriebszentrale
