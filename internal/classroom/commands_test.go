package classroom_test

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/internal/store"
)

func folderWithScenario(t testing.TB) string {
	folder := t.TempDir()
	check(t, os.WriteFile(filepath.Join(folder, "short.yaml"), []byte(shortRun), 0o600))
	return folder
}

func joinProgram(t testing.TB, folder, data string, class event, name string, more ...string) *process {
	return program(t, folder, data, append([]string{"class", "join", class.Address, "--code", class.Code, "--name", name, "--json", "--pace", "1000"}, more...)...)
}

// wrongSecret changes the last letter of a code.
func wrongSecret(code string) string {
	if strings.HasSuffix(code, "A") {
		return code[:len(code)-1] + "B"
	}
	return code[:len(code)-1] + "A"
}

func TestProcessesJoinAndAreRefused(t *testing.T) {
	t.Parallel()
	folder := folderWithScenario(t)
	host := program(t, folder, "data", "class", "host", "--listen", "127.0.0.1:0", "--assign", "short.yaml")
	class := host.await("", "")
	sloppy := event{Address: class.Address, Code: strings.NewReplacer("-", " ", "0", "o", "1", "l").Replace(strings.ToLower(class.Code))}
	anna, ben := joinProgram(t, folder, "data", class, "Anna"), joinProgram(t, folder, "data", sloppy, "=Ben", "--driver", "idle")
	anna.exits(0, "")
	if got := host.await("result", "Anna").Result; !got.Passed || len(got.Marks) > 0 || got.Seconds != anna.await("", "").Seconds {
		t.Errorf("the host has %+v", got)
	}
	ben.exits(0, "")                                           // coasting is enough on this line
	joinProgram(t, folder, "data", class, "Anna").exits(0, "") // the same seat, with nothing left to do

	joinProgram(t, folder, "data", event{Address: class.Address, Code: wrongSecret(class.Code)}, "Anna").exits(2, "The code is wrong")
	joinProgram(t, folder, "other", class, "anna").exits(2, "already taken")
	host.do(`{"do": "lock"}`)
	joinProgram(t, folder, "other", class, "Cem").exits(2, "locked")
	host.do(`{"do": "unlock"}`)
	host.do(`{"do": "assign", "items": ["tilt"], "to": ["=Ben"], "exam": true}`)
	joinProgram(t, folder, "data", class, "=Ben", "--driver", "idle", "--pace", "1e6").exits(1, "")
	host.do(`{"do": "remove", "name": "Anna"}`)
	joinProgram(t, folder, "data", class, "Anna").exits(2, "removed")

	for request, want := range map[string]string{
		`[1]`: "JSON", `{"do": "fly"}`: "assign, start", `{"do": "start", "at": 1}`: `"at"`, `{"do": "assign", "items": 1}`: "items",
		`{"do": "inject", "fault": "rust"}`: "tilt", `{"do": "inject", "fault": "tilt", "to": ["Dora"]}`: "Dora",
		`{"do": "export", "file": "a.txt"}`: ".csv", `{"do": "take-in", "file": "short.yaml"}`: "short.yaml", strings.Repeat("x", 70_000): "64 KiB",
	} {
		if got := host.try(request); !strings.Contains(got.Error, want) {
			t.Errorf("%.40s gave %+v", request, got)
		}
	}
	host.do(`{"do": "export", "file": "class.csv", "pass_fail": true}`)
	if csv := string(must(os.ReadFile(filepath.Join(folder, "class.csv")))(t)); !strings.Contains(csv, "\r\n'=Ben;1;0;") ||
		!strings.HasSuffix(csv, "\r\nAnna;1;-;1.1 Short run: by the model driver\r\n") {
		t.Errorf("exported %q", csv)
	}
	host.do(`{"do": "export", "file": "moodle.csv", "pass_fail": true, "moodle": true}`)
	if csv := string(must(os.ReadFile(filepath.Join(folder, "moodle.csv")))(t)); !strings.Contains(csv, "\r\nAnna,100,-,") {
		t.Errorf("exported for Moodle %q", csv)
	}
	listing := program(t, folder, "data", "results", "--json")
	if listing.exits(0, ""); listing.count(`"trainee"`) != 3 || len(host.do(`{"do": "state"}`).Results) != 3 {
		t.Errorf("results %q", listing.lines)
	}
	program(t, folder, "home", "run", "short.yaml", "--trainee", "Dora").exits(0, "")
	home := must(store.Open(filepath.Join(folder, "home")))(t)
	must(home.Export(store.Person{Name: "Dora"}, filepath.Join(folder, "dora.bogenschnell")))(t)
	check(t, home.Close())
	host.do(`{"do": "take-in", "file": "dora.bogenschnell"}`)
	if got := host.await("result", "Dora").Result; !got.Passed || len(got.Marks) > 0 {
		t.Errorf("from home: %+v", got)
	}
	host.do(`{"do": "end"}`)
	host.exits(0, "")
	joinProgram(t, folder, "other", class, "Cem").exits(2, "No class answers")
}

