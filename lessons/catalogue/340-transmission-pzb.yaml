format: 1
title:
  de: Übertragungsstörung unter PZB-Überwachung
  en: A transmission fault under PZB supervision
summary:
  de: Anhalten statt Freitaste, denn sie wirkt auf beide Systeme.
  en: Stop instead of pressing the Freitaste, since it acts on both systems.
chapter: transmission
skill: fault
revision: 1
covers: [A2-V-pzb]
vehicle: 612
vehicles: [611, 612]
editions: [2025, 2014]
train: "4755"
line:
  name: Einfahrt Steinbrück
  from_km: 30
  to_km: 37
  speeds: [{km: 30, rs: 110, es: 140}]
  signals: [{km: 33.4, name: A, distant_m: 1300}]
  stations: [{km: 33.9, name: Bf Steinbrück}]
  datapoints:
    - {km: 30.5, kind: group}
    - {km: 32.8, kind: single}
    - {km: 32.92, kind: single}
    - {km: 34.1, kind: group}
    - {km: 36.5, kind: group, last: true}
start: {km: 30.3, speed: 105}
end: {km: 35.3}
events:
  - {time: 0, signal: A, aspect: stop}
  - {km: [32.7, 32.9], fault: datapoint-missing}
  - {when: {while: standstill, km: 32.8}, delay: 12, signal: A, aspect: proceed}

briefing:
  - text:
      de: >-
        Das Signal A bei km 33,4 zeigt Halt. Bestätigen Sie das Vorsignal innerhalb von 4 s ({wachsam}) und bremsen
        Sie binnen 23 s auf 80 km/h. Während die PZB Sie noch überwacht, kommt eine Übertragungsstörung hinzu.
      en: >-
        Signal A at km 33.4 shows stop. Acknowledge the distant signal within 4 s ({wachsam}), and be down to 80 km/h
        within 23 s. While the PZB is still supervising you, a transmission fault comes on top.
  - text:
      de: >-
        Drücken Sie nicht die Freitaste: Sie würde Sie auch aus der PZB-Überwachung befreien, und das vor einem Halt
        zeigenden Signal. Halten Sie an; das beendet die Bremskurve der GNT ebenfalls. Merken Sie sich den Kilometer
        der Störung.
      en: >-
        Do not press the Freitaste: it would release you from the PZB’s supervision too, and that ahead of a signal at
        stop. Stop instead; that ends the GNT’s braking curve as well. Note the kilometre of the fault.
  - text:
      de: >-
        Nach dem Halt überwacht die PZB restriktiv: höchstens 40 km/h, bei leuchtendem „500 Hz“ höchstens 20. Erst
        wenn Sie das Signal auf Fahrt sehen und „500 Hz“ dunkel ist, befreien Sie sich aus einer Überwachung, die dann
        noch läuft ({frei}).
      en: >-
        After the stop the PZB supervises restrictively: keep to 40 km/h, and to 20 while “500 Hz” is lit. Only once
        you see the signal at proceed, and “500 Hz” is dark, do you release yourself from any supervision that is
        still running ({frei}).
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie binnen drei Minuten die betriebsleitende und die auftraggebende Stelle ({report}). Nennen Sie
        dabei den Kilometer.
      en: Tell both operations control and your operator within three minutes ({report}). Give the kilometre.
  - editions: [2014]
    text:
      de: Verständigen Sie binnen drei Minuten die betriebsleitende Stelle ({report}). Nennen Sie dabei den Kilometer.
      en: Tell operations control within three minutes ({report}). Give the kilometre.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Die PZB überwacht restriktiv: höchstens 40 km/h, bei leuchtendem „500 Hz“ höchstens 20.
      en: >-
        The PZB supervises restrictively: no more than 40 km/h, and no more than 20 while “500 Hz” is lit.

explanation:
  - text:
      de: >-
        GNT und PZB teilen sich eine Freitaste. Was für die eine richtig ist, kann für die andere eine unerlaubte
        Befreiung sein (Ril 483.0101, 13 (14), (19)). Sehen Sie deshalb vor jedem Druck auf die PZB-Leuchtmelder; der
        Halt ist immer der sichere Weg.
      en: >-
        The GNT and the PZB share one Freitaste. What is right for the one can be an unauthorised release for the
        other (Ril 483.0101, 13 (14), (19)). So look at the PZB lamps before every press; the stop is always the safe
        way.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
