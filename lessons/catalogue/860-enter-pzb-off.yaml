format: 1
title:
  de: >-
    Einfahrt: PZB-Hauptschalter aus
  en: >-
    Entering: the PZB’s main switch is off
summary:
  de: Eine Zwangsbremsung, die nur ein Reset löst.
  en: A forced braking that only a reset releases.
chapter: entering
covers: [T-4.2.8]
vehicle: 189
vehicles: [189, tgv]
train: "9577"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.7}
desk: {pzb_main: false}

briefing:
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
      de: >-
        Am Ort der Kohärenzprüfung bremst der TGV noch einmal und braucht einen zweiten Reset. Die Rücksprache ist
        beim TGV spätestens dort fällig.
      en: >-
        The TGV brakes once more at the place of the coherence check, and needs a second reset. On the TGV, the
        consultation is due there at the latest.
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.

goals:
  - when: {while: fault}
    text:
      de: Die Grenze mit den Schaltern so passieren, wie Sie sie vorgefunden haben
      en: Cross the border with the switches as you found them

hints:
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Eine PZB ohne Strom kann nicht übernehmen. Anders als beim Störschalter hält das Fahrzeug deshalb an, und die
        Weiterfahrt braucht die Rücksprache (4.2.8).
      en: >-
        A PZB without power cannot take over. Unlike with the isolating switch, the vehicle therefore stops, and you
        must consult before going on (4.2.8).
  - text:
      de: >-
        Die Handlungsanweisung von 2010 nennt hier noch 100 km/h. Die Ausnahmegenehmigung 02 von 2012 hat die
        Geschwindigkeit ohne wirksame PZB auf 50 km/h gesenkt; die jüngere Regel gilt.
      en: >-
        The instruction of 2010 still gives 100 km/h here. Exemption 02 of 2012 lowered the speed without a working
        PZB to 50 km/h, and the later rule holds.
