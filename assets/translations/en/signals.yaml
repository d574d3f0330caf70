problem.zs3-step: "A Zs 3 shows only steps of ${step} km/h."
problem.not-clock: "A time of day belongs here, such as 18:38 or 18:38:30."
problem.time-out-of-order: "This time is earlier than the one before."
problem.no-station-left: "No further station follows on this run. List the times in the order of travel."
