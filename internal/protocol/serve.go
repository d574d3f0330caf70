// Package protocol is the drive protocol: one JSON object a line, both ways.
// docs/commands.md describes it.
package protocol

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"

	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// longestLine bounds the memory that a request can take.
const longestLine = 64 << 10

type errorAnswer struct {
	Error string `json:"error"`
}

type resultAnswer struct {
	Result Result `json:"result"`
}

// Serve lets another program drive a run. It gives the result if that program
// asks to finish, and nil if its input just ends. It calls over ahead of the
// result, and also if the input ends after the run has reached its end.
func Serve(run *lessons.Run, in io.Reader, out io.Writer, t *text.Translator, over func()) (*assess.Result, error) {
	reader, encoder := bufio.NewReaderSize(in, longestLine), json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	controls := run.Snapshot().Controls

	err := encoder.Encode(stateOf(run, 0, t))
	for err == nil {
		data, tooLong, readErr := readLine(reader)
		if readErr != nil {
			if run.Snapshot().Done {
				over()
			}
			return nil, ignoreEnd(readErr)
		}
		r, problem := parseRequest(data, controls, run)
		switch {
		case tooLong:
			err = encoder.Encode(errorAnswer{t.T("protocol.too-long")})
		case len(data) == 0:
		case problem != nil:
			err = encoder.Encode(errorAnswer{t.Say(*problem)})
		case r.finish:
			r.apply(run)
			over()
			result := run.Result()
			return &result, encoder.Encode(resultAnswer{ResultOf(result, t)})
		default:
			controls = r.controls
			err = encoder.Encode(stateOf(run, r.apply(run), t))
		}
	}
	return nil, err
}

func ignoreEnd(err error) error {
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// readLine skips the rest of a line that is too long. It drops a byte-order
// mark, which PowerShell puts ahead of what it pipes.
func readLine(r *bufio.Reader) (data []byte, tooLong bool, err error) {
	data, more, err := r.ReadLine()
	for tooLong = more; more && err == nil; {
		_, more, err = r.ReadLine()
	}
	if tooLong {
		return nil, true, ignoreEnd(err)
	}
	return bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\ufeff"))), false, err
}

// apply carries the request out, and gives all that sounded meanwhile.
func (r request) apply(run *lessons.Run) (sounded panel.Set[panel.Sound]) {
	if r.holdSpeed != nil {
		run.HoldSpeed(*r.holdSpeed)
	}
	if r.freeSpeed {
		run.FreeSpeed()
	}
	if r.radio.Action != "" {
		run.Radio(r.radio)
	}
	if r.call.Verb != "" {
		run.Talk(r.call)
	}
	if r.inject != nil {
		run.Inject(*r.inject)
	}
	if r.report != nil {
		run.Report(*r.report)
	}
	for i := 0; i < r.ticks && !run.Snapshot().Done; i++ {
		run.Step(r.controls)
		sounded |= run.Snapshot().Sounds
	}
	return sounded
}
