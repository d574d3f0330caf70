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
groups.tab.homework: Hausaufgaben
homework.open.title: Hausaufgabe oder Szenario öffnen
homework.set: Hausaufgabe stellen
homework.none: Noch keine Hausaufgabe
homework.steps: "Sie wählen Aufgaben oder eine Prüfung und einen Termin, und schicken allen dieselbe Datei. Die Teilnehmer öffnen sie in Bogenschnell, fahren, und schicken eine Datei zurück. Ziehen Sie diese Dateien in das Fenster, gern alle auf einmal: Ihr Rechner bewertet jede Fahrt neu und trägt sie in die Tabelle ein."
homework.card: haben „${title}“ abgegeben
homework.card.drop: Dateien zum Einlesen hierher ziehen
homework.tasks: "Aufgaben: ${count}"
homework.take-in: Abgaben einlesen …
homework.take-in.title: Abgaben einlesen
homework.take-in.folder: In diesem Ordner liegen ${count} Abgaben. Was schon eingelesen ist, zählt nicht doppelt.
homework.take-in.all: Alle einlesen
homework.take-in.one: Nur diese
homework.taken-in: "Eingelesene Dateien: ${taken} von ${files}."
homework.receipt: "✓ ${name}, „${title}“. Neue Fahrten: ${added}."
homework.receipt.known: "✓ ${name}, „${title}“: war schon eingelesen."
homework.receipt.empty: "! ${name}, „${title}“: Die Datei enthält keine Fahrt."
homework.receipt.marked: "Davon mit Vermerk: ${count}."
homework.receipt.new: Neu in der Gruppe; eine zweite Schreibweise führen Sie unter „Teilnehmer“ zusammen.
homework.save-again: Datei erneut speichern …
homework.details: Aufgaben und Termin …
homework.missing: noch nicht abgegeben
homework.late: verspätet
homework.marked: mit Vermerk
homework.nothing-from: Zu „${title}“ ist noch nichts eingelesen.
homework.postpone: Termin ändern …
homework.postponed: Der Termin ist geändert. Die Teilnehmer sehen ihn, wenn Sie die Datei erneut speichern und verschicken; ihre Fahrten bleiben erhalten.
homework.delete: Löschen …
homework.delete.title: Hausaufgabe löschen?
homework.delete.question: Eingelesene Fahrten bleiben in der Tabelle. Weitere Abgaben lassen sich danach nicht mehr einlesen.
homework.numbered: Woche ${number}
homework.title: Titel, den die Teilnehmer sehen
homework.due: Fällig am
homework.due.past: Der Termin liegt in der Vergangenheit.
homework.what: Einzelne Aufgaben oder eine Prüfung
homework.add: Lektionen oder Szenarien …
homework.add.missing: Offene Fälle des Plans
homework.add.missing.none: Der Plan hat keine Lektion, die noch jemand zeigen muss. Eine Überwachungsfahrt stellen Sie als Prüfung nach Maß.
homework.other-vehicle: "anderes Fahrzeug: zählt nicht für den Plan"
homework.no-hints: Ohne Titel und Hinweise, beliebig oft. Eine bestandene Fahrt zählt für den Plan.
homework.hints: Mit Auftrag und Hinweisen, beliebig oft. Eine bestandene Fahrt gilt als „nur geübt“.
homework.no-tasks: Wählen Sie mindestens eine Aufgabe oder eine Prüfung.
homework.save: Datei speichern …
homework.save.title: Hausaufgabe speichern
homework.saved: Schicken Sie allen Teilnehmern die Datei ${file}. Sie ziehen sie in das Fenster von Bogenschnell oder wählen dort „Datei öffnen“. Außer den Aufgaben enthält sie die Namen der Gruppe.
homework.due.outside: Der Termin liegt außerhalb des Zeitraums der Gruppe (${from} bis ${to}). Nur Fahrten darin zählen für den Plan. Den Zeitraum ändern Sie unter „Plan“.
