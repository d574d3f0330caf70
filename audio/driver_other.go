//go:build !linux

package audio

func muteDriverMessages() {}

func defaultOutputOpens() bool { return true }
