format: 1
title:
  de: Ausfall der PZB
  en: Failure of the PZB
summary:
  de: Hilft der Neustart nicht, im Stillstand abschalten, melden und mit höchstens 50 km/h weiterfahren.
  en: If a restart does not help, isolate at standstill, report, and go on at no more than 50 km/h.
chapter: pzb-faults
skill: fault
revision: 2
covers: [A1-V, A2-XI, A3-IX.1]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4765"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.3}
events:
  - {km: [71.8, 71.2], fault: pzb-unit}

briefing:
  - text:
      de: >-
        Die PZB fällt aus: Ihr blauer Leuchtmelder erlischt, „1000 Hz“ blinkt.
      en: >-
        The PZB fails: its blue lamp goes dark, and “1000 Hz” flashes.
  - vehicles: [610, 611, 612]
    text:
      de: G leuchtet; bremsen Sie sofort und halten Sie an.
      en: G lights; brake at once, and stop.
  - vehicles: [411, 415]
    text:
      de: >-
        Die PZB bremst den Zug bis zum Stillstand. Melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“
        ({report}) und warten Sie seine Zustimmung ab.
      en: >-
        The PZB brakes the train to a stop. Report “PZB forced braking” to the dispatcher at once ({report}), and wait
        for his consent.
  - text:
      de: >-
        Versuchen Sie den Neustart: Richtungsschalter nach 0, PZB-Hauptschalter ({pzb-main}) für 10 s aus, wieder ein
        und nach V. Hier hilft er nicht. Schalten Sie die PZB deshalb mit ihrem Störschalter ab ({isolate-pzb}), aber
        nur im Stillstand. Blinkt Ü, prüfen Sie die GNT erneut ({test}).
      en: >-
        Try the restart: direction switch to 0, PZB main switch ({pzb-main}) off for 10 s, on again, and to V. Here it
        does not help. So isolate the PZB with its Störschalter ({isolate-pzb}), but only at standstill. If Ü flashes,
        test the GNT again ({test}).
  - editions: [2025]
    text:
      de: >-
        Melden Sie vor der Weiterfahrt den PZB-Ausfall ({report}), und zwar der betriebsleitenden und der
        auftraggebenden Stelle.
      en: Before you go on, report the PZB failure ({report}), both to operations control and to your operator.
  - editions: [2014]
    text:
      de: Melden Sie vor der Weiterfahrt der betriebsleitenden Stelle den PZB-Ausfall ({report}).
      en: Before you go on, report the PZB failure to operations control ({report}).
  - text:
      de: >-
        Fahren Sie dann nach Spalte 2a, aber mit höchstens 50 km/h. Die GNT ist nicht gestört und bleibt
        eingeschaltet.
      en: Then drive by column 2a, but at no more than 50 km/h. The GNT is not faulty, and stays on.
  - vehicles: [610, 611]
    editions: [2014]
    text:
      de: >-
        Vorsicht: Die GNT überwacht nur 100 km/h, die abgeschaltete PZB 105. Die 50 km/h müssen Sie selbst einhalten.
      en: >-
        Take care: the GNT supervises only 100 km/h, and the isolated PZB 105. It is up to you to keep to the 50 km/h.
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
  - when: {after: fault, unless: standstill}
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
        Ohne wirksame Zugbeeinflussung sind seit Dezember 2012 nur noch 50 km/h erlaubt statt 100 (Ausnahmegenehmigung
        02, heute Ril 408.2651, 2).
      en: >-
        Without working train protection the limit has been 50 km/h instead of 100 since December 2012 (exemption 02,
        now Ril 408.2651, 2).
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
  - editions: [2025]
    text:
      de: Nach der Ausgabe 2025 überwacht die GNT die 50 km/h (Ril 483.0301, 3 (1)).
      en: Under the 2025 edition the GNT supervises the 50 km/h (Ril 483.0301, 3 (1)).
  - editions: [2014]
    text:
      de: >-
        Ril 483.0101 von 2025 verlangt in 15 (7) auch die Meldung an die auftraggebende Stelle. Unter der Ausgabe 2014
        wird nur die an die betriebsleitende Stelle bewertet.
      en: >-
        Ril 483.0101 of 2025 has your operator told too, in 15 (7). Under the 2014 edition only the report to
        operations control is graded.
