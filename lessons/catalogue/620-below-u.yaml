format: 1
title:
  de: Zu wenig Bremshundertstel für Zugart U
  en: Too few Bremshundertstel for programme U
summary:
  de: Die PZB gilt als gestört, bleibt aber eingeschaltet.
  en: The PZB counts as failed, but stays switched on.
chapter: exemption
skill: fault
revision: 1
covers: [X-below-u]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4773"
line: heide
start: {km: 40.3}
end: {km: 42.2}
brakes: {percent: 38, minimum: 45, for: programme-u}
desk: {brake_percent: 170}

briefing:
  - text:
      de: >-
        Der Bremszettel weist weniger Bremshundertstel aus, als selbst Zugart U braucht, und der Zug fährt nicht in
        Bremsstellung G. Geben Sie den Wert ein ({train-data}), damit die PZB in ihrer niedrigsten Zugart überwacht.
      en: >-
        The brake sheet shows fewer Bremshundertstel than even programme U needs, and the train is not in brake
        position G. Enter the figure ({train-data}), so that the PZB supervises in its lowest programme.
  - text:
      de: >-
        Die PZB gilt nun als gestört: Fahren Sie höchstens 50 km/h. Ihren Störschalter bedienen Sie nicht.
      en: >-
        The PZB now counts as failed: drive at no more than 50 km/h. Do not turn its Störschalter.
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

hints:
  - when: {km: 40.5, unless: standstill}
    text:
      de: Höchstens 50 km/h, auch wenn der Fahrplan mehr erlaubt und kein Gerät Sie daran hindert.
      en: No more than 50 km/h, even though the timetable allows more and no equipment holds you back.

explanation:
  - text:
      de: >-
        Keine Zugart passt mehr zu dieser Bremse, daher darf man sich auf die PZB nicht verlassen. Eingeschaltet
        bremst sie an einem Halt zeigenden Signal aber immer noch, und das ist besser als nichts.
      en: >-
        No programme matches this brake any more, so the PZB cannot be relied on. But switched on it still brakes at a
        signal at stop, which is better than nothing.
  - text:
      de: >-
        Eine PZB, die nur in einer Zugart für bessere Bremsen überwachen könnte, ist nach Ril 483.0101, 15 (2) gestört
        und wird deshalb gemeldet (15 (7)). Dass sie eingeschaltet bleibt, bestimmt die Ausnahmegenehmigung 02; die
        50 km/h stehen dort und heute in Ril 408.2651, 2.
      en: >-
        A PZB that could supervise only in a programme for better brakes has failed in the sense of Ril 483.0101,
        15 (2), and so is reported (15 (7)). That it stays on comes from exemption 02; the 50 km/h are there too, and
        now in Ril 408.2651, 2.
  - editions: [2014]
    text:
      de: >-
        Ril 483.0101 von 2025 verlangt in 15 (7) auch die Meldung an die auftraggebende Stelle. Unter der Ausgabe 2014
        wird nur die an die betriebsleitende Stelle bewertet.
      en: >-
        Ril 483.0101 of 2025 has your operator told too, in 15 (7). Under the 2014 edition only the report to
        operations control is graded.
  - text:
      de: Der Mindestwert auf dem Bremszettel ist für die Übung gewählt; die Ausnahmegenehmigung nennt keine Zahlen.
      en: The minimum on the brake sheet was chosen for the lesson; the exemption gives no figures.
