format: 1
title:
  de: >-
    Einfahrt: PZB abgeschaltet
  en: >-
    Entering: the PZB is isolated
summary:
  de: Der Wechsel gelingt, doch das neue System schützt nicht.
  en: The change works, but the new system gives no protection.
chapter: entering
skill: border
covers: [T-4.2.6]
vehicle: 189
vehicles: [189, tgv]
train: "9573"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.5}
desk: {pzb_isolated: true}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Der PZB-Störschalter steht auf AUS. Warum, wissen Sie nicht; lassen Sie ihn so. Quittieren Sie die Transition
        ({acknowledge}).
      en: >-
        The PZB’s isolating switch is at AUS (isolated). You do not know why, so leave it. Acknowledge the transition
        ({acknowledge}).
  - text:
      de: Nach dem Wechsel blinkt „1000 Hz“ ständig.
      en: After the change, “1000 Hz” keeps flashing.
  - text:
      de: >-
        Leiten Sie spätestens an der Grenze die Bremsung auf 50 km/h ein. Melden Sie der Betriebszentrale die Stellung
        des Schalters ({report}) und klären Sie so den Grund.
      en: >-
        Start braking to 50 km/h at the border at the latest. Report the switch’s position to the Betriebszentrale
        ({report}), and so find out why.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

hints:
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Die Transition läuft ab wie immer und bremst nicht. Dass Sie jetzt mit gestörter Zugsicherung fahren, müssen
        Sie selbst erkennen (4.2.6).
      en: >-
        The transition goes as always, and does not brake. It is up to you to see that you now run with failed
        protection (4.2.6).
  - text:
      de: >-
        Die Handlungsanweisung von 2010 nennt hier noch 100 km/h. Die Ausnahmegenehmigung 02 von 2012 hat die
        Geschwindigkeit ohne wirksame PZB auf 50 km/h gesenkt; die jüngere Regel gilt.
      en: >-
        The instruction of 2010 still gives 100 km/h here. Exemption 02 of 2012 lowered the speed without a working
        PZB to 50 km/h, and the later rule holds.
