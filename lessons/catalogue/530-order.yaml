format: 1
title:
  de: Abschalten auf Anordnung
  en: Isolating on an order
summary:
  de: Eine störungsfreie GNT abschalten, weil es angeordnet ist.
  en: Isolate a healthy GNT because you are told to.
chapter: vehicle-faults
skill: order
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
        Unterwegs ruft der Fahrdienstleiter an und ordnet an, die GNT abzuschalten. Der Wortlaut erscheint im Feld des
        Zugfunks. Warten Sie die Anordnung ab.
      en: >-
        On the way the dispatcher calls, and orders the GNT to be isolated. The wording appears in the panel of the
        radio. Wait for the order.
  - text:
      de: >-
        Bremsen Sie zuerst auf Spalte 2a und bedienen Sie dann den Störschalter ({isolate-gnt}). Danach gilt das Lf 6
        bei km 25,2 für Sie, und sein Magnet kann wirken ({wachsam}).
      en: >-
        First brake to column 2a, and then turn the Störschalter ({isolate-gnt}). After that the Lf 6 at km 25.2
        applies to you, and its magnet can act ({wachsam}).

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
