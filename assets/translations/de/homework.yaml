homework.error.damaged: "${file} ist beschädigt oder keine Datei einer Hausaufgabe. Lassen Sie sie sich noch einmal schicken."
homework.error.task: "${file}: Eine der Aufgaben lässt sich mit dieser Version nicht öffnen. Sie brauchen dieselbe Version wie Ihr Ausbilder."
homework.error.not-homework: "${file} ist eine Abgabe für den Ausbilder, keine Hausaufgabe."
homework.error.not-handin: "${file} ist die Hausaufgabe selbst. Die Datei für den Ausbilder entsteht mit „Abgeben“."
homework.error.unknown: "${file} gehört zur Hausaufgabe „${title}“, die auf diesem Rechner nicht gestellt oder schon gelöscht wurde. Einlesen kann sie, wer die Gruppe führt."
homework.named: "Hausaufgabe: ${title}"
homework.due-on: Fällig am ${date}
homework.state.saved: Abgabe gespeichert
homework.state.overdue: überfällig
homework.state.hand-in: jetzt abgeben
homework.debrief: Auswertung
homework.drive: Fahren
homework.drive.again: Nochmal
homework.once: Diese Fahrt haben Sie nur einmal.
homework.how: Sie dürfen jede Aufgabe wiederholen. Es zählt die beste Fahrt; Ihr Ausbilder sieht alle.
homework.how.exam: Jede Fahrt haben Sie nur einmal. Wer abbricht, hat sie nicht bestanden; ein Neubeginn nach dem Schließen des Fensters wird vermerkt.
homework.hand-in: Abgeben …
homework.hand-in.title: Abgabe speichern
homework.hand-in.about: Das speichert eine Datei, die Sie Ihrem Ausbilder schicken. Sie enthält Ihren Namen und Ihre Fahrten zu dieser Hausaufgabe, sonst nichts.
homework.hand-in.not-yet: Abgeben können Sie, sobald Sie eine Aufgabe gefahren haben.
homework.hand-in.saved: "Gefahrene Aufgaben: ${driven} von ${tasks}. Schicken Sie nun diese Datei Ihrem Ausbilder: ${file}"
homework.who: Unter welchem Namen kennt Sie Ihr Ausbilder?
homework.who.other: Ich stehe nicht auf der Liste
homework.who.other.about: Sie geben Ihren Namen ein und werden in die Gruppe aufgenommen.
homework.put-away: Entfernen …
homework.put-away.title: Hausaufgabe entfernen?
homework.put-away.question: Sie verschwindet von Ihrer Startseite. Ihre Fahrten bleiben gespeichert, und wenn Sie die Datei wieder öffnen, machen Sie weiter, wo Sie waren.
