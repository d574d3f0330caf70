format: 1
title:
  de: "Prüfung: Fahrzeugkoppelspule ausgefallen"
  en: The test finds the coil antenna failed
summary:
  de: >-
    Melden und eingeschaltet lassen: Balisen nehmen weiter auf.
  en: >-
    Report, and leave it on: balises still admit.
chapter: start-faults
skill: preparation
covers: [A2-IV, A3-I.3]
vehicle: 612
edition: 2014
vehicles: [611, 612, 411, 415]
editions: [2014]
train: "4751"
line: moorbach
start: {km: 107.0, state: cold}
end: {km: 109.9}
events:
  - {time: 0, fault: coil-antenna}

briefing:
  - text:
      de: >-
        Schalten Sie ein und prüfen Sie die GNT. Gleich nach dem Ende der Prüfung blinkt Ü noch einmal kurz, und ein
        kurzer Ton folgt: Die Fahrzeugkoppelspule ist ausgefallen.
      en: >-
        Switch on and test the GNT. Right after the test has ended, Ü flashes briefly once more, with a short sound:
        the vehicle’s coil antenna has failed.
  - vehicles: [411, 415]
    text:
      de: >-
        Die Prüfung selbst ist durchgelaufen, und Anhang 3 I.3 lässt die GNT in Betrieb. Bestätigen Sie deshalb am
        Display ({confirm}).
      en: >-
        The test itself has run through, and annex 3 I.3 keeps the GNT in service. So confirm on the display
        ({confirm}).
  - vehicles: [611, 612]
    text:
      de: >-
        Schalten Sie den LSS ZUB aus und wieder ein ({breaker}) und wiederholen Sie die Prüfung. Heute bleibt der
        Fehler.
      en: Switch the ZUB circuit breaker off and on again ({breaker}), and repeat the test. Today the fault stays.
  - text:
      de: >-
        Verständigen Sie vor der Abfahrt die betriebsleitende Stelle ({report}). Freitaste und Störschalter brauchen
        Sie nicht. Die Gleiskoppelspule bei km 107,7 nimmt Sie nicht auf, die Balisengruppe bei km 109,2 schon.
      en: >-
        Tell operations control before you set off ({report}). You need neither the Freitaste nor the Störschalter.
        The track coil at km 107.7 will not admit you, but the balise group at km 109.2 will.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Das Startprogramm der PZB läuft: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB start programme is running: no more than 40 km/h while 70 and 85 alternate.
  - when: {km: [107.7, 109.2], unless: standstill}
    text:
      de: Die Gleiskoppelspule hat Sie nicht aufgenommen. Fahren Sie nach Spalte 2a bis zur Balisengruppe.
      en: The track coil has not admitted you. Drive by column 2a as far as the balise group.

explanation:
  - text:
      de: >-
        Das ZUB 262 hat zwei Übertragungskanäle. Fehlt nur der für Gleiskoppelspulen, bleibt es auf Abschnitten mit
        Balisen voll nutzbar. Welche Spalte gilt, sagt wie immer Ü.
      en: >-
        The ZUB 262 has two transmission channels. If only the one for track coils is missing, it stays fully usable
        where there are balises. As always, Ü says which column applies.
