package record_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"testing"
	"time"

	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func seedRun(f *testing.F) []byte {
	s, err := lessons.Parse("short.yaml", []byte("{format: 1, vehicle: 612, line: heide, start: {speed: 60}, end: {km: 40.02}}"), lessons.Variant{})
	if err != nil {
		f.Fatal(err)
	}
	run := lessons.NewRun(s, 1)
	run.Finish(run.ModelDriver())
	r := record.Of(run, "Anna", record.Practice)
	r.Files.Line = []byte("{from_km: 40, to_km: 41, speeds: [{km: 40, rs: 80}]}")
	packed, packErr := r.Pack()
	unzipped, err := gzip.NewReader(bytes.NewReader(packed))
	if err := errors.Join(packErr, err); err != nil {
		f.Fatal(err)
	}
	plain, err := io.ReadAll(unzipped)
	if err != nil {
		f.Fatal(err)
	}
	return plain
}

// FuzzRun asks that a run from someone else's export is refused, or can be shown and stored.
func FuzzRun(f *testing.F) {
	f.Add(seedRun(f))
	f.Add([]byte(`{"format": 1, "run": {"id": "x", "trace": [{}]}}`))
	f.Fuzz(func(t *testing.T, plain []byte) {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		if _, err := w.Write(plain); errors.Join(err, w.Close()) != nil {
			t.Fatal(err)
		}
		r, err := record.Unpack(packed.Bytes())
		if err != nil {
			return
		}
		if _, err := r.Pack(); err != nil || r.Result().Score != r.Score {
			t.Errorf("it was read, but has another score or cannot be stored: %v", err)
		}
		if s, err := r.Files.Open(); err == nil && r.Duration < time.Minute {
			r.Playback(s).At(r.Reached(s.Setup.End))
		}
	})
}
