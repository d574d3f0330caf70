format: 1
title:
  de: Abgemeldet, und die Nummer ist vergeben
  en: Deregistered, and the number is taken
summary:
  de: Nicht zurückerobern, sondern die Betriebszentrale fragen.
  en: Do not take it back by force; ask the Betriebszentrale.
chapter: radio
skill: radio
covers: [F-dropped]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24621"
line: steige
start: {km: 2.0, speed: 77}
end: {km: 5.8}
events:
  - {km: [2.3, 2.8], fault: number-dropped}

briefing:
  - text:
      de: >-
        Unterwegs meldet das Netz Sie ab. Prüfen Sie Ihre Rufnummer und melden Sie sich einmal wieder an ({radio}).
        Ist die Nummer jetzt vergeben, holen Sie die Weisung der Betriebszentrale ein.
      en: >-
        On the way, the network deregisters you. Check your number, and register again once ({radio}). If the number
        is now taken, get the Betriebszentrale’s instruction.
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
        Jemand hat Ihre Nummer übernommen und hält sie für seine. Meldeten Sie sich nun zweimal an, würfen Sie
        einander abwechselnd aus dem Netz. Wem sie zusteht, klärt die Betriebszentrale (Ril 481.0205Z02, 1 (3) 2).
      en: >-
        Someone has taken your number and believes it is his. If you now registered twice, you would throw each other
        off the network in turn. The Betriebszentrale settles whose it is (Ril 481.0205Z02, 1 (3) 2).
