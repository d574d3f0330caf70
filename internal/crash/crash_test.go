package crash

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"bogenschnell/internal/version"
)

const watchedVariable = "WATCHED_FOLDER"

// TestMain lets the test binary play a program that is told on its input how to end.
func TestMain(m *testing.M) {
	folder := os.Getenv(watchedVariable)
	if folder == "" {
		os.Exit(m.Run())
	}
	play(folder)
}

func play(folder string) {
	stop := Watch(folder)
	defer stop()
	fmt.Println("watching")
	var ending string
	_, _ = fmt.Scanln(&ending)
	switch ending {
	case "panic":
		panic("entgleist")
	case "goroutine":
		go func() { panic("entgleist") }()
		time.Sleep(time.Hour)
	case "fatal":
		new(sync.Mutex).Unlock()
	case "overflow":
		debug.SetMaxStack(1 << 20)
		fmt.Println(descend())
	case "stopped":
		stop()
		panic("entgleist")
	case "exit":
		os.Exit(1) //nolint:gocritic // it is meant to skip stop
	}
}

func descend() int { return descend() + 1 } //nolint:staticcheck // it is meant to overflow

type program struct {
	*exec.Cmd
	input    io.Writer
	messages bytes.Buffer
}

func start(t *testing.T, folder string) *program {
	p := &program{Cmd: exec.CommandContext(t.Context(), os.Args[0])}
	p.Env, p.Stderr = append(os.Environ(), watchedVariable+"="+folder), &p.messages
	p.input, _ = p.StdinPipe()
	output, _ := p.StdoutPipe()
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	if _, err := bufio.NewReader(output).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	return p
}

// end gives the exit code. It waits for the monitor too, which shares the program's standard error.
func (p *program) end(how string) int {
	if how == "kill" {
		_ = p.Process.Kill()
	} else {
		fmt.Fprintln(p.input, how)
	}
	_ = p.Wait()
	return p.ProcessState.ExitCode()
}

func TestEachKindOfCrashIsLoggedAndPointedToOnce(t *testing.T) {
	for ending, want := range map[string]string{
		"panic":     "panic: entgleist",
		"goroutine": "panic: entgleist",
		"fatal":     "sync.(*Mutex).Unlock",
		"overflow":  "crash.descend",
	} {
		t.Run(ending, func(t *testing.T) {
			folder := filepath.Join(t.TempDir(), "Übung [1]", "neu")
			p := start(t, folder)
			if code := p.end(ending); code != 2 || !strings.Contains(p.messages.String(), want) {
				t.Errorf("exit code %d, and the terminal shows: %s", code, &p.messages)
			}
			paths := Unseen(folder)
			if len(paths) != 1 {
				t.Fatalf("unseen: %q", paths)
			}
			if again := Unseen(folder); len(again) > 0 {
				t.Errorf("pointed to twice: %q", again)
			}
			log, _ := os.ReadFile(paths[0])
			for _, part := range []string{want, "crash_test.go", "Bogenschnell " + version.Number, runtime.GOOS + "/" + runtime.GOARCH} {
				if !bytes.Contains(log, []byte(part)) {
					t.Errorf("%q is not in the log:\n%s", part, log)
				}
			}
		})
	}
}

func TestNothingIsLeftWithoutAWatchedCrash(t *testing.T) {
	for _, ending := range []string{"return", "exit", "kill", "stopped"} {
		folder := t.TempDir()
		start(t, folder).end(ending)
		if left, err := os.ReadDir(folder); err != nil || len(left) > 0 {
			t.Errorf("%s leaves %v, %v", ending, left, err)
		}
	}
}

func TestRunningCopiesLeaveEachOtherAlone(t *testing.T) {
	folder := t.TempDir()
	first, second, third := start(t, folder), start(t, folder), start(t, folder)
	second.end("return")
	if paths := Unseen(folder); len(paths) > 0 {
		t.Errorf("a running copy is taken for crashed: %q", paths)
	}
	first.end("panic")
	third.end("panic")
	if paths := Unseen(folder); len(paths) != 2 {
		t.Errorf("two crashes leave %q", paths)
	}
}

func TestAnUnwritableFolderChangesNothing(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	folder := filepath.Join(file, "data") // not even root can make it
	if p := start(t, folder); p.end("return") != 0 || p.messages.Len() > 0 {
		t.Errorf("a clean run ends with %v: %s", p.ProcessState, &p.messages)
	}
	if p := start(t, folder); p.end("panic") != 2 || strings.Count(p.messages.String(), "panic:") != 1 {
		t.Errorf("a crash ends with %v: %s", p.ProcessState, &p.messages)
	}
	if paths := Unseen(folder); len(paths) > 0 {
		t.Errorf("unseen: %q", paths)
	}
}

func TestTheTenLatestLogsAreKeptEvenIfTheClockGoesBack(t *testing.T) {
	folder := t.TempDir()
	var saved []string
	for _, day := range []int{11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 1} {
		path, err := save(folder, []byte("goroutine 1"), time.Date(2026, 5, day, 0, 0, 0, 0, time.UTC))
		if err != nil {
			t.Fatal(err)
		}
		saved = append(saved, path)
	}
	if got, want := Unseen(folder), slices.Concat(saved[11:], saved[2:11]); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if files, _ := os.ReadDir(filepath.Join(folder, "crashes")); len(files) != 10 {
		t.Errorf("the folder holds %v", files)
	}
}

func TestATraceIsCutButReadToItsEnd(t *testing.T) {
	pipe := strings.NewReader(strings.Repeat("goroutine 7 [select]:\n", 100_000))
	if trace := readTrace(pipe); len(trace) != 1<<20 || pipe.Len() > 0 {
		t.Errorf("%d bytes are kept, and %d unread", len(trace), pipe.Len())
	}
}

func TestADriversChatterIsNoCrash(t *testing.T) {
	if trace := readTrace(strings.NewReader("MESA: warning: no shader cache\n")); trace != nil {
		t.Errorf("got %q", trace)
	}
}
