format: 1
title:
  de: Abschalten auf Anordnung
  en: Isolating on an order
summary:
  de: Eine störungsfreie GNT abschalten, weil es angeordnet ist.
  en: Isolate a healthy GNT because you are told to.
chapter: vehicle-faults
skill: order
revision: 1
covers: [U-order]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025]
train: "4770"
line: erlental
start: {km: 21.2, speed: 120}
end: {km: 26.5}
events:
  - {km: [22.4, 23.4], order: isolate-gnt}

briefing:
  - text:
      de: >-
        Unterwegs ruft der Fahrdienstleiter an und ordnet an, die GNT abzuschalten. Der Wortlaut erscheint am linken
        Bildschirm. Warten Sie die Anordnung ab.
      en: >-
        On the way the dispatcher calls, and orders the GNT to be isolated. The wording appears on the left
        screen. Wait for the order.
  - text:
      de: >-
        Führen Sie sie bei der ersten sicheren Gelegenheit aus: Bremsen Sie gleich auf Spalte 2a und bedienen Sie dann
        den Störschalter ({isolate-gnt}). Warten Sie damit nicht bis zu einem Bahnhof.
      en: >-
        Carry it out at the first safe chance: brake to column 2a at once, and then turn the Störschalter
        ({isolate-gnt}). Do not wait for a station.
  - text:
      de: >-
        Danach gilt das Lf 6 bei km 25,2 für Sie, mit 90 km/h ab km 26,2. Drücken Sie am Lf 6 innerhalb von 4 s
        Wachsam ({wachsam}), auch wenn kein Magnet wirkt. Blinkt danach „85“, bremsen Sie binnen 23 s auf 80 km/h.
      en: >-
        After that the Lf 6 at km 25.2 applies to you, with 90 km/h from km 26.2. Press Wachsam at the board within
        4 s ({wachsam}), even if no magnet acts. If “85” then flashes, be down to 80 km/h within 23 s.
  - text:
      de: >-
        Fahren Sie bis zur Anordnung so schnell, wie der Fahrplan erlaubt. Wer dann weniger als halb so schnell ist,
        besteht nicht.
      en: >-
        Until the order comes, run as fast as the timetable allows. If you are at less than half that speed then, you
        do not pass.

hints:
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Die Ausgabe 2025 nennt zwei Gründe für den Störschalter: eine Störung des Geräts und die Anordnung. Einen Halt
        verlangt 5 (7) dafür nicht. Sobald Ü erlischt, gilt aber Spalte 2a, und nichts überwacht Sie auf dem Weg
        dorthin.
      en: >-
        The 2025 edition names two reasons for the Störschalter: a fault of the unit, and an order. 5 (7) does not ask
        for a stop. But as soon as Ü goes dark column 2a applies, and nothing supervises you on the way down to it.
