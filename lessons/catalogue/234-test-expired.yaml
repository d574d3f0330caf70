format: 1
title:
  de: Prüfung älter als 24 Stunden
  en: A test older than 24 hours
summary:
  de: Beim Halt verlangt die GNT eine neue Funktionsprüfung.
  en: At a stop the GNT asks for a new function test.
chapter: start-faults
skill: preparation
covers: [O-test-expired]
vehicle: 612
vehicles: [612, 411, 415]
editions: [2025, 2014]
train: "4792"
line: erlental
start: {km: 10.2, speed: 90}
end: {km: 13.2}
stops: [Hp Weidenfurt]
events:
  - {time: 0, fault: test-expired}

briefing:
  - text:
      de: >-
        Ihr Triebzug ist seit gestern ohne Führerraumwechsel eingeschaltet. Halten Sie in Weidenfurt bei km 11,6 am
        Bahnsteig. Dort beginnt Ü zu blinken: Die letzte Funktionsprüfung liegt mehr als 24 h zurück.
      en: >-
        Your train has been switched on since yesterday, without a change of cab. Stop at the platform at Weidenfurt,
        km 11.6. There Ü starts to flash: the last function test is more than 24 h old.
  - vehicles: [612]
    text:
      de: >-
        Die Meldung im Display rufen Sie mit „St“ ab ({st}).
      en: >-
        Call up the message on the display with “St” ({st}).
  - text:
      de: >-
        Lösen Sie die Bremse und führen Sie die Prüfung durch ({test}), bevor Sie weiterfahren. Der Zug muss dabei gegen
        Wegrollen gesichert sein; hier tut das eine Haltebremse. Die GNT ist nicht defekt und bleibt eingeschaltet.
      en: >-
        Release the brake, and carry out the test ({test}) before you go on. The train must be secured against rolling
        meanwhile; here a holding brake does that. The GNT is not defective, and stays on.
  - vehicles: [411, 415]
    text:
      de: >-
        War die Prüfung in Ordnung, bestätigen Sie mit dem zweiten Softkey ({confirm}).
      en: >-
        If the test was in order, confirm it with the second softkey ({confirm}).
  - text:
      de: >-
        Fahren Sie danach nach Spalte 2a, bis Ü wieder leuchtet.
      en: >-
        Then drive by column 2a until Ü lights again.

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
