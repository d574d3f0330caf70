problem.order-incomplete: Befehl 5 needs a speed; Befehl 5 and 6 need a start, and an end beyond it.
problem.flaw-does-not-fit: Only a dictated or digital order (“by”) can have an error, and only Befehl 1 a wrong signal.
