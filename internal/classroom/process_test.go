package classroom_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/nats-io/nats-server/v2/server"

	"bogenschnell/internal/cli"
)

const roleVariable = "BOGENSCHNELL_TEST_ROLE"

// TestMain lets the test binary stand in for the program, and for a NATS server that knows nothing of it.
func TestMain(m *testing.M) {
	switch os.Getenv(roleVariable) {
	case "bogenschnell":
		os.Exit(cli.Main(os.Args[1:], cli.Environment{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
	case "nats-server":
		fmt.Fprintln(os.Stderr, serve(os.Args[1]))
		os.Exit(1)
	}
	m.Run()
}

func serve(configuration string) error {
	options, err := server.ProcessConfigFile(configuration)
	if err != nil {
		return err
	}
	s, err := server.NewServer(options)
	if err != nil {
		return err
	}
	if s.Start(); s.ReadyForConnections(patience) {
		fmt.Printf("{\"address\": %q, \"text\": %q}\n", s.Addr(), fmt.Sprint(s.ClusterAddr()))
		s.WaitForShutdown()
	}
	return nil
}

// event is a line of JSON from a process.
type event struct {
	Address, Code, Event, Name, Do, Text, Error string

	Passed  bool
	Seconds float64
	Result  result
	Results []result
	Seats   []struct {
		Name, Activity    string
		Connected, Paused bool
		T                 float64
	}
}

type result struct {
	ID, Trainee string
	Passed      bool
	Seconds     float64
	Marks       []string
}

type process struct {
	t      testing.TB
	cmd    *exec.Cmd
	input  io.WriteCloser
	exited chan struct{}

	mu       sync.Mutex
	lines    []string
	messages strings.Builder
	answered int
}

func start(t testing.TB, role, folder string, args ...string) *process {
	p := &process{t: t, cmd: exec.Command(must(os.Executable())(t), args...), exited: make(chan struct{})}
	p.cmd.Dir, p.cmd.Env, p.cmd.Stderr = folder, append(os.Environ(), roleVariable+"="+role), p
	// A host asks the buses to keep the computer awake. These lead nowhere.
	noBus := "unix:path=" + filepath.Join(folder, "no-bus")
	p.cmd.Env = append(p.cmd.Env, "DBUS_SESSION_BUS_ADDRESS="+noBus, "DBUS_SYSTEM_BUS_ADDRESS="+noBus)
	p.input = must(p.cmd.StdinPipe())(t)
	output := bufio.NewScanner(must(p.cmd.StdoutPipe())(t))
	output.Buffer(nil, 1<<24)
	check(t, p.cmd.Start())
	go func() {
		defer close(p.exited)
		for output.Scan() {
			p.mu.Lock()
			p.lines = append(p.lines, output.Text())
			p.mu.Unlock()
		}
		_ = p.cmd.Wait() // the state has the exit code
	}()
	t.Cleanup(func() {
		if p.kill(); t.Failed() {
			t.Logf("%q:\n%s\n%s", args, strings.Join(p.lines[max(0, len(p.lines)-12):], "\n"), p.stderr())
		}
	})
	return p
}

// program runs the command line in a folder, with the data folder of that name in it.
func program(t testing.TB, folder, data string, args ...string) *process {
	return start(t, "bogenschnell", folder, append(args, "--lang", "en", "--data", data)...)
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.messages.Write(data)
}

func (p *process) stderr() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.messages.String()
}

func (p *process) kill() {
	_ = p.cmd.Process.Kill() // it may have exited
	<-p.exited
}

func (p *process) hasExited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

func (p *process) exits(code int, message string) {
	p.t.Helper()
	eventually(p.t, "an exit", p.hasExited)
	if got := p.cmd.ProcessState.ExitCode(); got != code || !strings.Contains(p.stderr(), message) {
		p.t.Fatalf("exit code %d with %q; want %d with %q", got, p.stderr(), code, message)
	}
}

func (p *process) events(kinds ...string) (all []event) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, line := range p.lines {
		var e event
		if check(p.t, json.Unmarshal([]byte(line), &e)); slices.Contains(kinds, e.Event) {
			all = append(all, e)
		}
	}
	return all
}

// await gives the first event of a kind about a seat. The first line has neither.
func (p *process) await(kind, name string) (found event) {
	p.t.Helper()
	eventually(p.t, kind+" "+name, func() bool {
		over, all := p.hasExited(), p.events(kind)
		at := slices.IndexFunc(all, func(e event) bool { return e.Name == name })
		if at >= 0 {
			found = all[at]
		} else if over {
			p.t.Fatalf("it exited without %q", kind)
		}
		return at >= 0
	})
	return found
}

func (p *process) try(request string) event {
	p.t.Helper()
	must(io.WriteString(p.input, request+"\n"))(p.t)
	p.answered++
	eventually(p.t, request, func() bool { return len(p.events("done", "error")) >= p.answered })
	return p.events("done", "error")[p.answered-1]
}

func (p *process) do(request string) event {
	p.t.Helper()
	answer := p.try(request)
	if answer.Event != "done" {
		p.t.Fatalf("%s: %s", request, answer.Error)
	}
	return answer
}

// count tells how often a word has been printed.
func (p *process) count(word string) (n int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, line := range p.lines {
		n += strings.Count(line, word)
	}
	return n
}
