format: 1
title:
  de: Zwangsbremsung auf freier Strecke
  en: A forced braking on the open line
summary:
  de: Melden, die Wiederholung prüfen und die Zustimmung abwarten.
  en: Report it, check the read-back, and wait for consent.
chapter: core
skill: calls
covers: [O-braking-open-line]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4784"
line: heide
start: {km: 45.6, speed: 90}
end: {km: 47.7}
temporary: [{km: 47.3, to_km: 47.5, speed: 60}]
events:
  - {time: 0, dispatcher: mishear}

briefing:
  - text:
      de: >-
        Bei km 47,3 beginnt eine Langsamfahrstelle mit 60 km/h. Drücken Sie an ihrer Ankündigung, dem Signal Lf 1,
        absichtlich nicht Wachsam: Die PZB bremst bis zum Halt. Nehmen Sie den Fahrhebel auf null und lösen Sie im
        Stillstand mit der Freitaste ({frei}).
      en: >-
        A temporary restriction of 60 km/h begins at km 47.3. Leave out Wachsam on purpose at the Lf 1 that announces
        it: the PZB brakes to a stop. Take the power lever to zero, and release the brake at standstill with the
        Freitaste ({frei}).
  - text:
      de: >-
        Melden Sie dem Fahrdienstleiter sofort die PZB-Zwangsbremsung ({report}). Hören Sie genau hin, wenn er
        wiederholt: Stimmt etwas nicht, sagen Sie „Falsch, ich wiederhole“. Seine Zustimmung wiederholen Sie; erst
        danach fahren Sie an, mit höchstens 40 km/h, solange die PZB restriktiv überwacht.
      en: >-
        Report the PZB's braking to the dispatcher at once ({report}). Listen closely to his read-back: if something
        is wrong, say “Wrong, I repeat”. Repeat his consent, and only then set off, at no more than 40 km/h while the
        PZB is restrictive.

goals:
  - when: {while: pzb-brake}
    text:
      de: >-
        Eine PZB-Zwangsbremsung auslösen
      en: >-
        Set off a PZB forced braking

hints:
  - when: {until: pzb-brake, km: [45.6, 46.7]}
    urgent: true
    text:
      de: >-
        Fahren Sie am Signal Lf 1 vorbei und drücken Sie diesmal nicht Wachsam.
      en: >-
        Pass the Lf 1, and this time do not press Wachsam.

explanation:
  - text:
      de: >-
        Nach jeder PZB-Zwangsbremsung bis zum Halt stellen Sie gemeinsam mit dem Fahrdienstleiter fest, wo sie
        eingetreten ist. War es weder an einem Haupt- oder Sperrsignal noch an einem Signal Ne 1 oder einem
        Orientierungszeichen „PZB 2000 Hz“ oder „PZB BÜ“, genügt seine mündliche Zustimmung (Ril 408.2651, 3 (1) c).
        Weil davon abhängt, ob Sie einen Befehl brauchen, muss der Kilometer stimmen: Eine falsche Wiederholung
        berichtigen Sie sofort (Ril 408.0056, 2.1).
      en: >-
        After every PZB braking to a stop you establish with the dispatcher where it began. If that was not at a main
        signal, a shunting stop signal, an Ne 1, or a sign “PZB 2000 Hz” or “PZB BÜ”, his spoken consent is enough
        (Ril 408.2651, 3 (1) c). Whether you need an order depends on it, so the kilometre must be right: you correct
        a wrong read-back at once (Ril 408.0056, 2.1).
