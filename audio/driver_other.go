//go:build !linux

package audio

func muteDriverMessages() {}
