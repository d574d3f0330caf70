sound.lost: Der Ton ist ausgefallen. Jeder Ton erscheint weiter als Untertitel. Prüfen Sie Kopfhörer oder Lautsprecher; das Programm verbindet sich von selbst wieder.
sound.lost-in-exam: Der Ton ist ausgefallen, deshalb ist die Prüfung angehalten. Warten Sie, bis er wieder da ist, oder fahren Sie mit den Untertiteln weiter.
sound.back: Der Ton ist wieder da.
sound.lost.title: Kein Ton
sound.running-noise: "Fahr- und Tastengeräusche: ${percent} %"
