# The magnets of a signal at stop, and further on two distant signals 900 m apart. No GNT.
format: 1
from_km: 0
to_km: 10
speeds:
  - {km: 0, rs: 160}
magnets:
  - {km: 1.0, hz: 1000}
  - {km: 1.9, hz: 500}
  - {km: 2.15, hz: 2000}
  - {km: 5.0, hz: 1000}
  - {km: 5.9, hz: 1000}
