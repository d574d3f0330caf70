format: 1
title:
  de: >-
    Ins Ausland: Fremdsystem abgeschaltet
  en: >-
    Leaving: the foreign system is isolated
summary:
  de: Der Wechsel gelingt, doch das neue System schützt nicht.
  en: The change works, but the new system gives no protection.
chapter: leaving
skill: border
revision: 1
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
        Ohne Zugbeeinflussung gelten im Nachbarnetz in dieser Übung 40 km/h, und zwar von der Grenze an. Bremsen Sie
        so, dass Sie bei km 15,0 nicht mehr schneller sind. Melden Sie der Betriebszentrale die Stellung des Schalters
        ({report}), spätestens drei Minuten nach dem Wechsel, und klären Sie so den Grund.
      en: >-
        In this exercise the limit abroad without train protection is 40 km/h, and it binds from the border on. Brake
        so that you are down to it by km 15.0. Report the switch’s position to the Betriebszentrale ({report}), within
        three minutes of the change at the latest, and so find out why.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

hints:
  - when: {until: fault, km: [13.0, 15.0]}
    text:
      de: >-
        Das Fremdsystem ist abgeschaltet: Ab der Grenze bei km 15,0 gelten 40 km/h. Bremsen Sie vorher.
      en: >-
        The foreign system is isolated: the limit is 40 km/h from the border at km 15.0. Brake before it.

explanation:
  - text:
      de: >-
        Die Transition läuft ab wie immer und bremst nicht. Dass Sie jetzt mit gestörter Zugsicherung fahren, müssen
        Sie selbst erkennen (3.2.6). Der Schalter zeigt es Ihnen schon vor der Grenze; deshalb bremsen Sie davor und
        nicht erst dahinter.
      en: >-
        The transition goes as always, and does not brake. It is up to you to see that you now run with failed
        protection (3.2.6). The switch tells you so before the border, so you brake ahead of it, not beyond it.
  - text:
      de: >-
        Welche Geschwindigkeit ohne Zugbeeinflussung gilt, bestimmt das Fremdnetz. Die 40 km/h sind eine Annahme
        dieser Übung.
      en: >-
        The foreign network decides what speed applies without train protection. The 40 km/h are an assumption of this
        exercise.
