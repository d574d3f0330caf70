format: 1
title:
  de: Befreien aus der PZB-Überwachung
  en: Releasing from PZB supervision
summary:
  de: Vor einem Halt ist die Freitaste verboten, bei Fahrt ist sie Pflicht.
  en: The Freitaste is forbidden ahead of a stop, and a duty once the signal has cleared.
chapter: pzb
skill: pzb
revision: 1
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
        700 m nach einer 1000-Hz-Beeinflussung erlischt der gelbe Leuchtmelder, und die Freitaste kann die Überwachung
        beenden. Sie müssen sich befreien, wenn Sie zweifelsfrei einen Fahrtbegriff für mehr als 30 km/h gesehen haben
        und auf den nächsten 550 m keine 500-Hz-Beeinflussung zu erwarten ist. Andernfalls befreien Sie sich nicht.
      en: >-
        700 m after a 1000 Hz influence the yellow lamp goes dark, and the Freitaste can end the supervision. You must
        release yourself if you have seen, beyond doubt, a proceed aspect for more than 30 km/h, and no 500 Hz
        influence is to be expected in the next 550 m. Otherwise do not release.
  - text:
      de: >-
        Zwei Vorsignale zeigen „Halt erwarten“. Drücken Sie an beiden Wachsam ({wachsam}) und bremsen Sie binnen 23 s
        auf 80 km/h. Das erste Hauptsignal steht noch auf Halt, wenn Gelb erlischt: nicht befreien. Fahren Sie an
        seinem 500-Hz-Magneten höchstens 60 km/h und 153 m weiter höchstens 40. Erst wenn es Fahrt zeigt und „500 Hz“
        erloschen ist, befreien Sie sich ({frei}).
      en: >-
        Two distant signals show “expect stop”. Press Wachsam at both ({wachsam}), and be down to 80 km/h within 23 s.
        The first main signal is still at stop when yellow goes dark: do not release. Keep to 60 km/h at its 500 Hz
        magnet, and to 40 another 153 m on. Release yourself only once it shows proceed and “500 Hz” has gone dark
        ({frei}).
  - text:
      de: >-
        Das zweite Hauptsignal zeigt schon Fahrt, wenn Gelb erlischt: Befreien Sie sich dort gleich.
      en: >-
        The second main signal already shows proceed when yellow goes dark: release yourself there at once.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

goals:
  - when: {while: pzb-released, km: 3.0}
    text:
      de: Sich am zweiten Signal befreien
      en: Release yourself at the second signal

hints:
  - when: {km: [3.4, 3.95], unless: [pzb-1000, pzb-released, stop-in-sight]}
    urgent: true
    text:
      de: Gelb ist erloschen, und das Signal zeigt Fahrt. Jetzt müssen Sie sich befreien ({frei}).
      en: Yellow has gone dark, and the signal shows proceed. You must release yourself now ({frei}).
  - when: {km: [2.75, 3.4], while: pzb-1000}
    text:
      de: Solange Gelb leuchtet, ist kein Befreien möglich. Beobachten Sie das Hauptsignal.
      en: No release is possible while yellow is lit. Watch the main signal.

explanation:
  - text:
      de: >-
        Das Befreien steht nicht in Ihrem Belieben: Treffen beide Bedingungen zu, ist es Pflicht (Ril 483.0101,
        13 (14)). Die Hupe ertönt, solange Sie dabei die Taste drücken (13 (15)). Haben Sie den Signalbegriff nicht
        sicher erkannt, lassen Sie die Überwachung laufen.
      en: >-
        Releasing is not a matter of choice: where both conditions hold, it is a duty (Ril 483.0101, 13 (14)). The
        horn sounds while you hold the key for it (13 (15)). If you have not made the aspect out for certain, let the
        supervision run.
  - text:
      de: >-
        Nach dem Befreien läuft die Überwachung unsichtbar bis zum Ende ihrer 1250 m weiter (7 (10)). Treffen Sie dort
        auf einen wirksamen 500-Hz-Magneten, bremst die PZB bei jeder Geschwindigkeit (13 (19)). Deshalb ist ein
        unberechtigtes Befreien hier ein kritischer Fehler, ein versäumtes nur ein leichter; in dieser Übung gehört
        das Befreien am zweiten Signal aber zum Ziel.
      en: >-
        After a release the supervision runs on unseen to the end of its 1250 m (7 (10)). If you meet a live 500 Hz
        magnet there, the PZB brakes at any speed (13 (19)). That is why an unauthorised release is a critical mistake
        here, and a missed one only minor; in this lesson, though, the release at the second signal is the goal.
