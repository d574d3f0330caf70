problem.order-incomplete: Befehl 5 braucht eine Geschwindigkeit; Befehl 5 und 6 brauchen einen Anfang und ein Ende dahinter.
problem.flaw-does-not-fit: Einen Fehler kann nur ein diktierter oder digitaler Befehl haben („by“), ein falsches Signal nur Befehl 1.
