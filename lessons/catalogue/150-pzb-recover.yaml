format: 1
title:
  de: Nach einer PZB-Zwangsbremsung
  en: After a PZB forced braking
summary:
  de: Absichtlich kein Wachsam drücken, lösen und den Fahrdienstleiter verständigen.
  en: Leave out Wachsam on purpose, release the brake, and call the dispatcher.
chapter: pzb
skill: pzb
revision: 1
covers: [P-recover]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4740"
line: heide
start: {km: 42.7, speed: 80}
end: {km: 45.0}
events:
  - {time: 0, signal: A, aspect: slow}

briefing:
  - text:
      de: >-
        Fahren Sie mit etwa 80 km/h am Vorsignal bei km 43,5 vorbei und drücken Sie absichtlich nicht Wachsam. Nach
        4 s bremst die PZB den Zug bis zum Stillstand; „1000 Hz“ und „500 Hz“ blinken, und die Hupe ertönt.
      en: >-
        Pass the distant signal at km 43.5 at about 80 km/h, and leave out Wachsam on purpose. After 4 s the PZB
        brakes the train to a stop; “1000 Hz” and “500 Hz” flash, and the horn sounds.
  - text:
      de: >-
        Nehmen Sie den Fahrhebel auf null. Halten Sie im Stillstand die Freitaste ({frei}), bis die Hupe verstummt.
        Melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“ ({report}). Sie fahren erst weiter, wenn er
        zugestimmt hat und Sie das wiederholt haben.
      en: >-
        Take the power lever to zero. At standstill, hold the Freitaste ({frei}) until the horn stops. Report “PZB
        forced braking” to the dispatcher at once ({report}). You go on only once he has consented and you have repeated
        that.
  - text:
      de: >-
        Die Überwachung vom Vorsignal läuft weiter, nach dem Halt restriktiv: Fahren Sie höchstens 40 km/h. Ist „1000
        Hz“ erloschen und sehen Sie, dass Signal A mehr als 30 km/h erlaubt, sodass kein 500-Hz-Magnet wirkt, befreien
        Sie sich ({frei}). Auch das Signal erlaubt nur 40 km/h.
      en: >-
        The supervision from the distant signal runs on, and is restrictive after the stop: keep to 40 km/h. Once “1000
        Hz” is dark and you see that signal A allows more than 30 km/h, so that no 500 Hz magnet acts, release yourself
        ({frei}). The signal too allows only 40 km/h.

goals:
  - when: {while: pzb-brake}
    text:
      de: Eine PZB-Zwangsbremsung auslösen
      en: Set off a PZB forced braking

hints:
  - when: {until: pzb-brake, km: [42.7, 43.7]}
    urgent: true
    text:
      de: Fahren Sie mit etwa 80 km/h am Vorsignal vorbei und drücken Sie diesmal nicht Wachsam.
      en: Pass the distant signal at about 80 km/h, and this time do not press Wachsam.
  - when: {while: pzb-restrictive}
    text:
      de: >-
        Die Überwachung ist restriktiv geworden: höchstens 40 km/h.
      en: >-
        The supervision has turned restrictive: no more than 40 km/h.

explanation:
  - text:
      de: >-
        Anders als die GNT löst die PZB diese Zwangsbremsung nicht von selbst. Die Freitaste wirkt schon bei 30 km/h
        und weniger; steht der Zug aber nicht 15 s nach dem Unterschreiten von 30 km/h, setzt die Bremsung wieder ein
        (Ril 483.0101, 13 (19) bis (22)). Gelöst wird nur die Bremse; die laufende Überwachung bleibt.
      en: >-
        Unlike the GNT, the PZB does not release this braking by itself. The Freitaste acts from 30 km/h down; but if
        the train has not stopped 15 s after falling below 30 km/h, the braking comes back (Ril 483.0101, 13 (19) to
        (22)). Only the brake is released; the running supervision stays.
  - text:
      de: >-
        Eine gelöste Bremse ist keine Erlaubnis zur Weiterfahrt: Sie könnten an einem Halt zeigenden Signal
        vorbeigefahren sein, ohne es bemerkt zu haben. Deshalb klären Sie nach jeder PZB-Zwangsbremsung bis zum Halt
        mit dem Fahrdienstleiter, wo sie eingetreten ist. War es an einem Hauptsignal oder bleibt der Ort unklar,
        brauchen Sie Befehl 2; hier genügt seine mündliche Zustimmung (Ril 408.2651, 3 (1)).
      en: >-
        A released brake is no authority to go on: you might have passed a signal at stop without noticing. So after
        every PZB braking to a stop you establish with the dispatcher where it began. If that was at a main signal, or
        the place stays unclear, you need a Befehl 2, a formal order; here his spoken consent is enough (Ril 408.2651,
        3 (1)).
