format: 1
title:
  de: Fahren mit abgeschalteter PZB
  en: Driving with the PZB isolated
summary:
  de: Nach dem PZB-Störschalter gelten 50 km/h.
  en: After the PZB’s Störschalter the limit is 50 km/h.
chapter: exemption
skill: fault
revision: 1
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
        Vor der Abfahrt fällt die PZB aus: Der blaue Leuchtmelder ist dunkel, „1000 Hz“ blinkt. Schalten Sie sie noch
        im Stillstand mit ihrem Störschalter ab ({isolate-pzb}).
      en: >-
        The PZB fails before you leave: its blue lamp is dark, and “1000 Hz” flashes. Isolate it with its Störschalter
        while the train still stands ({isolate-pzb}).
  - editions: [2025]
    text:
      de: >-
        Melden Sie vor der Abfahrt den PZB-Ausfall ({report}), und zwar der betriebsleitenden und der
        auftraggebenden Stelle.
      en: Before you set off, report the PZB failure ({report}), both to operations control and to your operator.
  - editions: [2014]
    text:
      de: Melden Sie vor der Abfahrt der betriebsleitenden Stelle den PZB-Ausfall ({report}).
      en: Before you set off, report the PZB failure to operations control ({report}).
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
        „1000 Hz“ blinkt allein: Die PZB ist ausgefallen. Schalten Sie sie im Stillstand ab ({isolate-pzb}).
      en: >-
        “1000 Hz” flashes alone: the PZB has failed. Isolate it at standstill ({isolate-pzb}).
  - when: {while: pzb-isolated, unless: standstill}
    text:
      de: >-
        Ohne PZB: höchstens 50 km/h.
      en: >-
        Without the PZB: no more than 50 km/h.

explanation:
  - text:
      de: >-
        Eine gestörte PZB müssen Sie abschalten, aber nur im Stillstand; während der Fahrt löst der Störschalter eine
        Zwangsbremsung aus (Ril 483.0101, 14 (1), (2); 13 (19)). Gemeldet wird die Störung unverzüglich (15 (7)).
      en: >-
        You must isolate a failed PZB, but only at standstill; on the move its Störschalter sets off a forced braking
        (Ril 483.0101, 14 (1), (2); 13 (19)). The failure is reported without delay (15 (7)).
  - text:
      de: >-
        Ältere Richtlinien nennen noch 100 km/h. Die Ausnahmegenehmigung 02 hat das zum 1. Dezember 2012 auf 50 km/h
        gesenkt, weil die Rechtsvorschrift geändert wurde; heute steht es in Ril 408.2651, 2. Ohne PZB gibt es an
        keinem Signal mehr eine Zwangsbremsung.
      en: >-
        Older rulebooks still give 100 km/h. Exemption 02 lowered that to 50 km/h from 1 December 2012, because the
        law was changed; it is now in Ril 408.2651, 2. Without the PZB, nothing brakes you at any signal.
  - vehicles: [612, 411, 415]
    text:
      de: >-
        Abgeschaltet überwacht die PZB dieses Fahrzeugs nur noch 55 km/h (Ril 483.0101, 11 (1)). Erlaubt sind trotzdem
        nur 50.
      en: >-
        Isolated, this vehicle’s PZB supervises nothing but 55 km/h (Ril 483.0101, 11 (1)). The limit is 50 all the
        same.
  - vehicles: [610, 611]
    text:
      de: >-
        Abgeschaltet überwacht die PZB dieses Fahrzeugs nur noch 105 km/h (Ril 483.0101, 11 (1)). Erlaubt sind
        trotzdem nur 50.
      en: >-
        Isolated, this vehicle’s PZB supervises nothing but 105 km/h (Ril 483.0101, 11 (1)). The limit is 50 all the
        same.
  - editions: [2014]
    text:
      de: >-
        Ril 483.0101 von 2025 verlangt in 15 (7) auch die Meldung an die auftraggebende Stelle. Unter der Ausgabe 2014
        wird nur die an die betriebsleitende Stelle bewertet.
      en: >-
        Ril 483.0101 of 2025 has your operator told too, in 15 (7). Under the 2014 edition only the report to
        operations control is graded.
