format: 1
title:
  de: Befreien aus der PZB-Überwachung
  en: Releasing from PZB supervision
summary:
  de: Einmal ist die Freitaste verboten, einmal erlaubt.
  en: The Freitaste is forbidden at one signal and allowed at the next.
chapter: pzb
skill: pzb
covers: [P-release]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4738"
line:
  name: Blockstrecke Heidesee
  from_km: 0
  to_km: 6
  speeds: [{km: 0, rs: 100}]
  curves: [{km: 2.0, radius: 900}, {km: 2.35, radius: 0}]
  signals:
    - {km: 1.7, name: Sbk 1}
    - {km: 3.7, name: Sbk 3}
start: {km: 0.1, speed: 90}
end: {km: 4.4}
events:
  - {time: 0, signal: Sbk 1, aspect: stop}
  - {time: 0, signal: Sbk 3, aspect: stop}
  - {when: {while: pzb-500}, delay: 10, signal: Sbk 1, aspect: proceed}
  - {km: 3.1, signal: Sbk 3, aspect: proceed}

briefing:
  - text:
      de: >-
        700 m nach einer 1000-Hz-Beeinflussung erlischt der gelbe Leuchtmelder, und die Freitaste könnte die
        Überwachung beenden. Erlaubt ist das nur, wenn Sie einen Fahrtbegriff für mehr als 30 km/h sehen und auf den
        nächsten 550 m keine 500-Hz-Beeinflussung zu erwarten ist.
      en: >-
        700 m after a 1000 Hz influence the yellow lamp goes dark, and the Freitaste could end the supervision. That
        is allowed only when you see a proceed aspect for more than 30 km/h, and no 500 Hz influence is to be expected
        in the next 550 m.
  - text:
      de: >-
        Zwei Vorsignale zeigen „Halt erwarten“. Das erste Hauptsignal steht noch auf Halt, wenn Gelb erlischt: nicht
        befreien. Das zweite zeigt dann schon Fahrt: Befreien Sie sich dort ({frei}).
      en: >-
        Two distant signals show “expect stop”. The first main signal is still at stop when yellow goes dark: do not
        release. The second already shows proceed by then: release yourself there ({frei}).

goals:
  - when: {while: pzb-released, km: 3.0}
    text:
      de: Sich vor dem zweiten Signal erlaubt befreien
      en: Release when permitted, before the second signal

hints:
  - when: {km: [3.4, 3.95], unless: [pzb-1000, pzb-released, stop-in-sight]}
    urgent: true
    text:
      de: Gelb ist erloschen, und das Signal zeigt Fahrt. Jetzt dürfen Sie sich befreien ({frei}).
      en: Yellow has gone dark, and the signal shows proceed. You may release now ({frei}).
  - when: {km: [2.75, 3.4], while: pzb-1000}
    text:
      de: Solange Gelb leuchtet, ist kein Befreien möglich. Beobachten Sie das Hauptsignal.
      en: No release is possible while yellow is lit. Watch the main signal.

explanation:
  - text:
      de: >-
        Nach dem Befreien läuft die Überwachung unsichtbar weiter. Treffen Sie dann auf einen wirksamen
        500-Hz-Magneten, bremst die PZB bei jeder Geschwindigkeit. Befreien müssen Sie sich im Betrieb nie; im Zweifel
        lassen Sie die Überwachung auslaufen.
      en: >-
        After a release the supervision runs on unseen. If you then meet a live 500 Hz magnet, the PZB brakes at any
        speed. In service you never have to release; if in doubt, let the supervision run out.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
