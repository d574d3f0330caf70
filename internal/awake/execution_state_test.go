//go:build windows || linux

package awake

import (
	"context"
	"slices"
	"testing"
)

func TestWindowsIsAskedForSystemAndDisplayAndThenReleased(t *testing.T) {
	ctx, release := context.WithCancel(t.Context())
	defer release()
	var states []executionState
	holdExecutionState(ctx, func(state executionState) {
		states = append(states, state)
		release()
	})
	if !slices.Equal(states, []executionState{0x80000003, 0x80000000}) {
		t.Errorf("states %x", states)
	}
}
