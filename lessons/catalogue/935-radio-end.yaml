format: 1
title:
  de: Abmelden bei „ZF-Ende“
  en: Deregistering at “ZF-Ende”
summary:
  de: Am Ende des Zugfunks sofort abmelden.
  en: Deregister at once where the radio ends.
chapter: radio
skill: radio
covers: [F-zf-ende]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24625"
line: steige
light: dusk
start: {km: 10.4, speed: 77}
end: {km: 13.2}

briefing:
  - text:
      de: >-
        Ihr Zug fährt über Endlingen hinaus auf eine Strecke ohne Zugfunk. Im Fahrplan steht bei km 12,0 „ZF-Ende“.
        Melden Sie sich dort sofort ab ({radio}), aber nicht vorher.
      en: >-
        Your train runs on beyond Endlingen, onto a line without radio. The timetable has “ZF-Ende” at km 12.0.
        Deregister there at once ({radio}), but not before.

hints:
  - when: {km: [11.2, 12.0]}
    text:
      de: Bei km 12,0 kommt „ZF-Ende“. Bleiben Sie bis dahin angemeldet.
      en: >-
        “ZF-Ende” comes at km 12.0. Stay registered until then.

explanation:
  - text:
      de: >-
        Wer sich nicht abmeldet, hält die Nummer belegt, und Anrufe für den Zug gehen ins Leere. Deshalb gilt an
        Stellen mit „ZF-Ende“ im Fahrplan oder in der La: sofort (Ril 481.0205Z02, 1 (4)).
      en: >-
        A driver who does not deregister keeps the number taken, and calls for the train lead nowhere. So where the
        timetable or the La has “ZF-Ende”, it is done at once (Ril 481.0205Z02, 1 (4)).
