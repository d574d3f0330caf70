format: 1
title:
  de: >-
    Nach Deutschland: keine Systemumschaltung
  en: >-
    Entering: no switch-over
summary:
  de: >-
    Nichts bremst und nichts warnt: Nur die Leuchtmelder verraten den Fehler.
  en: >-
    Nothing brakes and nothing warns: only the lamps give the fault away.
chapter: entering
skill: border
covers: [T-4.2.4]
vehicle: 189
vehicles: [189, tgv]
train: "9569"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.2}
events:
  - {time: 0, fault: no-transition, curable: true}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Quittieren Sie wie gewohnt ({acknowledge}), und sehen Sie danach auf die Leuchtmelder. Sind „B“ und „85“ noch
        dunkel, wenn Sie km 14,7 erreichen, halten Sie an. Bis dahin könnte der Wechsel noch verspätet kommen.
      en: >-
        Acknowledge as usual ({acknowledge}), and then look at the lamps. If “B” and “85” are still dark when you
        reach km 14.7, stop. Until then the change could still come late.
  - text:
      de: >-
        Versuchen Sie im Stillstand die Umschaltung von Hand ({switch_over}). Melden Sie „Keine Systemumschaltung“
        ({report}), und fahren Sie erst nach der Anweisung der Betriebszentrale weiter.
      en: >-
        Try the switch-over by hand at standstill ({switch_over}). Report that it did not switch ({report}), and go on only
        as the Betriebszentrale instructs.
  - text:
      de: >-
        Nach dem Umschalten läuft das Startprogramm der PZB: Fahren Sie 550 m weit höchstens 40 km/h. Über 5 km/h
        blinken dabei „70“ und „85“ im Wechsel.
      en: >-
        After the switch-over the PZB’s start programme runs: keep to 40 km/h for 550 m. Above 5 km/h, “70” and “85”
        alternate meanwhile.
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
        Ankündigung und Quittung beweisen keinen Wechsel. Bleibt er aus, fährt der Zug unbemerkt ohne Schutz. Die
        Rücksprache ist hier auch dann verlangt, wenn das Umschalten von Hand gelingt (4.2.4).
      en: >-
        An announcement and an acknowledgement prove no change. If it does not come, the train runs unprotected and
        nobody knows. Here you must consult even if the switch-over by hand works (4.2.4).
