// Package e2e tests the real binary in a real window, on a virtual screen and
// sound card, with real key presses.
package e2e
