// Package awake keeps the computer from falling asleep for want of input.
package awake

import "context"

// Keep holds the computer and its screen awake, and returns when the context ends. The system may show the
// reason to the user. Closing the lid still works. Where the system offers no way or refuses, Keep only waits.
func Keep(ctx context.Context, reason string) { keep(ctx, reason) }
