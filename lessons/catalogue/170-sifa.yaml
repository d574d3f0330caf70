format: 1
title:
  de: Fahren mit Sifa
  en: Driving with the Sifa
summary:
  de: Regelmäßig zeigen, dass Sie handlungsfähig sind, auch beim Bremsen.
  en: Show regularly that you are able to act, while braking too.
chapter: pzb
skill: sifa
covers: [P-sifa]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4742"
line: heide
light: night
start: {km: 45.8, speed: 90}
end: {km: 49.0}
sifa: true
stops: [Hp Findling]

briefing:
  - text:
      de: >-
        Auf dieser Fahrt ist die Sicherheitsfahrschaltung eingeschaltet. Drücken Sie die Sifa-Taste mindestens alle 30
        s ({sifa}). Sonst leuchtet „Sifa“, kurz darauf ertönt ein Ton, und dann bremst der Zug.
      en: >-
        On this run the vigilance device is switched on. Press the Sifa key at least every 30 s ({sifa}). Otherwise
        “Sifa” lights, a tone follows shortly after, and then the train brakes.
  - text:
      de: >-
        Halten Sie in Findling bei km 48,3 am Bahnsteig. Vergessen Sie die Sifa nicht, während Sie sich auf das
        Bremsen konzentrieren.
      en: Stop at the platform at Findling, km 48.3. Do not forget the Sifa while you concentrate on braking.

explanation:
  - text:
      de: >-
        Die Sifa hält den Zug an, wenn niemand mehr reagiert. In den übrigen Lektionen ist sie aus, damit Sie sich auf
        die GNT konzentrieren können. Auf dem Fahrzeug halten Sie ein Pedal und lassen es kurz los; hier genügt ein
        Tastendruck.
      en: >-
        The Sifa stops the train if nobody responds any more. In the other lessons it is off, so that you can
        concentrate on the GNT. On the vehicle you hold a pedal and let it go briefly; here a key press will do.
