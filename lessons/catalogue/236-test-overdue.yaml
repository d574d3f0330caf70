format: 1
title:
  de: Anfahrsperre nach 48 Stunden
  en: The start lock after 48 hours
summary:
  de: Der Zug nimmt keine Leistung auf, bis die GNT geprüft ist.
  en: The train takes no power until the GNT has been tested.
chapter: start-faults
skill: preparation
covers: [O-test-expired]
vehicle: 612
vehicles: [612, 411, 415]
editions: [2025, 2014]
train: "4793"
line: erlental
start: {km: 0.3}
end: {km: 2.2}
events:
  - {time: 0, fault: test-overdue}

briefing:
  - text:
      de: >-
        Ihr Triebzug stand übers Wochenende aufgerüstet in Erlenau. Ü blinkt, und der Zug nimmt keine Leistung auf:
        Die letzte Funktionsprüfung liegt mehr als 48 h zurück.
      en: >-
        Your train has stood at Erlenau over the weekend, switched on. Ü flashes, and the train takes no power: the
        last function test is more than 48 h old.
  - vehicles: [612]
    text:
      de: >-
        Die Meldung im Display rufen Sie mit „St“ ab ({st}).
      en: >-
        Call up the message on the display with “St” ({st}).
  - text:
      de: >-
        Führen Sie die Prüfung durch ({test}); sie hebt die Anfahrsperre auf. Der Störschalter ist keine Abhilfe, denn
        die GNT ist nicht defekt. Fahren Sie dann ab, bis km 0,9 mit höchstens 40 km/h.
      en: >-
        Carry out the test ({test}); it lifts the start lock. The Störschalter is no remedy, since the GNT is not
        defective. Then set off, at no more than 40 km/h as far as km 0.9.
  - vehicles: [411, 415]
    text:
      de: >-
        War die Prüfung in Ordnung, bestätigen Sie mit dem zweiten Softkey ({confirm}).
      en: >-
        If the test was in order, confirm it with the second softkey ({confirm}).
  - text:
      de: >-
        Auf einem Bahnhof fahren Sie nur mit Zustimmung des Fahrdienstleiters ab (Ril 408.2331, 1). Erlenau hat kein
        Ausfahrsignal; seine mündliche Zustimmung haben Sie in dieser Übung schon erhalten.
      en: >-
        You leave a Bahnhof only with the dispatcher's consent (Ril 408.2331, 1). Erlenau has no exit signal; in this
        lesson you have had his spoken consent already.

goals:
  - when: {while: tested, after: testing}
    text:
      de: >-
        Die Funktionsprüfung durchführen
      en: >-
        Carry out the function test

explanation:
  - text:
      de: >-
        Nach 24 h meldet die GNT eine Störung und lässt das ES-Profil nicht mehr zu; nach 48 h sperrt sie die Anfahrt.
        Wann innerhalb der 24 h geprüft wird, legt Ihr Unternehmen fest (Ril 483.0300, 4 (7) 1). Der Wortlaut im
        Display ist für die Übung gewählt.
      en: >-
        After 24 h the GNT reports a fault and no longer admits the ES profile; after 48 h it keeps the train from
        starting. When within the 24 h the test is done is for your operator to lay down (Ril 483.0300, 4 (7) 1). The
        wording on the display was chosen for the lesson.
