//go:build linux

package store

import (
	"bufio"
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

// TestMain lets the test program stand in for a copy of the app that stores
// runs until it is killed, and prints the id of each.
func TestMain(m *testing.M) {
	folder, name := os.Getenv("STORE_FOLDER"), os.Getenv("STORE_NAME")
	if folder == "" {
		os.Exit(m.Run())
	}
	if name == "nobody" && os.Getuid() == 0 { // root may write anywhere
		_ = syscall.Setuid(65534)
	}
	db, err := Open(folder)
	for day := 1; err == nil && day < 1000; day++ {
		r := runOf(name, day)
		if err = db.Save(r); err == nil {
			fmt.Println(r.ID)
		}
	}
	fmt.Fprintln(os.Stderr, err)
	os.Exit(1)
}

func storer(folder, name string) *exec.Cmd {
	c := exec.Command(os.Args[0])
	c.Env = append(os.Environ(), "STORE_FOLDER="+folder, "STORE_NAME="+name)
	return c
}

func TestTwoCopiesKilledAtAnyMomentLoseNoRun(t *testing.T) {
	folder, random := t.TempDir(), rand.New(rand.NewPCG(1, 1))
	var stored []string
	for round := range 6 {
		var copies []*exec.Cmd
		var outputs []*bufio.Scanner
		var complaints [2]bytes.Buffer
		for i := range complaints {
			c := storer(folder, fmt.Sprint("copy", i, "round", round))
			c.Stderr = &complaints[i]
			out, err := c.StdoutPipe()
			must(t, err, c.Start())
			copies, outputs = append(copies, c), append(outputs, bufio.NewScanner(out))
		}
		for i, c := range copies {
			if outputs[i].Scan() {
				stored = append(stored, outputs[i].Text())
			}
			time.Sleep(time.Duration(random.IntN(60_000)) * time.Microsecond)
			must(t, c.Process.Kill())
			for outputs[i].Scan() {
				stored = append(stored, outputs[i].Text())
			}
			if _ = c.Wait(); complaints[i].Len() > 0 {
				t.Error(complaints[i].String())
			}
		}
	}
	db, verdict := opened(t, folder), ""
	must(t, db.sql.QueryRow("PRAGMA integrity_check").Scan(&verdict))
	for _, id := range stored {
		_, err := db.Run(id)
		must(t, err)
	}
	if verdict != "ok" || len(stored) < 12 {
		t.Errorf("%s, after %d runs", verdict, len(stored))
	}
}

func TestAReadOnlyFolderIsNamedAndLeftAsItIs(t *testing.T) {
	folder := t.TempDir()
	db := opened(t, folder)
	must(t, db.Save(runOf("A", 1)), db.Close(), os.Chmod(folder+"/..", 0o755), os.Chmod(Path(folder), 0o444), os.Chmod(folder, 0o555))
	t.Cleanup(func() { _ = os.Chmod(folder, 0o700) })
	before := content(t, Path(folder))
	for _, where := range []string{folder, folder + "/below"} {
		said, _ := storer(where, "nobody").CombinedOutput()
		if !strings.Contains(string(said), Path(where)+" cannot be written or opened") || !bytes.Equal(before, content(t, Path(folder))) {
			t.Errorf("it says: %s", said)
		}
	}
}
