format: 1
title:
  de: Ü leuchtet trotz Störschalter
  en: Ü is lit despite the Störschalter
summary:
  de: Zusätzlich den LSS ausschalten.
  en: Switch the circuit breaker off as well.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [U-ue-stuck]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4769"
line: erlental
light: night
start: {km: 21.4, speed: 122}
end: {km: 25.0}
events:
  - {time: 0, fault: ue-stuck}
  - {km: [22.2, 22.9], fault: gnt-unit}

briefing:
  - text:
      de: Das GNT-Gerät fällt aus und hält den Zug an.
      en: The GNT unit fails and stops the train.
  - vehicles: [610]
    text:
      de: >-
        Versuchen Sie im Stillstand zuerst den Richtungsschalter: kurz nach 0 und wieder nach V.
      en: >-
        At standstill, first try the direction switch: briefly to 0 and back to V.
  - text:
      de: >-
        Schalten Sie die GNT im Stillstand ab ({isolate-gnt}) und sehen Sie danach auf Ü. Leuchtet Ü, schalten Sie
        zusätzlich den LSS ZUB aus ({breaker}).
      en: >-
        Isolate the GNT at standstill ({isolate-gnt}), and then look at Ü. If it is lit, switch the ZUB circuit
        breaker off as well ({breaker}).
  - text:
      de: >-
        Melden Sie das gestörte Gerät der betriebsleitenden Stelle ({report}) und fahren Sie erst danach weiter, nach
        Spalte 2a.
      en: Report the faulty unit to operations control ({report}), and only then drive on, by column 2a.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie vor dem Anfahren auch die auftraggebende Stelle, denn diese Zwangsbremsung lässt sich nicht
        lösen (6 (3) b).
      en: Before you set off, tell your operator too, since this forced braking cannot be released (6 (3) b).
  - vehicles: [610]
    text:
      de: >-
        Nach dem Versuch mit dem Richtungsschalter läuft das Startprogramm der PZB: höchstens 40 km/h. Sehen Sie dabei
        das Signal bei km 23,6 auf Fahrt, befreien Sie sich ({frei}).
      en: >-
        After the try with the direction switch the PZB’s start programme runs: keep to 40 km/h. If you see the signal
        at km 23.6 at proceed meanwhile, release yourself ({frei}).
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
        Eine abgeschaltete GNT überwacht nichts. Ein leuchtendes Ü würde Sie oder Ihre Ablösung dennoch zu Spalte 2b
        verleiten. Der LSS nimmt dem Gerät den Strom und damit auch die falsche Anzeige.
      en: >-
        An isolated GNT supervises nothing. A lit Ü would still tempt you, or whoever relieves you, to use column 2b.
        The circuit breaker takes away the unit’s power, and the false indication with it.
