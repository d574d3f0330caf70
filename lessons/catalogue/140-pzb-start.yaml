format: 1
title:
  de: Das Startprogramm
  en: The start programme
summary:
  de: Mit 40 km/h anfahren und sich bei Fahrt zeigendem Signal befreien.
  en: Set off at 40 km/h, and release yourself when the signal shows proceed.
chapter: pzb
skill: pzb
revision: 1
covers: [P-start]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4739"
line:
  name: Ausfahrt Ginsterfeld
  from_km: 19
  to_km: 23
  speeds: [{km: 19, rs: 60}, {km: 21.0, rs: 120}]
  curves: [{km: 21.3, radius: 1100}, {km: 21.8, radius: 0}]
  stations: [{km: 20.25, name: Bf Ginsterfeld}]
  signals: [{km: 20.6, name: N 1}]
start: {km: 20.3, state: cold}
end: {km: 22.4}

briefing:
  - text:
      de: >-
        Schalten Sie das Fahrzeug ein und prüfen Sie die GNT wie gewohnt. Mit dem Richtungsschalter in V beginnt das
        Startprogramm der PZB. Im Stillstand sehen Sie davon nichts: „85“ leuchtet dauernd und zeigt Ihnen die Zugart.
        Erst über 5 km/h blinken „70“ und „85“ im Wechsel.
      en: >-
        Switch the vehicle on, and test the GNT as usual. With the direction switch in V the PZB’s start programme
        begins. Nothing shows it at standstill: “85” is lit steadily, and tells you that the PZB is in programme O.
        Only above 5 km/h do “70” and “85” alternate.
  - text:
      de: >-
        Der Fahrplan erlaubt 60 km/h, das Startprogramm überwacht aber 550 m weit 45. Fahren Sie höchstens 40 km/h,
        solange es wirkt.
      en: The timetable allows 60 km/h, but for 550 m the start programme supervises 45. Keep to 40 km/h while it acts.
  - text:
      de: >-
        Sehen Sie auf das Ausfahrsignal N 1 bei km 20,6. Erlaubt es zweifelsfrei mehr als 30 km/h und ist auf den
        550 m keine 500-Hz-Beeinflussung zu erwarten, müssen Sie sich befreien. Heute ist das so: Drücken Sie gleich
        nach dem Anfahren die Freitaste ({frei}). Danach leuchtet „85“ wieder dauernd.
      en: >-
        Look at exit signal N 1 at km 20.6. If it allows more than 30 km/h beyond doubt, and no 500 Hz influence is to
        be expected in those 550 m, you must release yourself. Today that is so: press the Freitaste soon after
        setting off ({frei}). “85” is then lit steadily again.

goals:
  - when: {while: pzb-released}
    text:
      de: Sich bei Fahrt zeigendem Signal aus dem Startprogramm befreien
      en: Release yourself from the start programme with the signal at proceed

hints:
  - when: {while: [tested, standstill], until: pzb-released, km: [20.2, 20.31]}
    text:
      de: >-
        „85“ leuchtet dauernd, das Startprogramm ist trotzdem wirksam. N 1 zeigt Fahrt: Fahren Sie an ({power-up}
        halten).
      en: >-
        “85” is steady, yet the start programme is on. N 1 shows proceed: set off (hold {power-up}).
  - when: {after: pzb-released, unless: standstill, km: [20.3, 21.0]}
    text:
      de: >-
        Sie sind befreit. Es gilt der Fahrplan: 60 km/h, bis der ganze Zug km 21,0 passiert hat.
      en: >-
        You are released. The timetable applies: 60 km/h until the whole train has passed km 21.0.

explanation:
  - text:
      de: >-
        Nach dem Aktivschalten weiß die PZB nicht, ob der Zug hinter einem Vorsignal steht, das „Halt erwarten“
        gezeigt hat. Sie nimmt den ungünstigen Fall an und überwacht restriktiv, als wären von 1250 m noch 550 übrig
        (Ril 483.0101, 7 (8)). Das Dauerlicht im Stillstand ist die Anzeige, an der Sie vor der Abfahrt die Zugart
        prüfen (12 (4), (6)).
      en: >-
        When it becomes active, the PZB does not know whether the train stands beyond a distant signal that showed
        “expect stop”. It assumes the worse case and supervises restrictively, as if 550 of the 1250 m were left
        (Ril 483.0101, 7 (8)). The steady lamp at standstill is the indication by which you check the PZB’s programme
        before you leave (12 (4), (6)).
  - text:
      de: >-
        Wann Sie sich befreien müssen, regelt 13 (8). Ist kein Signal zu sehen oder zeigt es Halt, fahren Sie das
        Startprogramm mit höchstens 40 km/h zu Ende (13 (4)).
      en: >-
        13 (8) says when you must release yourself. If no signal is in sight, or it shows stop, you run the start
        programme out at no more than 40 km/h (13 (4)).
