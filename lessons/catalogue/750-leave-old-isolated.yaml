format: 1
title:
  de: >-
    Ins Ausland: TGV mit abgeschalteter PZB
  en: >-
    Leaving: a TGV with the PZB isolated
summary:
  de: Die Kohärenzprüfung bremst wegen des Systems, das gar nicht mehr gebraucht wird.
  en: The coherence check brakes for the system that is no longer needed.
chapter: leaving
skill: border
covers: [T-3.2.7]
vehicle: tgv
vehicles: [tgv]
train: "9572"
line: grenztal-west
start: {km: 14.05, speed: 47}
end: {km: 16.7}
desk: {pzb_isolated: true}

briefing:
  - text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Der PZB-Störschalter steht auf AUS; lassen Sie ihn so. Bis zur Grenze bei km 15,0 gelten deshalb 50 km/h,
        danach der Fahrplan.
      en: >-
        The PZB’s isolating switch is at AUS (isolated); leave it so. That means 50 km/h up to the border at km 15.0,
        and the timetable after it.
  - text:
      de: >-
        Quittieren Sie ({acknowledge}). Kurz nach dem Wechsel kommt eine Zwangsbremsung. Lösen Sie im Stillstand
        ({release}), melden Sie die Stellung des Schalters ({report}) und fahren Sie weiter.
      en: >-
        Acknowledge ({acknowledge}). A forced braking comes soon after the change. Release at standstill ({release}),
        report the switch’s position ({report}), and go on.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

explanation:
  - text:
      de: >-
        Der TGV wertet bei der Kohärenzprüfung auch das bisherige System aus (3.2.7). Das neue System arbeitet,
        deshalb geht es ohne Beschränkung weiter. Zu klären bleibt, warum der Störschalter auf AUS steht.
      en: >-
        The TGV’s coherence check also looks at the system that has handed over (3.2.7). The new system works, so you
        go on without a restriction. What remains is to find out why the switch is at AUS.
