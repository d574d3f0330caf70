format: 1
title:
  de: Weniger als die Grunddaten der LZB
  en: Less than the LZB’s default data
summary:
  de: Auch die PZB im LZB-Gerät gilt dann als gestört.
  en: The PZB within the LZB unit then counts as failed too.
chapter: exemption
skill: fault
revision: 1
covers: [X-lzb-data]
vehicle: 411
vehicles: [411, 415]
editions: [2025, 2014]
train: "4775"
line: heide
start: {km: 40.3}
end: {km: 42.2}
brakes: {percent: 60, minimum: 70, for: lzb-data}
desk: {brake_percent: 185}

briefing:
  - text:
      de: >-
        Auf dem ICE T ist die PZB Teil des LZB-Geräts, in dem Grund- und Ersatzzugdaten hinterlegt sind. Ihr Zug hat
        weniger Bremshundertstel als diese. Geben Sie den Wert vom Bremszettel ein ({train-data}).
      en: >-
        On the ICE T the PZB is part of the LZB unit, which holds default and substitute train data. Your train has
        fewer Bremshundertstel than those. Enter the figure from the brake sheet ({train-data}).
  - text:
      de: Die PZB gilt trotzdem als gestört. Sie bleibt eingeschaltet, und Sie fahren höchstens 50 km/h.
      en: The PZB counts as failed all the same. It stays on, and you drive at no more than 50 km/h.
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
        Für diesen Fall nennt die Ausnahmegenehmigung keinen Ausweg über eine niedrigere Zugart. Es genügt, dass der
        Zug unter den hinterlegten Werten liegt. Die LZB selbst wird hier nicht nachgebildet.
      en: >-
        For this case the exemption names no way out through a lower programme. It is enough that the train is below
        the stored values. The LZB itself is not simulated here.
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
