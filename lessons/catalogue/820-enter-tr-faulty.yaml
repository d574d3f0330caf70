format: 1
title:
  de: >-
    Nach Deutschland: DP „TR“ gestört
  en: >-
    Entering: DP “TR” is faulty
summary:
  de: Nach der Zwangsbremsung an den Leuchtmeldern prüfen, ob das System gewechselt hat.
  en: After the forced braking, check on the lamps whether the system has changed.
chapter: entering
skill: border
covers: [T-4.2.2.1]
vehicle: 189
vehicles: [189, tgv]
train: "9561"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.4}
border: {offset_m: 100}
events:
  - {time: 0, fault: executing-faulty}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Bei km 15,0 bremst eine gestörte Balise den Zug. Quittieren Sie jede Aufforderung ({acknowledge}), auch
        während der Bremsung, und lösen Sie im Stillstand ({release}).
      en: >-
        At km 15.0 a faulty balise brakes the train. Acknowledge any request ({acknowledge}), during the braking too,
        and release at standstill ({release}).
  - text:
      de: >-
        Sind „B“ und „85“ noch dunkel, schalten Sie von Hand um ({switch_over}), sonst nicht. Melden Sie die
        Zwangsbremsung durch Balise mit dem Kilometer ({report}).
      en: >-
        If “B” and “85” are still dark, switch over by hand ({switch_over}), and otherwise not. Report the forced
        braking by a balise, with the kilometre ({report}).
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
        DP „A“ kann den Wechsel ersatzweise ein Stück hinter DP „TR“ auslösen. Von Hand wird nur umgeschaltet, wenn
        das nicht geschehen ist (4.2.2.1).
      en: >-
        DP “A” can set off the change some way beyond DP “TR” in its stead. You switch over by hand only if that has
        not happened (4.2.2.1).
  - text:
      de: Hier hat das Fahrzeug noch während der Bremsung umgeschaltet.
      en: Here the vehicle switched over while it was still braking.
