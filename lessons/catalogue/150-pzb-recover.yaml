format: 1
title:
  de: Nach einer PZB-Zwangsbremsung
  en: After a PZB forced braking
summary:
  de: Absichtlich kein Wachsam drücken und die Bremse wieder lösen.
  en: Leave out Wachsam on purpose, and release the brake again.
chapter: pzb
skill: pzb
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
        Drücken Sie am Vorsignal bei km 43,5 absichtlich nicht Wachsam. Die PZB bremst den Zug bis zum Stillstand;
        „1000 Hz“ und „500 Hz“ blinken.
      en: >-
        At the distant signal at km 43.5, leave out Wachsam on purpose. The PZB brakes the train to a stop; “1000 Hz”
        and “500 Hz” flash.
  - text:
      de: >-
        Lösen Sie im Stillstand mit der Freitaste ({frei}) und nehmen Sie den Fahrhebel auf null. Die Überwachung vom
        Vorsignal läuft danach weiter, und Signal A erlaubt 40 km/h.
      en: >-
        At standstill, release with the Freitaste ({frei}) and take the power lever to zero. The supervision from the
        distant signal then runs on, and signal A allows 40 km/h.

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
        Anders als die GNT löst die PZB ihre Zwangsbremsung nicht von selbst. Die Freitaste löst im Stillstand nur die
        Bremse; die laufende Überwachung bleibt. Im Betrieb sprechen Sie vor der Weiterfahrt mit dem Fahrdienstleiter;
        das ist nicht Teil dieser Übung.
      en: >-
        Unlike the GNT, the PZB does not release its forced braking by itself. At standstill the Freitaste releases
        only the brake; the running supervision stays. In service you speak to the dispatcher before you drive on;
        that is not part of this lesson.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
