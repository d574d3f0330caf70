live.km-not-ahead: Dieser Kilometer liegt nicht vor dem Zug. Möglich ist km ${from} bis km ${to}.
live.no-datapoint: Vor dem Zug liegt kein Datenpunkt mehr.
