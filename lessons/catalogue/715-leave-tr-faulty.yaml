format: 1
title:
  de: >-
    Ins Ausland: DP „TR“ gestört
  en: >-
    Leaving: DP “TR” is faulty
summary:
  de: Nach der Zwangsbremsung an den Leuchtmeldern prüfen, ob das System gewechselt hat.
  en: After the forced braking, check on the lamps whether the system has changed.
chapter: leaving
skill: border
covers: [T-3.2.2.1]
vehicle: 189
vehicles: [189, tgv]
train: "9558"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.6}
border: {offset_m: 600}
events:
  - {time: 0, fault: executing-faulty}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Bei km 15,0 bremst eine gestörte Balise den Zug. Quittieren Sie jede Aufforderung ({acknowledge}), auch
        während der Bremsung, und lösen Sie im Stillstand ({release}).
      en: >-
        At km 15.0 a faulty balise brakes the train. Acknowledge any request ({acknowledge}), during the braking too,
        and release at standstill ({release}).
  - text:
      de: >-
        Leuchten „B“ und „85“ noch, schalten Sie von Hand um ({switch_over}), sonst nicht. Melden Sie die
        Zwangsbremsung durch Balise mit dem Kilometer ({report}).
      en: >-
        If “B” and “85” are still lit, switch over by hand ({switch_over}), and otherwise not. Report the forced
        braking by a balise, with the kilometre ({report}).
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
        DP „A“ kann den Wechsel ersatzweise ein Stück hinter DP „TR“ auslösen. Von Hand wird nur umgeschaltet, wenn
        das nicht geschehen ist (3.2.2.1).
      en: >-
        DP “A” can set off the change some way beyond DP “TR” in its stead. You switch over by hand only if that has
        not happened (3.2.2.1).
  - text:
      de: Hier stand der Zug vorher, und die PZB war noch wirksam. In der Gegenrichtung erleben Sie den anderen Fall.
      en: >-
        Here the train stood before that, and the PZB was still active. The other direction shows you the other case.
