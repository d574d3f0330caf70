store.full: "${file} lässt sich nicht schreiben, denn der Datenträger ist voll. Schaffen Sie Platz; Gespeichertes bleibt erhalten."
store.read-only: "${file} lässt sich nicht schreiben oder öffnen, denn Datei oder Ordner sind schreibgeschützt oder gesperrt. Heben Sie den Schutz auf oder wählen Sie einen anderen Ordner."
store.damaged: "${file} ist beschädigt oder keine Datenbank dieses Programms. Die Datei bleibt unverändert. Ersetzen Sie sie durch eine Sicherung oder benennen Sie sie um, um neu zu beginnen."
store.too-new: "${file} stammt aus einer neueren Version von Bogenschnell. Die Datei bleibt unverändert; öffnen Sie sie mit der neueren Version."
store.busy: "${file} wird von einem anderen Programm festgehalten. Schließen Sie es und versuchen Sie es erneut."
store.no-export: "${file} ist kein Export aus Bogenschnell oder ist beschädigt. Es wurde nichts übernommen."
store.missing: "${file}: Die Datei oder ihr Ordner fehlt."
store.other: "${file} lässt sich nicht verwenden (${detail})."

exam.title: Prüfungsfahrt
