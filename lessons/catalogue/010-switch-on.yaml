format: 1
title: {de: Einschalten und Funktionsprüfung, en: Switching on and the function test}
summary:
  de: Vom kalten Fahrzeug bis zur Aufnahme in die GNT.
  en: From a cold vehicle to admission to the GNT.
chapter: core
skill: preparation
covers: [R-switch-on, R-test]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4711"
line: erlental
start: {km: 0.3, state: cold}
end: {km: 1.7}

briefing:
  - text:
      de: >-
        Ihr Zug steht abgerüstet in Erlenau. Schalten Sie die Batterie ein ({battery}) und legen Sie den
        Richtungsschalter nach V ({forward}). Damit ist auch die GNT eingeschaltet, und die Funktionsprüfung ist fällig.
      en: >-
        Your train stands shut down at Erlenau. Switch on the battery ({battery}) and turn the direction switch to V
        ({forward}). That switches on the GNT too. The function test is now due.
  - vehicles: [610]
    text:
      de: >-
        Das ZUB 122 fordert Sie nicht dazu auf; daran müssen Sie selbst denken. Drücken Sie die Prüftaste ({test}) und
        prüfen Sie mit: PDS, ÜB, G und S blinken, der Druck in der Hauptluftleitung (HL) fällt, die Schnarre ertönt
        kurz, die HL füllt sich wieder auf 5 bar und ÜB erlischt. PDS und ÜB heißen in den Lektionen GNT und Ü.
      en: >-
        The ZUB 122 does not ask for it; you must remember it yourself. Press the test key ({test}) and check for yourself:
        PDS, ÜB, G and S flash, the brake pipe pressure drops, the buzzer sounds briefly, the pipe refills to 5 bar
        and ÜB goes dark. The lessons call PDS and ÜB by their newer names, GNT and Ü.
  - vehicles: [611, 612]
    text:
      de: >-
        Ü blinkt als Aufforderung. Drücken Sie die Prüftaste ({test}) und prüfen Sie selbst mit: GNT, Ü, G und S blinken, der Druck in der
        Hauptluftleitung (HL) fällt, die Schnarre ertönt kurz, die HL füllt sich wieder auf 5 bar und Ü erlischt.
      en: >-
        Ü flashes to ask for it. Press the test key ({test}) and check for yourself: GNT, Ü, G and S flash, the brake pipe pressure drops,
        the buzzer sounds briefly, the pipe refills to 5 bar and Ü goes dark.
  - vehicles: [411, 415]
    text:
      de: >-
        Ü blinkt als Aufforderung. Starten Sie die Prüfung mit dem Softkey am Display ({test}) und prüfen Sie selbst
        mit: Ü, G und S blinken, der Druck in der Hauptluftleitung (HL) fällt, Sie hören „Achtung GNT“, die HL füllt
        sich wieder auf 5 bar und Ü erlischt. War all das in Ordnung, und nur dann, bestätigen Sie mit dem zweiten
        Softkey ({confirm}).
      en: >-
        Ü flashes to ask for it. Start the test with the softkey on the display ({test}) and check for yourself: Ü, G
        and S flash, the brake pipe pressure drops, you hear “Achtung GNT”, the pipe refills to 5 bar and Ü goes dark.
        If all that was in order, and only then, confirm with the second softkey ({confirm}).
  - text:
      de: >-
        Fahren Sie dann ab ({power-up}), bis km 0,9 mit höchstens 40 km/h. Hinter dem Bahnhof nimmt Sie der erste
        Datenpunkt in die GNT auf.
      en: >-
        Then set off ({power-up}), at no more than 40 km/h as far as km 0.9. Beyond the station the first data point admits
        you to the GNT.

goals:
  - when: {while: tested}
    rule: {2014: 4 (5), 2025: 4 (5)}
    text: {de: Die Funktionsprüfung durchführen, en: Carry out the function test}
  - when: {while: ue-lit}
    rule: {2014: 3 (11), 2025: 3 (9)}
    text: {de: In die GNT aufgenommen werden, en: Be admitted to the GNT}

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: Höchstens 40 km/h bis km 0,9. Das Wechselblinken von 70 und 85 ist das Startprogramm der PZB; es endet nach 550 m.
      en: No more than 40 km/h as far as km 0.9. Lamps 70 and 85 alternate for the PZB start programme, which ends after 550 m.
  - when: {km: [0.8, 1.25], unless: standstill}
    text:
      de: Beschleunigen Sie, wenn der ganze Zug an km 0,9 vorbei ist. Achten Sie bei km 1,25 auf den Datenpunkt und auf Ü.
      en: Speed up once the whole train has passed km 0.9. At km 1.25, watch the data point and lamp Ü.
  - when: {while: ue-lit, unless: standstill}
    text:
      de: Die GNT hat Sie aufgenommen. Ab jetzt gilt Spalte 2b.
      en: The GNT has admitted you. Column 2b applies from now on.

explanation:
  - text:
      de: >-
        Das Gerät testet sich selbst, sieht aber nicht, ob seine Leuchtmelder leuchten und ob Sie den Ton hören.
        Diesen Teil der Prüfung übernehmen Sie. Nach einem Führerraumwechsel ist sie wieder fällig.
      en: >-
        The unit tests itself, but it cannot see whether its lamps light or whether you hear its sound. That part
        of the test is yours. It is due again after a change of cab.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 überlässt den Ablauf der Prüfung Ihrem Unternehmen (4 (4)). Hier läuft sie so ab, wie die
        Ausgabe 2014 sie in 4 (5) beschreibt.
      en: >-
        The 2025 edition leaves the course of the test to your operator (4 (4)). Here it runs as the 2014 edition
        describes it in 4 (5).
