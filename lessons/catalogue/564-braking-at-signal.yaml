format: 1
title:
  de: Zwangsbremsung am Hauptsignal
  en: A forced braking at a main signal
summary:
  de: Das Signal fällt vor dem Zug auf Halt. Weiter geht es nur mit Befehl 2.
  en: The signal drops in front of the train. Only Befehl 2 lets it go on.
chapter: dispatcher
skill: calls
covers: [O-braking-at-signal]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4785"
line: heide
start: {km: 46.8, speed: 100}
end: {km: 50.3}
events:
  - {km: [49.04, 49.07], id: drop, signal: Sbk 7, aspect: stop}
  - {after: drop, when: {while: standstill, km: [48.7, 49.1]}, delay: 10, signal: Sbk 7, aspect: proceed}
  # A train that was slow enough to stop short sees it drop once more.
  - {km: 49.099, signal: Sbk 7, aspect: stop}

briefing:
  - text:
      de: >-
        Fahren Sie nach Fahrplan. Ein Hauptsignal fällt so dicht vor Ihnen auf Halt, dass Sie nicht mehr davor halten
        können. Bremsen Sie trotzdem sofort ({emergency}); am Signal bremst auch die PZB. Nehmen Sie den Fahrhebel auf
        null und lösen Sie im Stillstand mit der Freitaste ({frei}).
      en: >-
        Drive by the timetable. A main signal drops to stop so close in front of you that you cannot stop short of it.
        Brake at once all the same ({emergency}); at the signal the PZB brakes too. Take the power lever to zero, and
        release the brake at standstill with the Freitaste ({frei}).
  - text:
      de: >-
        Melden Sie dem Fahrdienstleiter sofort die PZB-Zwangsbremsung am Signal ({report}). Er diktiert Ihnen Befehl 2.
        Prüfen und wiederholen Sie ihn, und fahren Sie erst an, wenn er gültig ist.
      en: >-
        Report the PZB's braking at the signal to the dispatcher at once ({report}). He dictates Befehl 2. Check it and
        read it back, and set off only once it is valid.

goals:
  - when: {after: pzb-brake}
    text:
      de: >-
        Das Signal mit Streckengeschwindigkeit erreichen
      en: >-
        Reach the signal at line speed

explanation:
  - text:
      de: >-
        Ist die Zwangsbremsung an einem Hauptsignal eingetreten, oder lässt sich der Ort nicht eindeutig feststellen,
        gelten die Regeln für die unzulässige Vorbeifahrt: Sie brauchen Befehl 2, und eine mündliche Zustimmung genügt
        nicht (Ril 408.2651, 3 (1) a; 408.2531). Das gilt auch, wenn Sie das Signal auf Fahrt gesehen haben, denn der
        Abschnitt dahinter kann besetzt sein.
      en: >-
        If the braking began at a main signal, or its place cannot be established beyond doubt, the rules for passing
        without authority apply: you need Befehl 2, and spoken consent is not enough (Ril 408.2651, 3 (1) a;
        408.2531). That holds even if you saw the signal at proceed, for the section behind it may be occupied.
