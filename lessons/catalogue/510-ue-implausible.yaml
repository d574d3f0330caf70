format: 1
title:
  de: Ü leuchtet ohne Aufnahme
  en: Ü is lit without an admission
summary:
  de: Der Anzeige nicht glauben und im nächsten Bahnhof abschalten.
  en: Do not believe the lamp, and isolate in the next station.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [U-implausible]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4768"
line: heide
start: {km: 41.5, speed: 105}
end: {km: 45.9}
events:
  - {km: [41.9, 42.8], fault: ue-implausible}

briefing:
  - text:
      de: >-
        Diese Strecke hat keine GNT-Ausrüstung. Trotzdem wird Ü aufleuchten. Bleiben Sie bei Spalte 2a und bei der
        Darstellung „ohne GNT“.
      en: This line has no GNT equipment, and yet Ü will light. Keep to column 2a, and to the view “without GNT”.
  - text:
      de: Halten Sie im nächsten Bahnhof, Schnuckenau bei km 45,0, und schalten Sie dort die GNT ab ({isolate-gnt}).
      en: Stop in the next station, Schnuckenau at km 45.0, and isolate the GNT there ({isolate-gnt}).
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie binnen drei Minuten, spätestens aber vor der Weiterfahrt, die betriebsleitende und die
        auftraggebende Stelle ({report}).
      en: >-
        Tell both operations control and your operator within three minutes, and at the latest before you leave that
        station ({report}).
  - editions: [2014]
    text:
      de: >-
        Verständigen Sie binnen drei Minuten, spätestens aber vor der Weiterfahrt, die betriebsleitende Stelle
        ({report}).
      en: Tell operations control within three minutes, and at the latest before you leave that station ({report}).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Ü darf nur nach einem Datenpunkt leuchten, der Sie aufnehmen kann. Leuchtet Ü anderswo, müssen Sie von einem
        gestörten Gerät ausgehen. Nach Spalte 2a fahren Sie sicher, deshalb hat das Abschalten Zeit bis zum nächsten
        Bahnhof.
      en: >-
        Ü may light only after a data point that can admit you. If it lights anywhere else, you must assume a faulty
        unit. By column 2a you run safely, so the isolating can wait until the next station.
