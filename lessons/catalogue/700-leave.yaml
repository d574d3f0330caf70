format: 1
title:
  de: >-
    Ins Ausland: Transition im Regelfall
  en: >-
    Leaving: the normal transition
summary:
  de: Ankündigung lesen, quittieren und den Wechsel an den Leuchtmeldern verfolgen.
  en: Read the announcement, acknowledge, and follow the change on the lamps.
chapter: leaving
skill: border
covers: [T-3.1]
vehicle: 189
vehicles: [189, tgv]
train: "9552"
line: grenztal-west
start: {km: 13.0, speed: 97}
end: {km: 16.6}

briefing:
  - text:
      de: >-
        Sie fahren über die Grenze ins Nachbarnetz. Die Balisengruppe DP „A“ bei km 14,2 kündigt den Wechsel der
        Zugbeeinflussung im Display an, DP „TR“ bei km 15,0 führt ihn aus.
      en: >-
        You are crossing into the neighbouring network. The balise group DP “A” at km 14.2 announces the change of
        train protection on the display, and DP “TR” at km 15.0 carries it out.
  - text:
      de: >-
        Hier ist eine Vorquittierung programmiert: Quittieren Sie ({acknowledge}), sobald das Display dazu auffordert.
        Prüfen Sie dann bei km 15,0: „B“ und „85“ erlöschen.
      en: >-
        An acknowledgement in advance is programmed here: acknowledge ({acknowledge}) as soon as the display asks.
        Then check at km 15.0 that “B” and “85” go dark.
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.

goals:
  - when: {while: foreign-system}
    text:
      de: Zum System des Fremdnetzes wechseln
      en: Change to the foreign network’s system

hints:
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Das System wechselt am Ort von DP „TR“, nicht beim Quittieren. Die Quittung zeigt nur, dass Sie den Wechsel
        wahrgenommen haben. Ob er gelungen ist, sagen allein die Leuchtmelder (3.1).
      en: >-
        The system changes at the place of DP “TR”, not when you acknowledge. The acknowledgement only shows that you
        have noticed. Whether the change has worked, only the lamps can tell (3.1).
  - vehicles: [tgv]
    text:
      de: >-
        Das KVB arbeitet verdeckt und zeigt nichts an. Auch die Kohärenzprüfung, die den Länderwahlschalter mit dem
        wirksamen System vergleicht, meldet sich nur bei einem Fehler.
      en: >-
        KVB works unseen and shows nothing. The coherence check, which compares the country switch with the active
        system, speaks up only for an error too.
