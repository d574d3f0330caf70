live.km-not-ahead: That kilometre does not lie ahead of the train. It can be km ${from} to km ${to}.
live.no-datapoint: No data point is left ahead of the train.
