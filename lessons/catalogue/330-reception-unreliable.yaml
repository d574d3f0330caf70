format: 1
title:
  de: Übertragungsstörung wiederholt sich
  en: The transmission fault repeats
summary:
  de: Eine Störung kann die Strecke sein, die zweite ist das Fahrzeug.
  en: One fault may be the track; the second is the vehicle.
chapter: transmission
skill: fault
revision: 1
covers: [A1-I-vehicle, A2-V-vehicle, A3-III-vehicle]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4754"
line: rabenwald
light: dusk
start: {km: 80.9, speed: 115}
end: {km: 73.3}
events:
  - {km: [80.6, 78.6], fault: reception-unreliable}

briefing:
  - text:
      de: >-
        Ihr Fahrzeug verpasst auf dieser Fahrt jeden zweiten Datenpunkt. Behandeln Sie die erste Übertragungsstörung
        wie gewohnt.
      en: On this run your vehicle misses every second data point. Handle the first transmission fault as usual.
  - vehicles: [610]
    text:
      de: Bremsen Sie und befreien Sie sich unter 100 km/h ({frei}).
      en: Brake, and release yourself below 100 km/h ({frei}).
  - vehicles: [611, 612, 411, 415]
    text:
      de: Bremsen Sie und befreien Sie sich unter 70 km/h ({frei}).
      en: Brake, and release yourself below 70 km/h ({frei}).
  - text:
      de: >-
        Tritt die Störung erneut auf oder bleibt die Wiederaufnahme aus, halten Sie an und schalten die GNT im
        Stillstand ab ({isolate-gnt}).
      en: If the fault comes again, or no new admission comes, stop and isolate the GNT at standstill ({isolate-gnt}).
  - editions: [2025]
    text:
      de: Verständigen Sie vor der Weiterfahrt die betriebsleitende und die auftraggebende Stelle ({report}).
      en: Tell both operations control and your operator before you go on ({report}).
  - editions: [2014]
    text:
      de: Verständigen Sie vor der Weiterfahrt die betriebsleitende Stelle ({report}).
      en: Tell operations control before you go on ({report}).
  - text:
      de: >-
        Das gilt auch, wenn Sie die erste Störung schon gemeldet haben: Jetzt geht es um das Fahrzeug.
      en: >-
        That holds even if you have already reported the first fault: it is now about the vehicle.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: Drive by column 2b, and keep an eye on the lamps.
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Dass mehrere Datenpunkte zugleich gestört sind, ist unwahrscheinlich; gemeinsam ist ihnen nur Ihr Empfänger.
        Mit eingeschalteter GNT würden Sie immer wieder aufgenommen und immer wieder heruntergebremst.
      en: >-
        It is unlikely that several data points have failed at once; all they have in common is your receiver. With
        the GNT left on, you would be admitted and braked again and again.
