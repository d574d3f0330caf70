cli.root: Bogenschnell trains the GNT after Ril 483.0301. Without a command it opens the window.
cli.usage: "Usage:"
cli.commands: "Commands:"
cli.options: "Options:"
cli.scenario: SCENARIO
cli.scenario.more: "SCENARIO is the id of a lesson, a scenario file, “exam” or “check-ride”: the exam run or the\ncheck ride that --seed draws for --vehicle and --edition. A file of that name is reached as ./exam."
cli.no-exam: "Class ${class} has no exam run under the edition ${edition}. Possible is: ${choices}."
cli.files: FILE...
cli.open: Drive a lesson, scenario file or exam in the window
cli.lessons: List the lessons
cli.lessons.head: "Id\tTitle\tClasses"
cli.run: Have it driven without a window, and print the debrief
cli.drive: Drive from another program, with lines of JSON
cli.check: Check lines and scenarios
cli.check.fine: "${file}: fine"
cli.flag.help: show this help
cli.flag.lang: "`LANGUAGE`: de or en"
cli.flag.data: "`FOLDER` for all stored data"
cli.flag.vehicle: "`CLASS`, such as 612 or 411"
cli.flag.edition: "`EDITION` of Ril 483.0301: 2025 or 2014"
cli.flag.seed: "`NUMBER` that picks the places of the faults, or draws the exam"
cli.flag.driver: "`DRIVER`: model follows the rules (the default), idle does nothing"
cli.flag.json: print JSON
cli.unknown-command: There is no command “${name}”. “bogenschnell --help” lists the commands.
cli.unknown-flag: There is no option “${name}” here. --help lists the options.
cli.flag-needs-value: The option --${name} needs a value.
cli.flag-invalid: “${value}” is not a valid value for --${name}.
cli.flag-choices: "“${value}” is not a valid value for --${name}. Possible are: ${choices}."
cli.arguments: "Wrong number of arguments. Usage: ${usage}"

protocol.not-json: The line is not a JSON object.
protocol.too-long: The line is longer than 64 KiB.
protocol.not-object: "${key} needs a JSON object."
protocol.unknown-key: "Unknown key ${key}. Possible are: ${choices}."
protocol.missing-key: "${key} is missing."
protocol.not-number: "${key} needs a number from ${lowest} to ${highest}."
protocol.not-bool: "${key} needs true or false."
protocol.not-choice: "${key} needs one of these values: ${choices}."
protocol.key-does-not-fit: "${key} does not fit this event."
cli.lesson: LESSON
cli.copy: Print a lesson's file, as a start for your own
cli.flag.output: write to this new `FILE`
cli.no-lesson: There is no lesson “${name}”. “bogenschnell lessons” lists the lessons.
cli.file-exists: "${file}: The file exists already. It is left as it is."
cli.file-unwritable: "${file}: The file cannot be written (${detail})."
