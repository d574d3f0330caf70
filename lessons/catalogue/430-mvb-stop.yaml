format: 1
title:
  de: Ausfall des Fahrzeugbusses
  en: Failure of the vehicle bus
summary:
  de: Auf dem ICE T folgt eine Zwangsbremsung bis zum Stillstand.
  en: On the ICE T a forced braking to a stop follows.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [A3-VI]
vehicle: 411
vehicles: [411, 415]
editions: [2025, 2014]
train: "4760"
line: rabenwald
start: {km: 66.0, speed: 122}
end: {km: 62.4}
events:
  - {km: [65.2, 64.5], fault: mvb}

briefing:
  - text:
      de: >-
        Der Fahrzeugbus (MVB) fällt aus. Ü erlischt, S leuchtet, und die GNT bremst bis zum Stillstand. Verhindern
        können Sie das nicht.
      en: The vehicle bus (MVB) fails. Ü goes dark, S lights, and the GNT brakes to a stop. You cannot prevent that.
  - text:
      de: >-
        Schalten Sie im Stillstand die GNT ab ({isolate-gnt}) und verständigen Sie die betriebsleitende Stelle
        ({report}). Erst danach fahren Sie weiter, nach Spalte 2a.
      en: >-
        At standstill, isolate the GNT ({isolate-gnt}) and tell operations control ({report}). Only then drive on, by
        column 2a.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie vor dem Anfahren auch die auftraggebende Stelle, denn diese Zwangsbremsung lässt sich nicht
        lösen (6 (3) b).
      en: Before you set off, tell your operator too, since this forced braking cannot be released (6 (3) b).
  - text:
      de: >-
        Ohne GNT gilt das Lf 6 bei km 63,0 für Sie. Drücken Sie dort innerhalb von 4 s Wachsam ({wachsam}), auch wenn
        kein Magnet wirkt. Blinkt danach „85“, bremsen Sie binnen 23 s auf 80 km/h.
      en: >-
        Without the GNT, the Lf 6 at km 63.0 applies to you. Press Wachsam there within 4 s ({wachsam}), even if no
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
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Über den Bus laufen auf dem ICE T auch die Anzeigen. Nach seinem Ausfall können sie sich widersprechen, oder
        das Display wird dunkel; verlassen Sie sich dann nicht auf die GNT. Auf der BR 611 und 612 führt derselbe
        Ausfall nur auf Spalte 2a.
      en: >-
        On the ICE T the indications run over the bus too. After its failure they may contradict each other, or the
        display may go dark; do not rely on the GNT then. On classes 611 and 612 the same failure leads only to column
        2a.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
