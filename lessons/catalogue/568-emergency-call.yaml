format: 1
title:
  de: Notruf und Nothaltauftrag
  en: An emergency call and a stop order
summary:
  de: Sofort auf 40 km/h und auf Sicht, dann sofort anhalten.
  en: Down to 40 km/h and on sight at once, and then stop at once.
chapter: dispatcher
skill: calls
covers: [O-emergency-call]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4789"
line: erlental
start: {km: 8.7, speed: 100}
end: {km: 12.6}
events:
  - {time: 0, dispatcher: hold}
  - {km: [9.6, 10.1], id: alert, dispatcher: emergency-call}
  - {after: alert, delay: [55, 65], id: stop, dispatcher: stop-order}
  - {after: stop, when: {while: standstill}, delay: 15, dispatcher: consent}

briefing:
  - text:
      de: >-
        Unterwegs geht ein Notruf ein. Bremsen Sie sofort auf höchstens 40 km/h, auch wenn Ü leuchtet. Folgt keine
        Durchsage, fahren Sie auf Sicht weiter, bis die Ursache geklärt ist; Sie können den Fahrdienstleiter danach
        fragen ({report}).
      en: >-
        An emergency call comes in on the way. Brake to 40 km/h or less at once, even while Ü is lit. If no message
        follows, drive on sight until its cause is cleared up; you may ask the dispatcher ({report}).
  - text:
      de: >-
        Hören Sie „Mayday“, halten Sie sofort an ({emergency}). Sie fahren erst weiter, wenn der Fahrdienstleiter
        zugestimmt hat und Sie das wiederholt haben.
      en: >-
        If you hear “Mayday”, stop at once ({emergency}). You go on only once the dispatcher has consented and you
        have repeated that.

explanation:
  - text:
      de: >-
        Schon der Notruf verlangt höchstens 40 km/h, denn Sie wissen noch nicht, ob die Gefahr vor Ihnen liegt. Folgt
        nichts, fahren Sie auf Sicht, bis feststeht, dass Sie nicht betroffen sind, oder bis Sie die Ursache mit dem
        Fahrdienstleiter geklärt haben. Einen Nothaltauftrag führen Sie sofort aus, auch wenn Sie ihn nur
        unvollständig aufgenommen haben, und Sie müssen ihn nicht wiederholen. Weiter geht es nur mit Zustimmung des
        Fahrdienstleiters (Ril 408.2581, 3 (4), (5) und 5; 408.0056, 2.1).
      en: >-
        The emergency call alone demands 40 km/h at most, for you do not know yet whether the danger lies ahead of
        you. If nothing follows, you drive on sight until it is clear that you are not concerned, or until you have
        cleared up its cause with the dispatcher. You obey a stop order at once, even if you caught only a part of it,
        and you need not repeat it. You go on only with the dispatcher's consent (Ril 408.2581, 3 (4), (5) and 5;
        408.0056, 2.1).
