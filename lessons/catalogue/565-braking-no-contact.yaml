format: 1
title:
  de: Zwangsbremsung, und niemand antwortet
  en: A forced braking, and nobody answers
summary:
  de: Auf Sicht bis vor das nächste Hauptsignal, und nicht weiter.
  en: On sight up to the next main signal, and no further.
chapter: dispatcher
skill: calls
covers: [O-braking-no-contact]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4786"
line: heide
start: {km: 46.6, speed: 90}
end: {km: 49.3}
temporary: [{km: 48.3, to_km: 48.4, speed: 60}]
events:
  - {time: 0, dispatcher: no-contact}
  - {km: 48.75, dispatcher: contact}

briefing:
  - text:
      de: >-
        Drücken Sie am Signal Lf 1 vor der Langsamfahrstelle bei km 48,3 absichtlich nicht Wachsam: Die PZB bremst auf
        freier Strecke bis zum Halt. Nehmen Sie den Fahrhebel auf null und lösen Sie im Stillstand mit der Freitaste
        ({frei}). Rufen Sie den Fahrdienstleiter ({report}). Hier erreichen Sie ihn nicht.
      en: >-
        Leave out Wachsam on purpose at the Lf 1 ahead of the temporary restriction at km 48.3: the PZB brakes to a
        stop on the open line. Take the power lever to zero, and release the brake at standstill with the Freitaste
        ({frei}). Call the dispatcher ({report}). You cannot reach him from here.
  - text:
      de: >-
        Erst nach diesem Versuch dürfen Sie auf Sicht weiterfahren, mit höchstens 40 km/h. Rufen Sie unterwegs erneut
        an. Ohne seine Zustimmung halten Sie vor Sbk 7 bei km 49,1, auch wenn es Fahrt zeigt, und rufen von dort.
      en: >-
        Only after that attempt may you go on, on sight and at no more than 40 km/h. Call again on the way. Without
        his consent you stop in front of Sbk 7 at km 49.1, even if it shows proceed, and call from there.

goals:
  - when: {while: pzb-brake}
    text:
      de: >-
        Eine PZB-Zwangsbremsung auslösen
      en: >-
        Set off a PZB forced braking

hints:
  - when: {until: pzb-brake, km: [46.6, 47.7]}
    urgent: true
    text:
      de: >-
        Fahren Sie am Signal Lf 1 vorbei und drücken Sie diesmal nicht Wachsam.
      en: >-
        Pass the Lf 1, and this time do not press Wachsam.

explanation:
  - text:
      de: >-
        Ist der Fahrdienstleiter nicht zu erreichen, dürfen Sie nur weiterfahren, wenn der Zug auf der freien Strecke
        steht und die Zwangsbremsung an einer Stelle eintrat, an der seine mündliche Zustimmung genügt hätte. Sie
        fahren auf Sicht, bis Sie ihn verständigen können, höchstens bis zum nächsten Hauptsignal (Ril 408.2651, 3 (2)
        a). Nach einer Zwangsbremsung an einem Hauptsignal oder im Bahnhof gilt diese Erlaubnis nicht.
      en: >-
        If the dispatcher cannot be reached, you may go on only if the train stands on the open line, and the braking
        began at a place where his spoken consent would have been enough. You drive on sight until you can tell him,
        and no further than the next main signal (Ril 408.2651, 3 (2) a). After a braking at a main signal or in a
        station you do not have that permission.
