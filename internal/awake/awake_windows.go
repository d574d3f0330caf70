package awake

import (
	"context"

	"golang.org/x/sys/windows"
)

var setThreadExecutionState = windows.NewLazySystemDLL("kernel32.dll").NewProc("SetThreadExecutionState")

func keep(ctx context.Context, _ string) {
	holdExecutionState(ctx, func(state executionState) {
		if setThreadExecutionState.Find() == nil {
			_, _, _ = setThreadExecutionState.Call(uintptr(state)) // a refusal leaves the computer as it was
		}
	})
}
