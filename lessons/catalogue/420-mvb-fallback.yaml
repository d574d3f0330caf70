format: 1
title:
  de: Ausfall des Fahrzeugbusses
  en: Failure of the vehicle bus
summary:
  de: Auf diesem Fahrzeug geht es nach Spalte 2a weiter.
  en: On this vehicle you go on by column 2a.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [A2-VIII]
vehicle: 612
vehicles: [611, 612]
editions: [2025, 2014]
train: "4759"
line: rabenwald
start: {km: 66.0, speed: 122}
end: {km: 61.4}
events:
  - {km: [64.9, 64.2], fault: mvb}

briefing:
  - text:
      de: >-
        Der Fahrzeugbus (MVB) fällt aus. Ü blinkt, G leuchtet, und das Display kann dunkel werden. Bremsen Sie auf
        Spalte 2a, bis G erlischt; die Freitaste brauchen Sie nicht.
      en: >-
        The vehicle bus (MVB) fails. Ü flashes, G lights, and the display may go dark. Brake to column 2a until G goes
        dark; you do not need the Freitaste.
  - text:
      de: >-
        Verständigen Sie binnen drei Minuten die betriebsleitende Stelle ({report}) und lassen Sie die GNT
        eingeschaltet. Das Lf 6 bei km 63,0 gilt dann wieder für Sie: 80 km/h ab km 62,0. Drücken Sie am Lf 6
        innerhalb von 4 s Wachsam ({wachsam}), auch wenn kein Magnet wirkt. Blinkt danach „85“, bremsen Sie binnen
        23 s auf 80 km/h.
      en: >-
        Tell operations control within three minutes ({report}), and leave the GNT on. The Lf 6 at km 63.0 then
        applies to you again: 80 km/h from km 62.0. Press Wachsam at the board within 4 s ({wachsam}), even if no
        magnet acts. If “85” then flashes, be down to 80 km/h within 23 s.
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

explanation:
  - text:
      de: >-
        Über den Bus tauschen die Geräte des Fahrzeugs ihre Daten aus. Ohne ihn fällt die GNT auf Spalte 2a zurück und
        überwacht diese weiter. Auf dem ICE T endet derselbe Ausfall mit einer Zwangsbremsung.
      en: >-
        The vehicle’s devices exchange their data over the bus. Without it the GNT falls back to column 2a, and goes
        on supervising that. On the ICE T the same failure ends in a forced braking.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
