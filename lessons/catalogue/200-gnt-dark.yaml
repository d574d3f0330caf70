format: 1
title:
  de: Leuchtmelder GNT bleibt dunkel
  en: Lamp GNT stays dark
summary:
  de: Erst die Schalter prüfen, dann die Funktionsprüfung.
  en: First check the switches, then run the function test.
chapter: start-faults
skill: preparation
covers: [U-gnt-dark]
vehicle: 612
vehicles: [610, 611, 612]
editions: [2025, 2014]
train: "4743"
line: erlental
start: {km: 0.3, state: cold}
end: {km: 1.7}
desk:
  - {editions: [2014], gnt_isolated: true}
  - {editions: [2025], gnt_breaker: false}

briefing:
  - text:
      de: Schalten Sie das Fahrzeug ein. Der Leuchtmelder GNT sollte dann dauernd leuchten. Heute tut er das nicht.
      en: Switch the vehicle on. Lamp GNT should then be lit steadily. Today it is not.
  - text:
      de: >-
        Bevor Sie an einen Defekt denken, sehen Sie nach, wie Störschalter ({isolate-gnt}) und LSS ZUB ({breaker})
        stehen, und bringen Sie sie in die Betriebsstellung. Führen Sie dann die Funktionsprüfung durch und fahren Sie
        aus.
      en: >-
        Before you suspect a defect, look at how the Störschalter ({isolate-gnt}) and the ZUB circuit breaker
        ({breaker}) stand, and put them in their working position. Then carry out the function test, and leave.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.

goals:
  - when: {while: ue-lit}
    rule: {2014: 6 (2) b, 2025: 6 (2) a}
    text:
      de: In die GNT aufgenommen werden
      en: Be admitted to the GNT

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Das Startprogramm der PZB läuft: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB start programme is running: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Ein dunkler Leuchtmelder GNT, auf der BR 611 auch ein blinkender, hat oft einen einfachen Grund: Jemand hat
        das Gerät abgeschaltet. Stehen beide Schalter richtig, klärt die Funktionsprüfung, ob das Gerät oder nur der
        Leuchtmelder gestört ist.
      en: >-
        A dark lamp GNT, or on class 611 a flashing one, often has a simple reason: someone has switched the unit off.
        If both switches are right, the function test shows whether the unit or only the lamp is faulty.
  - text:
      de: >-
        In dieser Übung war die GNT in Ordnung. Im Betrieb klären Sie, warum sie abgeschaltet wurde, bevor Sie sie
        wieder einschalten. Eine Meldung kostet deshalb keine Punkte; verlangt wird sie hier nicht.
      en: >-
        In this lesson the GNT was healthy. In service, find out why it was switched off before you switch it on
        again. A report therefore costs no points, though none is required here.
