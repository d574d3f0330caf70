format: 1
title:
  de: Weniger als die Grunddaten der LZB
  en: Less than the LZB’s default data
summary:
  de: Auch die PZB im LZB-Gerät gilt dann als gestört.
  en: The PZB within the LZB unit then counts as failed too.
chapter: exemption
skill: fault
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
      de: Der Mindestwert auf dem Bremszettel ist für die Übung gewählt; die Ausnahmegenehmigung nennt keine Zahlen.
      en: The minimum on the brake sheet was chosen for the lesson; the exemption gives no figures.
