//go:build !windows

package audio

// outputFormat is always the usual one, since the system converts it for the device. Tests replace it.
var outputFormat = func() (format, error) { return usualFormat, nil }
