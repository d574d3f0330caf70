format: 1
title:
  de: >-
    Ins Ausland: Fehler Kohärenz
  en: >-
    Leaving: a coherence error
summary:
  de: Den Länderwahlschalter vergessen und es wieder in Ordnung bringen.
  en: Forget the country switch, and put that right.
chapter: leaving
skill: border
covers: [T-3.2.5]
vehicle: tgv
vehicles: [tgv]
train: "9568"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.6}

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
        Lösen Sie im Stillstand ({release}) und stellen Sie den Schalter auf F ({country}). Fahren Sie weiter, wenn
        das Display keine Traktionsumschaltung mehr zeigt.
      en: >-
        Release at standstill ({release}), and set the switch to F ({country}). Go on when the display no longer shows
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
  - when: {until: coherence-brake, km: [14.2, 15.7]}
    text:
      de: Lassen Sie den Länderwahlschalter diesmal stehen.
      en: Leave the country switch alone this time.
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Der Länderwahlschalter wählt die Traktion. Die Kohärenzprüfung vergleicht ihn mit dem wirksamen
        Zugbeeinflussungssystem (3.2.5). Eine Meldung verlangt die Handlungsanweisung dafür nicht.
      en: >-
        The country switch selects the traction. The coherence check compares it with the active train protection
        (3.2.5). The instruction asks for no report of this.
