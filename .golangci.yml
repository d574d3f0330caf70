version: "2"
run:
  timeout: 15m
linters:
  default: standard
  enable: [depguard, errorlint, forbidigo, gocritic, gocyclo, misspell, nilerr, revive, unconvert, unparam, usetesting]
  settings:
    errcheck:
      exclude-functions: [fmt.Fprintln, fmt.Fprintf, (*os.File).Close]
    gocyclo:
      min-complexity: 22
    forbidigo:
      forbid:
        - pattern: ^any$
          msg: use a precise type
        - pattern: ^time\.(Now|Since|Sleep|After)$
          msg: time is an input to the engine and the lessons
    # The arrows of docs/architecture.md.
    depguard:
      rules:
        engine:
          list-mode: strict
          files: ["**/engine/**", "!$test"]
          allow: [cmp, math$, slices, sort, time, bogenschnell/engine]
        assets:
          list-mode: lax
          files: ["**/assets/**", "!$test"]
          deny: [{pkg: bogenschnell/}]
          allow: [bogenschnell/assets]
        lessons:
          list-mode: lax
          files: ["**/lessons/**", "!$test"]
          deny: [{pkg: bogenschnell/}, {pkg: fyne.io}]
          allow: [bogenschnell/engine, bogenschnell/assets, bogenschnell/lessons, bogenschnell/internal/yamlfile]
        referee:
          list-mode: strict
          files: ["**/lessons/internal/referee/**", "!$test"]
          allow: [$gostd, bogenschnell/engine]
        cab:
          list-mode: lax
          files: ["**/cab/**", "!$test"]
          deny: [{pkg: bogenschnell/}]
          allow: [bogenschnell/engine, bogenschnell/assets, bogenschnell/cab]
        audio:
          list-mode: lax
          files: ["**/audio/**", "!$test"]
          deny: [{pkg: bogenschnell/}, {pkg: fyne.io}]
          allow: [bogenschnell/engine, bogenschnell/assets]
        internal:
          list-mode: lax
          files: ["${base-path}/internal/**"]
          deny: [{pkg: bogenschnell/app}, {pkg: bogenschnell/cab}]
        classroom-host:
          list-mode: lax
          files: ["${base-path}/internal/classroom/host/**"]
          deny: [{pkg: bogenschnell/internal/classroom/seat}, {pkg: bogenschnell/internal/classroom/robot}]
        classroom-seat:
          list-mode: lax
          files: ["${base-path}/internal/classroom/{seat,robot}/**"]
          deny: [{pkg: bogenschnell/internal/classroom/host}, {pkg: bogenschnell/internal/classroom/export}]
        classroom-shared:
          list-mode: lax
          files: ["${base-path}/internal/classroom/*/**", "!${base-path}/internal/classroom/{host,seat,robot}/**"]
          deny: [{pkg: bogenschnell/internal/classroom/host}, {pkg: bogenschnell/internal/classroom/seat}, {pkg: bogenschnell/internal/classroom/robot}]
  exclusions:
    rules:
      - linters: [forbidigo]
        text: time is an input
        path-except: ^(engine|lessons)/
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
