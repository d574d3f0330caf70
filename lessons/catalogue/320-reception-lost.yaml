format: 1
title:
  de: Keine Wiederaufnahme
  en: No new admission
summary:
  de: Bleibt Ü am nächsten geeigneten Datenpunkt dunkel, liegt es am Fahrzeug.
  en: If Ü stays dark at the next suitable data point, the vehicle is at fault.
chapter: transmission
skill: fault
revision: 1
covers: [A1-I-vehicle, A2-V-vehicle]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4753"
line: rabenwald
start: {km: 80.9, speed: 115}
end: {km: 73.5}
events:
  - {km: [79.2, 76.8], fault: reception-lost}

briefing:
  - text:
      de: >-
        Es beginnt wie jede Übertragungsstörung: Ü blinkt, G leuchtet.
      en: >-
        It begins like any transmission fault: Ü flashes, and G lights.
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
        Achten Sie dann auf die nächste Balisengruppe oder Gleiskoppelspule. Nimmt auch sie Sie nicht auf, ist das
        Fahrzeug gestört: Halten Sie an und schalten Sie die GNT im Stillstand ab ({isolate-gnt}). Weiter geht es nach
        Spalte 2a.
      en: >-
        Then watch for the next balise group or track coil. If that does not admit you either, the vehicle is at
        fault: stop, and isolate the GNT at standstill ({isolate-gnt}). You go on by column 2a.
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
        Im ersten Augenblick sehen Strecken- und Fahrzeugstörung gleich aus. Schalten Sie deshalb nicht vorschnell ab.
        Eine Einzelbalise beweist nichts, denn sie nimmt nie auf.
      en: >-
        At first a fault of the track and one of the vehicle look the same, so do not isolate in haste. A single
        balise proves nothing, since it never admits.
