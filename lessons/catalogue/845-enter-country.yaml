format: 1
title:
  de: >-
    Nach Deutschland: Fehler Kohärenz
  en: >-
    Entering: a coherence error
summary:
  de: Den Länderwahlschalter vergessen und es wieder in Ordnung bringen.
  en: Forget the country switch, and put that right.
chapter: entering
skill: border
covers: [T-4.2.5]
vehicle: tgv
vehicles: [tgv]
train: "9571"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.4}

briefing:
  - text:
      de: >-
        Quittieren Sie die Transition ({acknowledge}), aber lassen Sie den Länderwahlschalter absichtlich stehen. Kurz
        nach dem Wechsel, hier nach 700 m, bremst die Kohärenzprüfung den Zug; das kostet hier keine Punkte.
      en: >-
        Acknowledge the transition ({acknowledge}), but leave the country switch alone, on purpose. Soon after the
        change, here 700 m, the coherence check brakes the train; here that costs no points.
  - text:
      de: >-
        Lösen Sie im Stillstand ({release}) und stellen Sie den Schalter auf D ({country}). Fahren Sie weiter, wenn
        das Display keine Traktionsumschaltung mehr zeigt.
      en: >-
        Release at standstill ({release}), and set the switch to D ({country}). Go on when the display no longer shows
        the traction changing over.
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

goals:
  - when: {while: coherence-brake}
    text:
      de: Die Zwangsbremsung der Kohärenzprüfung auslösen
      en: Bring about the forced braking of the coherence check

hints:
  - when: {until: coherence-brake, km: [15.8, 14.3]}
    text:
      de: Lassen Sie den Länderwahlschalter diesmal stehen.
      en: Leave the country switch alone this time.
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Der Länderwahlschalter wählt die Traktion. Die Kohärenzprüfung vergleicht ihn mit dem wirksamen
        Zugbeeinflussungssystem (4.2.5). Eine Meldung verlangt die Handlungsanweisung dafür nicht.
      en: >-
        The country switch selects the traction. The coherence check compares it with the active train protection
        (4.2.5). The instruction asks for no report of this.
  - text:
      de: >-
        Im Text von 4.2.5 steht bei der Abhilfe ein überzähliges „nicht“. Der Schalter gehört in die Stellung
        Deutschland.
      en: The remedy in 4.2.5 has a stray “nicht”. The switch belongs in the position for Germany.
