package promises

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bogenschnell/internal/cli"
)

var releasedBinary = flag.String("record", "", "write the lists of the released binary at this absolute path to testdata")

// program runs one version of the command line, and gives what it prints.
type program func(input string, args ...string) string

// lists has, by the name of its file, the way to ask a program for each list.
var lists = map[string]func(*testing.T, program) []string{
	"lessons.txt":  lessonVariants,
	"commands.txt": commandsAndFlags,
	"drive.txt":    driveKeys,
}

func commonFlags(t *testing.T) []string { return []string{"--lang", "en", "--data", t.TempDir()} }

func today(t *testing.T) program {
	common := commonFlags(t)
	return func(input string, args ...string) string {
		var out bytes.Buffer
		cli.Main(slices.Concat(args, common), cli.Environment{In: strings.NewReader(input), Out: &out, Err: t.Output()})
		return out.String()
	}
}

func released(t *testing.T) program {
	common := commonFlags(t)
	return func(input string, args ...string) string {
		c := exec.Command(*releasedBinary, slices.Concat(args, common)...)
		c.Stdin, c.Stderr = strings.NewReader(input), t.Output()
		out, err := c.Output()
		if len(out) == 0 { // a run that is not passed is an error too
			t.Fatalf("%v printed nothing: %v", args, err)
		}
		return string(out)
	}
}

func record(t *testing.T, release program) {
	folder := filepath.Join("testdata", strings.TrimSpace(strings.TrimPrefix(release("", "--version"), "Bogenschnell")))
	if err := os.MkdirAll(folder, 0o750); err != nil {
		t.Fatal(err)
	}
	for name, ask := range lists {
		lines := slices.Compact(slices.Sorted(slices.Values(ask(t, release))))
		if err := os.WriteFile(filepath.Join(folder, name), []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestWhatAReleaseOfferedIsStillOffered(t *testing.T) {
	if *releasedBinary != "" {
		record(t, released(t))
	}
	for name, ask := range lists {
		t.Run(name, func(t *testing.T) {
			offered := ask(t, today(t))
			files, err := filepath.Glob(filepath.Join("testdata", "*", name))
			if err != nil || len(files) == 0 {
				t.Fatal("no release has this list", err)
			}
			for _, file := range files {
				promised, err := os.ReadFile(file)
				if err != nil {
					t.Fatal(err)
				}
				for line := range strings.Lines(string(promised)) {
					if line = strings.TrimSpace(line); !slices.Contains(offered, line) {
						t.Errorf("%s: %q is gone", file, line)
					}
				}
			}
		})
	}
}
