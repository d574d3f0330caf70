format: 1
title:
  de: >-
    Nach Deutschland: DP „A“ fehlt
  en: >-
    Entering: DP “A” is missing
summary:
  de: Die Ankündigung bleibt aus, und nichts weist darauf hin.
  en: The announcement does not come, and nothing points that out.
chapter: entering
skill: border
covers: [T-4.2.1.2]
vehicle: 189
vehicles: [189, tgv]
train: "9559"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.4}
events:
  - {time: 0, fault: announcing-missing}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Achten Sie darauf, ob bei km 15,8 die Ankündigung im Display erscheint. Bleibt sie aus, wechselt das System
        bei km 15,0 trotzdem; quittieren Sie dann binnen 5 s ({acknowledge}).
      en: >-
        See whether the announcement appears on the display at km 15.8. If it does not, the system still changes at km
        15.0; acknowledge within 5 s then ({acknowledge}).
  - text:
      de: Melden Sie der Betriebszentrale die fehlende Übertragung von DP „A“ mit dessen Kilometer ({report}).
      en: Report to the Betriebszentrale that DP “A” did not transmit, with its kilometre ({report}).
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

goals:
  - when: {while: reported}
    text:
      de: Die fehlende Übertragung bemerken und melden
      en: Notice the missing transmission, and report it

hints:
  - when: {while: fault, until: reported}
    text:
      de: Bei km 15,8 kam keine Ankündigung. Melden Sie die fehlende Übertragung von DP „A“ ({report}).
      en: No announcement came at km 15.8. Report that DP “A” did not transmit ({report}).
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Fehlt die ganze Gruppe, merkt das Fahrzeug nichts davon. Gemeldet wird, wenn Sie es bemerken (4.2.1.2). Eine
        fehlende Vorquittierung allein beweist nichts, denn sie ist nicht überall programmiert.
      en: >-
        If the whole group is missing, the vehicle cannot tell. It is reported if you notice it (4.2.1.2). That no
        acknowledgement is asked for in advance proves nothing, since it is not programmed everywhere.
