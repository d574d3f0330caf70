problem.not-clearable: The radio fault ${fault} cannot be cleared; it is settled in a call.
problem.after-nothing: “after” names “${value}”, but no event further up has an “id”.
problem.id-twice: Another event has the id “${value}” already.
problem.no-speed-between: “speed_below” must be higher than “speed_above”.
problem.not-span: “${key}” needs one number of seconds or two, such as [20, 60].
