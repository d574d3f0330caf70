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
          allow: [bogenschnell/engine, bogenschnell/assets, bogenschnell/audio]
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
          files: ["${base-path}/internal/classroom/*/**", "!${base-path}/internal/classroom/{host,seat,robot,erase}/**"]
          deny: [{pkg: bogenschnell/internal/classroom/host}, {pkg: bogenschnell/internal/classroom/seat}, {pkg: bogenschnell/internal/classroom/robot}]
        # An area, or any new package beside them, may import no area. Only wiring and uitest know them.
        app-areas:
          list-mode: lax
          files: ["**/app/internal/**", "!**/app/internal/wiring/**", "!**/app/internal/uitest/**", "!$test"]
          deny: [{pkg: bogenschnell/app, desc: "areas never import each other; add a route in wiring"}]
          allow:
            - bogenschnell/app/internal/cabrun
            - bogenschnell/app/internal/callpage
            - bogenschnell/app/internal/catalogue
            - bogenschnell/app/internal/chart
            - bogenschnell/app/internal/examdialog
            - bogenschnell/app/internal/help
            - bogenschnell/app/internal/kit
            - bogenschnell/app/internal/osmpicker
            - bogenschnell/app/internal/parts
            - bogenschnell/app/internal/picker
            - bogenschnell/app/internal/shell
        app-shell:
          list-mode: lax
          files: ["**/app/internal/shell/**", "**/app/internal/cabrun/**", "**/app/internal/kit/**", "**/app/internal/chart/**", "!$test"]
          deny: [{pkg: bogenschnell/app}]
          allow:
            - bogenschnell/app/internal/kit
        app-driving:
          list-mode: lax
          files: ["**/app/internal/driving/**", "!$test"]
          deny:
            - {pkg: bogenschnell/internal/classroom, desc: driving does not know who is watching}
            - {pkg: bogenschnell/internal/desk/, desc: driving does not know who is watching}
            - {pkg: bogenschnell/internal/draft, desc: driving does not know who is watching}
            - {pkg: bogenschnell/internal/live, desc: driving does not know who is watching}
            - {pkg: bogenschnell/internal/study, desc: driving does not know who is watching}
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
