format: 1
title:
  de: >-
    Nach Deutschland: Transitionsstörung
  en: >-
    Entering: a transition fault
summary:
  de: Die Umschaltung gelingt auch von Hand nicht; die Betriebszentrale entscheidet.
  en: The switch-over fails by hand too, and the Betriebszentrale decides.
chapter: entering
skill: border
covers: [T-4.2.3]
vehicle: 189
vehicles: [189, tgv]
train: "9567"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.7}
events:
  - {time: 0, fault: transition-fails}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Quittieren Sie wie gewohnt ({acknowledge}). Bei km 15,0 meldet das Display eine Transitionsstörung, und der
        Zug wird gebremst. Lösen Sie im Stillstand ({release}) und versuchen Sie die Umschaltung von Hand
        ({switch_over}).
      en: >-
        Acknowledge as usual ({acknowledge}). At km 15.0 the display shows a transition fault, and the train is
        braked. Release at standstill ({release}), and try the switch-over by hand ({switch_over}).
  - text:
      de: >-
        Melden Sie die Zwangsbremsung bei der Umschaltung ({report}). Gelingt das Umschalten
        nicht, fahren Sie erst nach der Anweisung der Betriebszentrale weiter, ohne wirksame PZB mit höchstens
        50 km/h.
      en: >-
        Report the forced braking at the switch-over ({report}). If you cannot switch over, go on
        only as the Betriebszentrale instructs, and without a working PZB at no more than 50 km/h.
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

hints:
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Nach einer Transitionsstörung steht der Zug im neuen Netz ohne dessen Zugbeeinflussung. Deshalb kommt der
        Versuch von Hand vor der Weiterfahrt, und scheitert er, die Anweisung der Betriebszentrale (4.2.3).
      en: >-
        After a transition fault the train stands in the new network without that network’s protection. So the try by
        hand comes before going on, and if that fails, the Betriebszentrale’s instruction (4.2.3).
  - text:
      de: Ohne wirksame PZB sind nach der Ausnahmegenehmigung 02 höchstens 50 km/h erlaubt.
      en: Without a working PZB, exemption 02 allows no more than 50 km/h.
  - text:
      de: >-
        Eine gestörte PZB melden Sie nach Ril 483.0101, 15 (7) auch der auftraggebenden Stelle. Die Handlungsanweisung
        nennt nur die Betriebszentrale, deshalb verlangt die Übung nur diese Meldung.
      en: >-
        Under Ril 483.0101, 15 (7) a failed PZB is reported to the operator too. The instruction names only the
        Betriebszentrale, so the lesson asks for that report alone.
