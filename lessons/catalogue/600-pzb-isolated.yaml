format: 1
title:
  de: Fahren mit abgeschalteter PZB
  en: Driving with the PZB isolated
summary:
  de: Nach dem PZB-Störschalter gelten 50 km/h.
  en: After the PZB’s Störschalter the limit is 50 km/h.
chapter: exemption
skill: fault
covers: [X-isolated]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4771"
line: heide
start: {km: 40.3}
end: {km: 42.2}
events:
  - {time: 0, fault: pzb-unit}

briefing:
  - text:
      de: >-
        Vor der Abfahrt fällt die PZB aus: Der blaue Leuchtmelder ist dunkel, „1000 Hz“ blinkt. Schalten Sie sie mit
        ihrem Störschalter ab ({isolate-pzb}) und verständigen Sie die betriebsleitende Stelle ({report}).
      en: >-
        The PZB fails before you leave: its blue lamp is dark, and “1000 Hz” flashes. Isolate it with its Störschalter
        ({isolate-pzb}), and tell operations control ({report}).
  - text:
      de: Fahren Sie dann mit höchstens 50 km/h, obwohl der Fahrplan 60 und später 120 km/h erlaubt.
      en: Then drive at no more than 50 km/h, although the timetable allows 60 and later 120 km/h.

goals:
  - when: {while: pzb-isolated}
    text:
      de: Die gestörte PZB abschalten
      en: Isolate the faulty PZB

hints:
  - when: {until: pzb-isolated}
    urgent: true
    text:
      de: >-
        „1000 Hz“ blinkt allein: Die PZB ist ausgefallen. Schalten Sie sie ab ({isolate-pzb}).
      en: >-
        “1000 Hz” flashes alone: the PZB has failed. Isolate it ({isolate-pzb}).
  - when: {while: pzb-isolated, unless: standstill}
    text:
      de: >-
        Ohne PZB: höchstens 50 km/h.
      en: >-
        Without the PZB: no more than 50 km/h.

explanation:
  - text:
      de: >-
        Ältere Richtlinien nennen noch 100 km/h. Die Ausnahmegenehmigung 02 hat das zum 1. Dezember 2012 auf 50 km/h
        gesenkt, weil die Rechtsvorschrift geändert wurde. Ohne PZB gibt es an keinem Signal mehr eine Zwangsbremsung.
      en: >-
        Older rulebooks still give 100 km/h. Exemption 02 lowered that to 50 km/h from 1 December 2012, because the
        law was changed. Without the PZB, nothing brakes you at any signal.
