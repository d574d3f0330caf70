format: 1
title:
  de: >-
    Nach Deutschland: PZB abgeschaltet
  en: >-
    Entering: the PZB is isolated
summary:
  de: Der Wechsel gelingt, doch das neue System schützt nicht.
  en: The change works, but the new system gives no protection.
chapter: entering
skill: border
revision: 1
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
        Ohne wirksame PZB gelten 50 km/h, und zwar von der Grenze an. Bremsen Sie so, dass Sie bei km 15,0 nicht mehr
        schneller sind. Melden Sie der Betriebszentrale die Stellung des Schalters ({report}), spätestens drei Minuten
        nach dem Wechsel, und klären Sie so den Grund.
      en: >-
        Without a working PZB the limit is 50 km/h, and it binds from the border on. Brake so that you are down to it
        by km 15.0. Report the switch’s position to the Betriebszentrale ({report}), within three minutes of the
        change at the latest, and so find out why.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

hints:
  - when: {until: fault, km: [17.0, 15.0]}
    text:
      de: >-
        Die PZB ist abgeschaltet: Ab der Grenze bei km 15,0 gelten 50 km/h. Bremsen Sie vorher.
      en: >-
        The PZB is isolated: the limit is 50 km/h from the border at km 15.0. Brake before it.

explanation:
  - text:
      de: >-
        Die Transition läuft ab wie immer und bremst nicht. Dass Sie jetzt mit gestörter Zugsicherung fahren, müssen
        Sie selbst erkennen (4.2.6). Der Schalter zeigt es Ihnen schon vor der Grenze; deshalb bremsen Sie davor und
        nicht erst dahinter.
      en: >-
        The transition goes as always, and does not brake. It is up to you to see that you now run with failed
        protection (4.2.6). The switch tells you so before the border, so you brake ahead of it, not beyond it.
  - text:
      de: >-
        Die Handlungsanweisung von 2010 nennt hier noch 100 km/h. Die Ausnahmegenehmigung 02 von 2012 hat die
        Geschwindigkeit ohne wirksame PZB auf 50 km/h gesenkt; die jüngere Regel gilt. Die abgeschaltete PZB dieses
        Fahrzeugs überwacht nur 105 km/h (Ril 483.0101, 11 (1)); die 50 km/h müssen Sie selbst einhalten.
      en: >-
        The instruction of 2010 still gives 100 km/h here. Exemption 02 of 2012 lowered the speed without a working
        PZB to 50 km/h, and the later rule holds. This vehicle’s isolated PZB supervises only 105 km/h (Ril 483.0101,
        11 (1)); it is up to you to keep to the 50.
  - text:
      de: >-
        Eine gestörte PZB melden Sie nach Ril 483.0101, 15 (7) auch der auftraggebenden Stelle. Die Handlungsanweisung
        nennt nur die Betriebszentrale, deshalb verlangt die Übung nur diese Meldung.
      en: >-
        Under Ril 483.0101, 15 (7) a failed PZB is reported to the operator too. The instruction names only the
        Betriebszentrale, so the lesson asks for that report alone.
