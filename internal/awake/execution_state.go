//go:build windows || linux

package awake

import (
	"context"
	"runtime"
)

// executionState is what a thread demands of Windows. This file is also built on Linux, so that its test runs there.
type executionState uint32

const (
	systemRequired  executionState = 0x1
	displayRequired executionState = 0x2
	continuous      executionState = 0x80000000
)

// holdExecutionState stays on one thread, since the demand belongs to the thread that made it. It asks
// for the display too: a laptop with Modern Standby stops desktop programs soon after its screen goes off.
func holdExecutionState(ctx context.Context, set func(executionState)) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	set(continuous | systemRequired | displayRequired)
	<-ctx.Done()
	set(continuous)
}
