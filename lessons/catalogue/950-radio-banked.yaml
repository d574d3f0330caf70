format: 1
title:
  de: >-
    Nachschieben: an der Zugspitze
  en: >-
    Banking: at the head of the train
summary:
  de: Die Konferenz aufbauen, halten und nur den Fahrdienstleiter wieder aufnehmen.
  en: Set up the conference, keep it, and add only the dispatcher again.
chapter: radio
skill: radio
covers: [F-banked]
vehicle: 189
vehicles: [189]
train: "52403"
line: steige
start: {km: 5.3}
end: {km: 7.9}
radio: {banking: banked, until_km: 7.7}
events:
  - {km: [6.0, 6.6], fault: dispatcher-leaves}

briefing:
  - text:
      de: >-
        Ihr Zug wird von Steigfuß bis km 7,7 nachgeschoben. Warten Sie auf den Anruf des Schiebetriebfahrzeugs, nehmen
        Sie ihn an ({radio}) und schalten Sie den Fahrdienstleiter dazu. Fahren Sie erst dann ab.
      en: >-
        Your train is banked from Steigfuß to km 7.7. Wait for the banking engine’s call, answer it ({radio}), and add
        the dispatcher. Only then set off.
  - text:
      de: >-
        Legen Sie bis zum Ende nicht auf. Verlässt der Fahrdienstleiter die Konferenz, nehmen Sie ihn wieder auf. Die
        Richtlinie erlaubt das nur; hier gehört es zum Übungsauftrag. Nehmen Sie niemanden sonst auf.
      en: >-
        Do not hang up until the end. If the dispatcher leaves the conference, add him again. The rulebook only allows
        that; here it is part of your task. Add nobody else.

goals:
  - when: {while: conference, after: dispatcher-gone}
    text:
      de: Den Fahrdienstleiter wieder in die Konferenz aufnehmen
      en: Add the dispatcher to the conference again

hints:
  - when: {while: conference, unless: standstill}
    text:
      de: Legen Sie bis km 7,7 nicht auf. Das Fenster des Zugfunks dürfen Sie schließen; die Konferenz bleibt.
      en: Do not hang up before km 7.7. You may close the radio’s window; the conference stays up.

explanation:
  - text:
      de: >-
        Über die stehende Verbindung hören sich beide Triebfahrzeugführer ohne Rufaufbau, etwa wenn gebremst werden
        muss. Während des Nachschiebens dürfen Sie nur den Fahrdienstleiter erneut aufnehmen (Ril 481.0205Z02, 2 (2)).
      en: >-
        Over the standing call both drivers hear each other without dialling, as when one has to brake. During the
        banking you may add only the dispatcher again (Ril 481.0205Z02, 2 (2)).
  - text:
      de: Örtliche Besonderheiten stehen im Streckenbuch (2 (3)).
      en: Local particulars are in the route book (2 (3)).
