format: 1
title:
  de: Weniger als die PZB-Ersatzdaten
  en: Less than the PZB’s substitute data
summary:
  de: Die niedrigere Zugart lässt sich nicht einstellen.
  en: The lower programme cannot be set.
chapter: exemption
skill: fault
revision: 1
covers: [X-substitute]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4774"
line: heide
start: {km: 40.3}
end: {km: 42.2}
brakes: {percent: 90, minimum: 111, for: substitute-data}

briefing:
  - text:
      de: >-
        Die Zugdateneingabe ist ausgefallen, und die PZB arbeitet mit ihren fest hinterlegten Ersatzdaten. Sehen Sie
        auf den Bremszettel ({train-data}): Ihr Zug hat weniger Bremshundertstel, als diese voraussetzen.
      en: >-
        The entry of train data has failed, and the PZB works with its fixed substitute data. Look at the brake sheet
        ({train-data}): your train has fewer Bremshundertstel than those assume.
  - text:
      de: >-
        Eine niedrigere Zugart lässt sich nicht einstellen. Lassen Sie die PZB eingeschaltet und fahren Sie höchstens
        50 km/h.
      en: A lower programme cannot be set. Leave the PZB on, and drive at no more than 50 km/h.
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
        Die PZB zeigt keine Störung und überwacht nach Bremskurven, die Ihr Zug nicht einhalten könnte. Deshalb gilt
        sie als gestört. Die 50 km/h überwacht kein Gerät; sie sind allein Ihre Aufgabe.
      en: >-
        The PZB shows no fault, and supervises by braking curves that your train could not keep to. That is why it
        counts as failed. No equipment supervises the 50 km/h; they are your job alone.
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
