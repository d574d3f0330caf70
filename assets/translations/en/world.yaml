weather.light: Time of day
weather.day: Day
weather.dusk: Dusk
weather.night: Night
weather.visibility: Visibility
weather.clear: Clear air
weather.haze: Haze, ${metres} m
weather.fog: Fog, ${metres} m
weather.rain: Rain
weather.rain.no: "No"
weather.rain.yes: "Yes"
state.weather: Weather
briefing.weather: "Weather at the start: ${weather}"
picker.group.weather: Weather and time of day
picker.about.day: In daylight, boards can be made out as far as light signals.
picker.about.dusk: Light signals still show from afar, unlit boards later.
picker.about.night: Unlit boards show only in the headlights.
picker.about.clear-air: Fog and haze lift.
picker.about.fog: The visibility drops. A light signal can always be made out for at least 7 s.

problem.no-such-weather: There is no such time of day or visibility.
problem.platform-on-track: The second track of this line lies on the left. The platform can only be “right”.
problem.points-not-two: “${key}” needs two kilometres, those of the first and the last points, such as [7.5, 8.1].
problem.points-at-halt: A Haltepunkt has no points. Leave out “${key}” or “halt”.
problem.points-at-platform: The points must lie before and behind the platform, that is outside km ${from} to km ${to}.
problem.in-station: This entry reaches into the platform or the points of “${station}”.
problem.structure-too-short: A structure must end at least ${shortest} m after it begins, in the direction of travel, but ends at km ${value}.
problem.structure-overlaps: km ${value} lies within the structure before it, which reaches km ${previous}.
problem.crossing-too-fast: The line allows ${speed} km/h at km ${value}. Level crossings exist only up to ${most} km/h (EBO § 11 (2)).
problem.crossing-not-level: There is a cutting, an embankment, a bridge or a tunnel at km ${value}. A level crossing needs level ground.
