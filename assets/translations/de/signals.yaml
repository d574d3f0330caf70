problem.zs3-step: "Ein Zs 3 zeigt nur volle ${step} km/h."
problem.not-clock: "Hier gehört eine Uhrzeit hin, etwa 18:38 oder 18:38:30."
problem.time-out-of-order: "Diese Zeit liegt vor der vorigen."
problem.no-station-left: "Auf dem Laufweg folgt keine weitere Betriebsstelle. Nennen Sie die Zeiten in Fahrtrichtung."
