package record

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const (
	// format is the newest form of a packed run.
	format = 1
	// mostUnpacked is room for a 10 MB scenario and a day of driving.
	mostUnpacked = 128 << 20
	longestID    = 64
)

// ErrTooNew is the error for data from a later version of the program.
var ErrTooNew = errors.New("written by a newer version")

type packed struct {
	Format int             `json:"format"`
	Run    json.RawMessage `json:"run"`
}

// Pack gives the run as gzipped JSON.
func (r *Run) Pack() ([]byte, error) {
	run, err := json.Marshal(r)
	if err != nil {
		return nil, err
	}
	var buffer bytes.Buffer
	zipper := gzip.NewWriter(&buffer)
	err = errors.Join(json.NewEncoder(zipper).Encode(packed{format, run}), zipper.Close())
	return buffer.Bytes(), err
}

// Unpack reads what [Run.Pack] gave. The data may come from anywhere.
func Unpack(data []byte) (*Run, error) { return UnpackBelow(mostUnpacked, data) }

// UnpackBelow is [Unpack] for a run that must unpack to fewer than so many bytes.
func UnpackBelow(limit int64, data []byte) (*Run, error) {
	unzipper, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	plain, err := io.ReadAll(io.LimitReader(unzipper, limit))
	if err != nil {
		return nil, err
	}
	if int64(len(plain)) == limit {
		return nil, errors.New("the run is too large")
	}
	var p packed
	if err := json.Unmarshal(plain, &p); err != nil {
		return nil, err
	}
	if p.Format > format {
		return nil, fmt.Errorf("run in format %d: %w", p.Format, ErrTooNew)
	}
	r := &Run{}
	if err := json.Unmarshal(p.Run, r); err != nil {
		return nil, err
	}
	if !r.whole() {
		return nil, errors.New("the run is incomplete")
	}
	return r, nil
}

func (r *Run) whole() bool {
	unknownLight := func(s lessons.Sample) bool { return slices.Max(s.Lamps[:]) > panel.FlashInverse }
	unknownLamp := func(i lessons.Intervention) bool { return int(i.Lamp) >= len(panel.Lamps{}) }
	return r.ID != "" && len(r.ID) <= longestID && r.Score >= 0 && r.Score <= assess.FullScore && (r.Mode == Practice || r.Mode == Exam) &&
		len(r.Trace) > 0 && !slices.ContainsFunc(r.Trace, unknownLight) && !slices.ContainsFunc(r.Interventions, unknownLamp)
}
