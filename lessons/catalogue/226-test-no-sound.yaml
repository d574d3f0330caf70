format: 1
title:
  de: Prüfung ohne Ton
  en: No sound in the test
summary:
  de: Bei der Prüfung auch hinhören.
  en: Listen during the test, too.
chapter: start-faults
skill: preparation
covers: [U-test-no-sound]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4778"
line: rabenwald
start: {km: 83.85, state: cold}
end: {km: 82.2}
events:
  - {time: 0, fault: test-no-sound}

briefing:
  - vehicles: [610, 611, 612]
    text:
      de: >-
        Schalten Sie ein und hören Sie bei der Funktionsprüfung hin: Während der Druck in der Hauptluftleitung fällt,
        muss kurz die Schnarre ertönen. Das Gerät selbst prüft das nicht.
      en: >-
        Switch on, and listen during the function test: the buzzer must sound briefly while the brake pipe pressure
        drops. The unit does not check that itself.
  - vehicles: [411, 415]
    text:
      de: >-
        Schalten Sie ein und hören Sie bei der Funktionsprüfung hin: Während der Druck in der Hauptluftleitung fällt,
        muss „Achtung GNT“ ertönen. Das Gerät selbst prüft das nicht.
      en: >-
        Switch on, and listen during the function test: “Achtung GNT” must sound while the brake pipe pressure drops.
        The unit does not check that itself.
  - text:
      de: >-
        Bleibt der Ton aus, melden Sie der betriebsleitenden Stelle vor der Abfahrt den Prüfungsfehler ({report}).
        Sie dürfen die GNT abschalten ({isolate-gnt}) und nach Spalte 2a fahren, müssen es aber nicht.
      en: >-
        If no sound comes, report the failed test to operations control before you set off ({report}). You may
        isolate the GNT ({isolate-gnt}) and drive by column 2a, but you need not.
  - vehicles: [411, 415]
    text:
      de: >-
        Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey. Die GNT nimmt Sie dann nicht
        auf, und es gilt Spalte 2a.
      en: >-
        Do not confirm with the softkey a test that was not in order. The GNT then does not admit you, and column 2a
        applies.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.

hints:
  - when: {while: [fault, standstill], unless: [testing, tested, gnt-isolated], until: reported}
    vehicles: [411, 415]
    urgent: true
    text:
      de: >-
        Die Prüfung war nicht in Ordnung: Bestätigen Sie sie nicht. Verständigen Sie die betriebsleitende Stelle
        ({report}).
      en: >-
        The test was not in order: do not confirm it. Tell operations control ({report}).
  - when: {after: reported, unless: [testing, tested, gnt-isolated]}
    vehicles: [411, 415]
    urgent: true
    text:
      de: Ohne Bestätigung gilt Spalte 2a. Fahren Sie ab ({power-up}), im Startprogramm der PZB mit höchstens 40 km/h.
      en: >-
        Without the confirmation column 2a applies. Drive on ({power-up}), at no more than 40 km/h in the PZB’s start
        programme.
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Das Startprogramm der PZB läuft: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB start programme is running: no more than 40 km/h while 70 and 85 alternate.
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Ohne Ton überwacht und bremst die GNT weiter, doch Ankündigungen und Warnungen hören Sie nicht mehr. Lassen
        Sie sie eingeschaltet, müssen Sie G und den Tachometer umso genauer im Blick behalten.
      en: >-
        Without its sound the GNT still supervises and brakes, but you no longer hear announcements or warnings. If
        you leave it on, you must watch G and the speedometer all the more closely.
  - text:
      de: >-
        Die Ausgabe 2014 lässt Sie in 4 (5) b auf den Ton achten, nennt aber keine Maßnahme für sein Ausbleiben.
        Gemeldet wird nach 6 (1). Sie können den Fall wie einen dunklen Leuchtmelder G oder S behandeln (6 (2) c) oder
        als Störung des Geräts (5 (6)); beides bringt die volle Punktzahl.
      en: >-
        In 4 (5) b the 2014 edition has you listen for the sound, but names no measure for its absence. The report
        rests on 6 (1). You may treat the case like a dark lamp G or S (6 (2) c), or as a fault of the unit (5 (6));
        both get full marks.
  - vehicles: [411, 415]
    text:
      de: >-
        Weil die GNT eingeschaltet bleiben darf, kostet in diesem Fall auch die Bestätigung mit dem Softkey keine
        Punkte.
      en: Since the GNT may stay on, confirming with the softkey costs no points in this case either.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 überlässt den Ablauf der Prüfung Ihrem Unternehmen (4 (4)); hier steht dafür die Ausgabe
        2014. Die genannten Regeln stehen 2025 in 6 (1), 6 (2) b und 5 (7).
      en: >-
        The 2025 edition leaves the course of the test to your operator (4 (4)); here the 2014 edition stands in for
        that. In 2025 the rules named are in 6 (1), 6 (2) b and 5 (7).
