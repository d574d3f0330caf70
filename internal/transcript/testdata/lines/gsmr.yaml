# GSM-R from km 2 to km 8.
format: 1
from_km: 0
to_km: 12
speeds: [{km: 0, rs: 80}]
radio: {from_km: 2, to_km: 8}
