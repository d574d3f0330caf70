format: 1
title:
  de: >-
    Nach Deutschland: Quittung versäumt
  en: >-
    Entering: no acknowledgement
summary:
  de: Erleben, was ohne Quittung geschieht, und sie nachholen.
  en: See what happens without the acknowledgement, and make up for it.
chapter: entering
skill: border
covers: [T-4.2.3]
vehicle: 189
vehicles: [189, tgv]
train: "9565"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.4}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Quittieren Sie diesmal absichtlich nicht. 5 s nach dem Wechsel bei km 15,0 bremst das Fahrzeug bis zum
        Stillstand; das kostet hier keine Punkte.
      en: >-
        This time, do not acknowledge, on purpose. 5 s after the change at km 15.0 the vehicle brakes to a stop; here
        that costs no points.
  - text:
      de: >-
        Holen Sie dann die Quittung nach ({acknowledge}). Prüfen Sie an „B“ und „85“, dass das System gewechselt hat,
        und melden Sie die Zwangsbremsung bei der Umschaltung ({report}).
      en: >-
        Then give the acknowledgement ({acknowledge}). Check by “B” and “85” that the system has changed, and report
        the forced braking at the switch-over ({report}).
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

goals:
  - when: {while: ack-missed}
    text:
      de: Die Zwangsbremsung wegen fehlender Quittung auslösen
      en: Bring about the forced braking for a missing acknowledgement

hints:
  - when: {until: ack-missed, km: [15.2, 14.6]}
    urgent: true
    text:
      de: Quittieren Sie diesmal nicht, sondern warten Sie die Zwangsbremsung ab.
      en: Do not acknowledge this time, and wait for the forced braking.
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Ohne die nachgeholte Quittung löst diese Zwangsbremsung nicht (4.2.3). Der Absatz nennt auch den Versuch von
        Hand; hier erübrigt er sich, weil das System schon gewechselt hat.
      en: >-
        This forced braking does not release until the acknowledgement is given (4.2.3). The paragraph also names the
        try by hand, which is not needed here, since the system has changed already.