func TestTheHostOutlivesItsInputAndResumesAfterAnInterrupt(t *testing.T) {
	if t.Parallel(); runtime.GOOS == "windows" {
		t.Skip("Windows cannot send an interrupt")
	}
	folder := folderWithScenario(t)
	hosting := []string{"class", "host", "--listen", "127.0.0.1:0", "--assign", "short.yaml"}
	host := program(t, folder, "host", hosting...)
	class := host.await("", "")
	check(t, host.input.Close())
	joinProgram(t, folder, "seat", class, "Anna").exits(0, "")
	program(t, folder, "host", hosting...).exits(2, "already running")
	check(t, host.cmd.Process.Signal(os.Interrupt))
	host.exits(0, "")

	host = program(t, folder, "host", hosting...)
	if again := host.await("", ""); again.Address != class.Address || again.Code != class.Code {
		t.Errorf("resumed as %+v", again)
	}
	if state := host.do(`{"do": "state"}`); len(state.Results) != 1 || state.Seats[0].Activity != "finished" {
		t.Errorf("resumed with %+v", state)
	}
	host.kill()
	host = program(t, folder, "host", append(hosting, "--new")...)
	if host.await("", "").Code == class.Code || len(host.do(`{"do": "state"}`).Seats) > 0 {
		t.Error("--new resumed the class")
	}
}

// The pause holds the run for as long as the test needs, so nothing here depends on the machine's speed.
func TestARunSurvivesAKilledSeatACutConnectionAndAKilledHost(t *testing.T) {
	t.Parallel()
	folder := folderWithScenario(t)
	hosting := []string{"class", "host", "--listen", "127.0.0.1:0", "--assign", "short.yaml"}
	host := program(t, folder, "host", hosting...)
	class := host.await("", "")
	relay := newRelay(t, class.Address)
	via := event{Address: relay.address, Code: class.Code}

	anna := joinProgram(t, folder, "seat", via, "Anna", "--pace", "1")
	eventually(t, "a second of driving", func() bool { s := host.do(`{"do": "state"}`).Seats; return len(s) > 0 && s[0].T > 1 })
	joinProgram(t, folder, "seat", via, "Anna").exits(2, "already taken")
	host.do(`{"do": "pause"}`)
	host.do(`{"do": "inject", "fault": "tilt"}`)
	host.await("injected", "Anna")
	anna.kill()
	host.await("disconnected", "Anna")

	anna = joinProgram(t, folder, "seat", via, "Anna")
	host.await("connected", "Anna")
	eventually(t, "the run going on", func() bool { return host.do(`{"do": "state"}`).Seats[0].Paused })
	relay.leadTo("")
	eventually(t, "the run's end without the host", func() bool {
		_, err := os.Stat(store.Path(filepath.Join(folder, "seat")))
		return err == nil && len(stored(t, filepath.Join(folder, "seat"), "Anna")) == 1
	})
	anna.kill()
	host.kill()

	anna = joinProgram(t, folder, "seat", via, "Anna")
	eventually(t, "the seat's notice", func() bool { return strings.Contains(anna.stderr(), "No connection") })
	host = program(t, folder, "host", hosting...)
	host.await("resumed", "")
	relay.leadTo(class.Address)
	anna.exits(0, "Connected to the instructor")
	got := host.await("result", "Anna").Result

	host.kill()
	host = program(t, folder, "host", hosting...)
	joinProgram(t, folder, "seat", host.await("", ""), "Anna").exits(0, "")
	db := must(store.Open(filepath.Join(folder, "host")))(t)
	defer func() { check(t, db.Close()) }()
	run, results := must(db.Run(got.ID))(t), host.do(`{"do": "state"}`).Results
	if len(results) != 1 || len(must(db.Runs("Anna"))(t)) != 1 || !got.Passed || len(got.Marks) > 0 || len(run.Interventions) != 1 || run.Interventions[0].Time < time.Second {
		t.Errorf("results %+v with %+v", results, run.Interventions)
	}
	relay.mu.Lock()
	defer relay.mu.Unlock()
	if slices.ContainsFunc([]string{"Anna", "CONNECT", "Short run", "secret"}, func(word string) bool { return strings.Contains(string(relay.seen), word) }) {
		t.Error("the wire carried plain text")
	}
}
