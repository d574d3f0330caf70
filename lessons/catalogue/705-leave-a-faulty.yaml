format: 1
title:
  de: >-
    Ins Ausland: DP „A“ gestört
  en: >-
    Leaving: DP “A” is faulty
summary:
  de: Zwangsbremsung an der Ankündigung, danach eine Transition ohne Vorwarnung.
  en: A forced braking at the announcement, and then a transition without warning.
chapter: leaving
skill: border
covers: [T-3.2.1.1]
vehicle: 189
vehicles: [189, tgv]
train: "9554"
line: grenztal-west
light: dusk
start: {km: 13.0, speed: 97}
end: {km: 16.6}
events:
  - {time: 0, fault: announcing-faulty}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf F ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to F ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Bei km 14,2 kommt statt der Ankündigung eine Zwangsbremsung. Lösen Sie im Stillstand ({release}) und melden
        Sie der Betriebszentrale die Zwangsbremsung durch Balise mit dem Kilometer ({report}).
      en: >-
        At km 14.2 a forced braking comes instead of the announcement. Release it at standstill ({release}), and
        report the forced braking by a balise to the Betriebszentrale, with the kilometre ({report}).
  - text:
      de: DP „TR“ schaltet dann ohne Ankündigung um; quittieren Sie binnen 5 s ({acknowledge}).
      en: DP “TR” then switches over unannounced; acknowledge within 5 s ({acknowledge}).
  - text:
      de: >-
        Fahren Sie mit knapp 100 km/h auf die Grenze zu. Wer der Störung mit weniger als der halben Geschwindigkeit
        begegnet, besteht nicht.
      en: >-
        Approach the border at just under 100 km/h. If you meet the fault at less than half that speed, you do not
        pass.

hints:
  - when: {until: fault, km: [13.0, 14.7]}
    text:
      de: Halten Sie knapp 100 km/h. Behalten Sie das Display und die Leuchtmelder „B“ und „85“ im Blick.
      en: Keep just under 100 km/h, and watch the display and the lamps “B” and “85”.

explanation:
  - text:
      de: >-
        Eine Balise, die sich nicht lesen lässt, hält den Zug an (3.2.1.1). Schalten Sie hier nicht von Hand um: Sie
        stehen noch vor der Grenze, und das bisherige System muss wirksam bleiben.
      en: >-
        A balise that cannot be read stops the train (3.2.1.1). Do not switch over by hand here: you are still short
        of the border, and the present system has to stay active.
