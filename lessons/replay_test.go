package lessons_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/lessons"
)

func throughJSON(t rapid.TB, r lessons.Recording) (back lessons.Recording) {
	data, err := json.Marshal(r)
	if err == nil {
		err = json.Unmarshal(data, &back)
	}
	if err != nil {
		t.Fatal(err)
	}
	return back
}

func same(a, b *lessons.Run) bool {
	return reflect.DeepEqual(a.Snapshot(), b.Snapshot()) && reflect.DeepEqual(a.Result(), b.Result()) && reflect.DeepEqual(a.Trace(), b.Trace())
}

func TestAnyRunIsPlayedAgainExactly(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		s := open(t, write(t, randomScenario(r, "auto")))
		moves := rapid.SliceOfN(rapid.Custom(func(r *rapid.T) move { return randomMove(r, &s.Setup) }), 1, 12).Draw(r, "moves")
		run, controls := wildRun(r, s, moves)
		run.Plan(engine.Injection{Rail: engine.WetRail}, run.Snapshot().Position+1)
		run.HoldSpeed(50)
		for range 50 {
			run.Step(controls)
		}
		recording := throughJSON(r, run.Recording())
		if !same(run, lessons.NewReplay(s, recording).Seek(recording.Duration())) {
			r.Fatal("the replay differs")
		}
	})
}

func TestEveryLessonIsPlayedAgainFromItsFilesAndRecording(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range catalogue {
		run := lessons.NewRun(s, 5)
		run.Finish(run.ModelDriver())
		again, err := s.Files().Open()
		if err != nil {
			t.Fatal(err)
		}
		if !same(run, lessons.NewReplay(again, throughJSON(t, run.Recording())).Seek(time.Hour)) {
			t.Errorf("%s: the replay differs", s.ID)
		}
	}
}

func TestAReplayGoesBackAndForthAndCanBeDrivenOn(t *testing.T) {
	s := open(t, "transmission")
	whole, half := lessons.NewRun(s, 3), lessons.NewRun(s, 3)
	whole.Finish(whole.ModelDriver())
	model := half.ModelDriver()
	for half.Snapshot().Time < 90*time.Second {
		half.StepWith(model)
	}
	replay := lessons.NewReplay(s, whole.Recording())
	replay.Seek(150 * time.Second)
	replay.Seek(10 * time.Second)
	rewound := replay.Seek(90 * time.Second)
	if !same(half, rewound) {
		t.Fatal("it does not stand where the run stood after 90 s")
	}
	if rewound.Finish(model); !same(whole, rewound) || !same(whole, rewound.Rewound(time.Hour)) {
		t.Error("driven on, it differs from the whole run")
	}
}

func TestFilesOutlastTheirLineFileAndNeverReadTheDisk(t *testing.T) {
	path := write(t, "format: 1\nvehicle: 612\nline: own.yaml\n")
	linePath := filepath.Join(filepath.Dir(path), "own.yaml")
	if err := os.WriteFile(linePath, []byte("from_km: 0\nto_km: 3\nspeeds: [{km: 0, rs: 80}]\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	files := open(t, path).Files()
	if _, err := (lessons.Files{Name: path, Scenario: files.Scenario}).Open(); err == nil {
		t.Error("it read the line from the disk")
	}
	if err := os.Remove(linePath); err != nil {
		t.Fatal(err)
	}
	if s, err := files.Open(); err != nil || s.Setup.End != 3000 {
		t.Errorf("got %v", err)
	}
}

func TestImpossibleRecordingsAreRefused(t *testing.T) {
	for _, inputs := range []string{
		`"steps": -1`, `"steps": 9, "levers": [{"step": 0, "power": 2}]`, `"steps": 9, "levers": [{"step": 5}, {"step": 4}]`,
		`"steps": 9, "desk": [{"step": 0, "controls": {"Direction": "X"}}]`, `"steps": 9, "deeds": [{"step": 10, "free_speed": true}]`,
		`"steps": 9, "deeds": [{"inject": {"Fault": "lamp-dark", "Lamp": 200}}]`, `"steps": 9, "deeds": [{"withdraw": {}}]`,
	} {
		var r lessons.Recording
		if err := json.Unmarshal([]byte("{"+inputs+"}"), &r); err == nil || !strings.Contains(err.Error(), "impossible") {
			t.Errorf("%s: %v", inputs, err)
		}
	}
}
