# Out of Germany: DP "A" at km 4.2, DP "TR" at km 5.0, an offset of 250 m.
format: 1
from_km: 0
to_km: 12
speeds: [{km: 0, rs: 120}]
magnets: [{km: 6.5, hz: 2000}]
border: {km: 5, into: abroad}
