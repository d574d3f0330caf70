format: 1
title:
  de: Weniger als die PZB-Ersatzdaten
  en: Less than the PZB’s substitute data
summary:
  de: Die niedrigere Zugart lässt sich nicht einstellen.
  en: The lower programme cannot be set.
chapter: exemption
skill: fault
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

hints:
  - when: {km: 40.5, unless: standstill}
    text:
      de: Höchstens 50 km/h, auch wenn der Fahrplan mehr erlaubt und kein Gerät Sie daran hindert.
      en: No more than 50 km/h, even though the timetable allows more and no equipment holds you back.

explanation:
  - text:
      de: >-
        Die PZB zeigt keine Störung und überwacht nach Kurven, die Ihr Zug nicht einhalten könnte. Deshalb gilt sie
        als gestört. Die 50 km/h überwacht kein Gerät; sie sind allein Ihre Aufgabe.
      en: >-
        The PZB shows no fault, and supervises by curves that your train could not keep to. That is why it counts as
        failed. No equipment supervises the 50 km/h; they are your job alone.
  - text:
      de: Der Mindestwert auf dem Bremszettel ist für die Übung gewählt; die Ausnahmegenehmigung nennt keine Zahlen.
      en: The minimum on the brake sheet was chosen for the lesson; the exemption gives no figures.
