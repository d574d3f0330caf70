format: 1
title:
  de: >-
    Nach Deutschland: Transition im Regelfall
  en: >-
    Entering: the normal transition
summary:
  de: Ankündigung lesen, quittieren und den Wechsel an den Leuchtmeldern verfolgen.
  en: Read the announcement, acknowledge, and follow the change on the lamps.
chapter: entering
skill: border
covers: [T-4.1]
vehicle: 189
vehicles: [189, tgv]
train: "9553"
line: grenztal-ost
start: {km: 17.0, speed: 97}
end: {km: 13.4}

briefing:
  - text:
      de: >-
        Sie fahren über die Grenze nach Deutschland. DP „A“ bei km 15,8 kündigt den Wechsel zur PZB im Display an, DP
        „TR“ bei km 15,0 führt ihn aus.
      en: >-
        You are entering Germany. DP “A” at km 15.8 announces the change to the PZB on the display, and DP “TR” at
        km 15.0 carries it out.
  - text:
      de: >-
        In dieser Richtung gibt es keine Vorquittierung. Die Aufforderung kommt erst mit dem Wechsel, und Sie haben 5
        s ({acknowledge}). Prüfen Sie: „B“ und „85“ leuchten auf.
      en: >-
        There is no acknowledgement in advance in this direction. The request comes only with the change, and you have
        5 s ({acknowledge}). Check that “B” and “85” light up.
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.

goals:
  - when: {unless: foreign-system}
    text:
      de: Zur PZB wechseln
      en: Change to the PZB

hints:
  - when: {until: fault, km: [17.0, 15.3]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Das System wechselt am Ort von DP „TR“, nicht beim Quittieren. Die Quittung zeigt nur, dass Sie den Wechsel
        wahrgenommen haben. Ob er gelungen ist, sagen allein die Leuchtmelder (4.1).
      en: >-
        The system changes at the place of DP “TR”, not when you acknowledge. The acknowledgement only shows that you
        have noticed. Whether the change has worked, only the lamps can tell (4.1).
  - vehicles: [tgv]
    text:
      de: >-
        Das KVB arbeitet verdeckt und zeigt nichts an. Auch die Kohärenzprüfung, die den Länderwahlschalter mit dem
        wirksamen System vergleicht, meldet sich nur bei einem Fehler.
      en: >-
        KVB works unseen and shows nothing. The coherence check, which compares the country switch with the active
        system, speaks up only for an error too.
