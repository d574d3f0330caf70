format: 1
title:
  de: >-
    Nach Deutschland: PZB-Hauptschalter aus
  en: >-
    Entering: the PZB’s main switch is off
summary:
  de: Eine Zwangsbremsung, die nur ein Reset löst.
  en: A forced braking that only a reset releases.
chapter: entering
skill: border
covers: [T-4.2.8]
vehicle: 189
vehicles: [189, tgv]
train: "9577"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.7}
desk: {pzb_main: false}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Der Hauptschalter der PZB steht auf AUS. Warum, wissen Sie nicht; lassen Sie ihn so. An der Grenze bleiben „B“
        und „85“ dunkel, und der Zug wird gebremst. Quittieren Sie ({acknowledge}) und lösen Sie im Stillstand mit
        einem Reset ({reset}).
      en: >-
        The PZB’s main switch is off. You do not know why, so leave it. At the border “B” and “85” stay dark, and the
        train is braked. Acknowledge ({acknowledge}), and release at standstill with a reset ({reset}).
  - text:
      de: >-
        Melden Sie der Betriebszentrale die Stellung des Schalters ({report}). Erst danach fahren Sie weiter, mit
        höchstens 50 km/h.
      en: Report the switch’s position to the Betriebszentrale ({report}). Only then go on, at no more than 50 km/h.
  - vehicles: [tgv]
    text:
      de: Am Ort der Kohärenzprüfung, bei km 14,3, bremst der TGV noch einmal und braucht einen zweiten Reset.
      en: The TGV brakes once more at the place of the coherence check, at km 14.3, and needs a second reset.

goals:
  - when: {while: fault}
    text:
      de: Haupt- und Störschalter über die Grenze so lassen, wie Sie sie vorgefunden haben
      en: Leave the main and isolating switches as you found them, across the border

hints:
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Der Hauptschalter der PZB steht auf AUS. Rechnen Sie bei km 15,0 mit einer Zwangsbremsung.
      en: The PZB’s main switch is off. Expect a forced braking at km 15.0.

explanation:
  - text:
      de: >-
        Eine PZB ohne Strom kann nicht übernehmen. Anders als beim Störschalter hält das Fahrzeug deshalb an, und die
        Weiterfahrt braucht die Rücksprache (4.2.8). Wer den Schalter vorher sieht und schon vor der Grenze auf
        50 km/h bremst, handelt richtig.
      en: >-
        A PZB without power cannot take over. Unlike with the isolating switch, the vehicle therefore stops, and you
        must consult before going on (4.2.8). A driver who sees the switch beforehand, and brakes to 50 km/h ahead of
        the border, does right.
  - vehicles: [tgv]
    text:
      de: >-
        Der Absatz nennt die Rücksprache erst nach dem zweiten Reset. Wer sie erst dort hält, verliert deshalb keine
        Punkte.
      en: The paragraph names the consultation only after the second reset, so holding it there costs no points.
  - text:
      de: >-
        Die Handlungsanweisung von 2010 nennt hier noch 100 km/h. Die Ausnahmegenehmigung 02 von 2012 hat die
        Geschwindigkeit ohne wirksame PZB auf 50 km/h gesenkt; die jüngere Regel gilt.
      en: >-
        The instruction of 2010 still gives 100 km/h here. Exemption 02 of 2012 lowered the speed without a working
        PZB to 50 km/h, and the later rule holds.
  - text:
      de: >-
        Eine gestörte PZB melden Sie nach Ril 483.0101, 15 (7) auch der auftraggebenden Stelle. Die Handlungsanweisung
        nennt nur die Betriebszentrale, deshalb verlangt die Übung nur diese Meldung.
      en: >-
        Under Ril 483.0101, 15 (7) a failed PZB is reported to the operator too. The instruction names only the
        Betriebszentrale, so the lesson asks for that report alone.
