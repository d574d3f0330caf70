//go:build !linux && !windows

package awake

import "context"

func keep(ctx context.Context, _ string) { <-ctx.Done() }
