format: 1
title:
  de: >-
    Ausfahrt: Fremdsystem abgeschaltet
  en: >-
    Leaving: the foreign system is isolated
summary:
  de: Der Wechsel gelingt, doch das neue System schützt nicht.
  en: The change works, but the new system gives no protection.
chapter: leaving
skill: border
covers: [T-3.2.6]
vehicle: 189
vehicles: [189, tgv]
train: "9570"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.4}
desk: {foreign_isolated: true}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Der Störschalter des Fremdsystems steht auf AUS. Warum, wissen Sie nicht; lassen Sie ihn so. Quittieren Sie
        die Transition ({acknowledge}).
      en: >-
        The foreign system’s isolating switch is at AUS (isolated). You do not know why, so leave it. Acknowledge the
        transition ({acknowledge}).
  - vehicles: [189]
    text:
      de: Nach dem Wechsel leuchtet „STM gestört“.
      en: After the change, “STM fault” lights.
  - vehicles: [tgv]
    text:
      de: Das KVB zeigt davon nichts an; Sie sehen es nur am Schalter.
      en: KVB shows nothing of this; only the switch tells you.
  - text:
      de: >-
        Leiten Sie spätestens an der Grenze die Bremsung auf 40 km/h ein. Melden Sie der Betriebszentrale die Stellung
        des Schalters ({report}) und klären Sie so den Grund.
      en: >-
        Start braking to 40 km/h at the border at the latest. Report the switch’s position to the Betriebszentrale
        ({report}), and so find out why.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

hints:
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Die Transition läuft ab wie immer und bremst nicht. Dass Sie jetzt mit gestörter Zugsicherung fahren, müssen
        Sie selbst erkennen (3.2.6).
      en: >-
        The transition goes as always, and does not brake. It is up to you to see that you now run with failed
        protection (3.2.6).
  - text:
      de: >-
        Welche Geschwindigkeit ohne Zugbeeinflussung gilt, bestimmt das Fremdnetz. Die 40 km/h sind eine Annahme
        dieser Übung.
      en: >-
        The foreign network decides what speed applies without train protection. The 40 km/h are an assumption of this
        exercise.
