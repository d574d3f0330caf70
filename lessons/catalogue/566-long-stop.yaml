format: 1
title:
  de: Ein Halt über fünf Minuten
  en: A stop of over five minutes
summary:
  de: Eine GNT-Störung hält den Zug auf. Der Fahrdienstleiter muss es wissen.
  en: A fault of the GNT holds the train up. The dispatcher must know.
chapter: dispatcher
skill: calls
covers: [O-long-stop]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4787"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.6}
events:
  - {km: [71.6, 71.2], fault: gnt-unit}
  - {when: {while: standstill, after: fault}, dispatcher: diagnosis}
  - {when: {while: [detained, must-wait]}, delay: 50, dispatcher: diagnosis-over}
  - {time: 420, when: {while: detained}, dispatcher: diagnosis-over}

briefing:
  - text:
      de: >-
        Das GNT-Gerät fällt aus und bremst den Zug auf freier Strecke bis zum Halt. Die Leitstelle Ihres Unternehmens
        ruft Sie ({report}) und lässt Sie für eine Ferndiagnose warten. Weil das voraussichtlich länger als fünf
        Minuten dauert, melden Sie den Halt dem Fahrdienstleiter („Zugfahrt und Halt“).
      en: >-
        The GNT unit fails, and brakes the train to a stop on the open line. Your operator's control room calls you
        ({report}), and has you wait for a remote check. As that will probably take more than five minutes, you report
        the stop to the dispatcher (“Running and stopping”).
  - vehicles: [610]
    text:
      de: >-
        Auf dem 610 versuchen Sie vor dem Störschalter die Abhilfe: Richtungsschalter kurz nach 0 ({backward}) und
        wieder nach V ({forward}). Heute hilft sie nicht.
      en: >-
        On the 610, try the remedy before the Störschalter: the direction switch briefly to 0 ({backward}) and back to V
        ({forward}). Today it does not help.
  - text:
      de: >-
        Schalten Sie inzwischen die GNT mit dem Störschalter ab ({isolate-gnt}) und melden Sie die Störung der
        Betriebszentrale und der Leitstelle. Gibt die Leitstelle das Fahrzeug frei, melden Sie dem Fahrdienstleiter
        „Bereit zur Weiterfahrt“. Erst mit seiner Zustimmung fahren Sie nach Spalte 2a weiter. Die Übung kürzt die
        Wartezeit ab.
      en: >-
        Meanwhile isolate the GNT with its Störschalter ({isolate-gnt}), and report the fault to the control centre
        and to the operator. Once the operator releases the vehicle, report “Ready to go on” to the dispatcher. Only
        with his consent do you go on, by column 2a. The exercise shortens the wait.

goals:
  - when: {after: must-wait}
    text:
      de: >-
        Den Halt dem Fahrdienstleiter melden
      en: >-
        Report the stop to the dispatcher

explanation:
  - text:
      de: >-
        Dauert ein unvorhergesehener Halt voraussichtlich länger als fünf Minuten, melden Sie ihn dem
        Fahrdienstleiter; die Störungsmeldung an andere Stellen ersetzt das nicht. Danach verständigen Sie ihn von der
        beabsichtigten Weiterfahrt und warten die Zustimmung ab, denn er kann inzwischen etwas veranlasst haben (Ril
        408.2571, 3 und 5 (2)). Konnten Sie den Halt nicht melden, holen Sie das bei der Weiterfahrt nach und fahren
        bis dahin auf Sicht.
      en: >-
        If an unforeseen stop will probably last more than five minutes, you report it to the dispatcher; reporting
        the fault to others does not replace that. Afterwards you tell him that you mean to go on, and wait for
        consent, since he may have arranged something meanwhile (Ril 408.2571, 3 and 5 (2)). If you could not report
        the stop, you do so as you go on, and drive on sight until then.
