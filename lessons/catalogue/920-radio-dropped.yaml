format: 1
title:
  de: Vom Netz abgemeldet
  en: Deregistered by the network
summary:
  de: Die Abmeldung bemerken und sich wieder anmelden.
  en: Notice that you have been deregistered, and register again.
chapter: radio
skill: radio
covers: [F-dropped]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24619"
line: steige
start: {km: 2.0, speed: 77}
end: {km: 5.8}
events:
  - {km: [2.3, 2.8], fault: number-dropped, curable: true}

briefing:
  - text:
      de: >-
        Sie fahren angemeldet im GSM-R-Netz. Unterwegs meldet das Netz Sie ab. Prüfen Sie dann Ihre Rufnummer und
        melden Sie sich wieder an ({radio}).
      en: >-
        You are running registered in the GSM-R network. On the way, the network deregisters you. Check your number
        then, and register again ({radio}).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: registered, km: [2.0, 2.3]}
    text:
      de: Behalten Sie den Zugfunk am linken Bildschirm im Blick.
      en: Keep an eye on the radio, on the left screen.

explanation:
  - text:
      de: >-
        Abgemeldet sind Sie unter Ihrer Zugnummer nicht erreichbar. Dahinter kann stecken, dass ein anderer die Nummer
        beansprucht hat, weil Sie selbst eine falsche benutzen. Prüfen Sie deshalb zuerst die Eingabe (Ril
        481.0205Z02, 1 (3) 2).
      en: >-
        While deregistered, you cannot be reached by your train number. The cause may be that someone has claimed the
        number because you are using a wrong one. So check the entry first (Ril 481.0205Z02, 1 (3) 2).
