format: 1
title:
  de: >-
    Ins Ausland: keine Systemumschaltung
  en: >-
    Leaving: no switch-over
summary:
  de: >-
    Nichts bremst und nichts warnt: Nur die Leuchtmelder verraten den Fehler.
  en: >-
    Nothing brakes and nothing warns: only the lamps give the fault away.
chapter: leaving
skill: border
covers: [T-3.2.4]
vehicle: 189
vehicles: [189, tgv]
train: "9566"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.8}
events:
  - {time: 0, fault: no-transition}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Quittieren Sie wie gewohnt ({acknowledge}), und sehen Sie danach auf die Leuchtmelder. Leuchten „B“ und „85“
        noch, wenn Sie km 15,3 erreichen, halten Sie an. Bis dahin könnte der Wechsel noch verspätet kommen.
      en: >-
        Acknowledge as usual ({acknowledge}), and then look at the lamps. If “B” and “85” are still lit when you reach
        km 15.3, stop. Until then the change could still come late.
  - text:
      de: >-
        Versuchen Sie im Stillstand die Umschaltung von Hand ({switch_over}). Melden Sie „Keine Systemumschaltung“
        ({report}), und fahren Sie erst nach der Anweisung der Betriebszentrale weiter.
      en: >-
        Try the switch-over by hand at standstill ({switch_over}). Report that it did not switch ({report}), and go on only
        as the Betriebszentrale instructs.
  - text:
      de: Gelingt das Umschalten nicht, nennt sie Ihnen eine Geschwindigkeit, hier 40 km/h.
      en: If you cannot switch over, it gives you a speed, here 40 km/h.
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

hints:
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Ankündigung und Quittung beweisen keinen Wechsel. Bleibt er aus, fährt der Zug unbemerkt ohne Schutz. Die
        Rücksprache ist hier auch dann verlangt, wenn das Umschalten von Hand gelingt (3.2.4).
      en: >-
        An announcement and an acknowledgement prove no change. If it does not come, the train runs unprotected and
        nobody knows. Here you must consult even if the switch-over by hand works (3.2.4).
  - text:
      de: >-
        Welche Geschwindigkeit ohne Zugbeeinflussung gilt, bestimmt das Fremdnetz. Die 40 km/h sind eine Annahme
        dieser Übung.
      en: >-
        The foreign network decides what speed applies without train protection. The 40 km/h are an assumption of this
        exercise.
