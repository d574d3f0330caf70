# As out.yaml, with no magnet.
format: 1
from_km: 0
to_km: 12
speeds: [{km: 0, rs: 120}]
border: {km: 5, into: abroad}
