format: 1
title:
  de: >-
    Ins Ausland: DP „TR“ fehlt
  en: >-
    Leaving: DP “TR” is missing
summary:
  de: Das System wechselt 250 m später als sonst.
  en: The system changes 250 m later than usual.
chapter: leaving
skill: border
covers: [T-3.2.2.2]
vehicle: 189
vehicles: [189, tgv]
train: "9560"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.9}
events:
  - {time: 0, fault: executing-missing}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Achten Sie darauf, wo das System wechselt: „B“ und „85“ erlöschen. Quittieren Sie auf Aufforderung
        ({acknowledge}).
      en: >-
        See where the system changes: “B” and “85” go dark. Acknowledge when asked ({acknowledge}).
  - text:
      de: >-
        Kommt der Wechsel erst deutlich hinter km 15,0, melden Sie der Betriebszentrale die fehlende Übertragung von
        DP „TR“ ({report}).
      en: >-
        If the change comes only well beyond km 15.0, report to the Betriebszentrale that DP “TR” did not transmit
        ({report}).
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
  - when: {while: fault, until: reported, km: 15.27}
    text:
      de: Der Wechsel kam 250 m zu spät. Melden Sie die fehlende Übertragung von DP „TR“ bei km 15,0 ({report}).
      en: The change came 250 m late. Report that DP “TR” at km 15.0 did not transmit ({report}).
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        DP „A“ hat dem Fahrzeug auch die Entfernung zum Wechsel genannt, mit einem Versatz. Fehlt DP „TR“, schaltet es
        dort von selbst um (3.2.2.2). Wo kein Versatz programmiert ist, lässt sich der Ausfall nicht bemerken.
      en: >-
        DP “A” has also told the vehicle the distance to the change, with an offset. If DP “TR” is missing, it
        switches over there by itself (3.2.2.2). Where no offset is programmed, the loss cannot be noticed.
