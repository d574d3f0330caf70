format: 1
title:
  de: Verminderter Reibwert
  en: Poor adhesion
summary:
  de: Die Räder gleiten vor einer Bremskurve. Fahren Sie langsamer und melden Sie es.
  en: The wheels slide ahead of a braking curve. Slow down and report it.
chapter: dispatcher
skill: calls
covers: [O-adhesion]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4788"
line: erlental
start: {km: 17.3, speed: 116}
end: {km: 22.2}
events:
  - {km: [17.4, 17.6], rail: slippery}

briefing:
  - text:
      de: >-
        Nasses Laub liegt auf den Schienen. Beim Beschleunigen und Bremsen spricht der Gleit- und Schleuderschutz an;
        das zeigt das Display, auf dem 610 ein Leuchtmelder. Ermäßigen Sie dann die Geschwindigkeit, und bremsen Sie für
        den Bogen bei km 19,6 deutlich früher als sonst; dort gelten 90 km/h, solange Ü leuchtet, sonst 70.
      en: >-
        Wet leaves lie on the rails. As you accelerate or brake, the wheel-slide protection acts, as the display shows,
        or on the 610 a lamp. Slow down then, and brake much earlier than usual for the curve at km 19.6, where the
        limit is 90 km/h while Ü is lit, and 70 otherwise.
  - text:
      de: >-
        Melden Sie dem Fahrdienstleiter den verminderten Reibwert ({report}, „Zugfahrt und Halt“), sobald die Fahrt es
        zulässt.
      en: >-
        Report the poor adhesion to the dispatcher ({report}, “Running and stopping”) as soon as your driving allows.

goals:
  - when: {after: wheels-slip}
    text:
      de: >-
        Beim Bremsen oder Beschleunigen den verminderten Reibwert feststellen
      en: >-
        Notice the poor adhesion as you brake or accelerate

explanation:
  - text:
      de: >-
        Bei vermindertem Reibwert ermäßigen Sie die Geschwindigkeit und melden dem Fahrdienstleiter das Gleis, den
        Kilometer, Steigung oder Gefälle und ob das Anfahren oder das Bremsen Schwierigkeiten macht (Ril 408.2561, 2
        (2)). Die GNT weiß nichts vom Zustand der Schienen: Ihre Bremskurven bleiben dieselben, und auch ihre
        Zwangsbremsung braucht jetzt einen längeren Weg.
      en: >-
        Where adhesion is poor you slow down, and give the dispatcher the track, the kilometre, whether it rises or
        falls, and whether starting or braking is the trouble (Ril 408.2561, 2 (2)). The GNT knows nothing of the
        state of the rail: its braking curves stay the same, and its forced braking now takes longer too.
