problem.not-clearable: Die Funkstörung ${fault} lässt sich nicht aufheben; sie wird im Gespräch geklärt.
problem.after-nothing: „after“ nennt „${value}“, doch kein Ereignis weiter oben hat eine „id“.
problem.id-twice: Die id „${value}“ hat schon ein anderes Ereignis.
problem.no-speed-between: „speed_below“ muss höher sein als „speed_above“.
problem.not-span: „${key}“ braucht eine Zahl von Sekunden oder zwei, etwa [20, 60].
