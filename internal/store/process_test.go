//go:build linux

package store

import (
	"bufio"
	"bytes"
	"database/sql"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"bogenschnell/internal/group"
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
	if name == "migrator" {
		stallInMigration()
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

// stallInMigration has the last step do all of its work, force it into the file, and then wait to be killed.
func stallInMigration() {
	last := &migrations[len(migrations)-1]
	fill := last.fill
	last.fill = func(tx *sql.Tx) error {
		err := fill(tx)
		_, errSpill := tx.Exec("PRAGMA cache_size = 1; CREATE TABLE ballast AS SELECT zeroblob(1000000)")
		fmt.Println(errors.Join(err, errSpill))
		time.Sleep(time.Hour)
		return nil
	}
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

// earlierFolder has the database of a class that version 1.0.0 held. Anna and Ben drove "tilt", and Olga "pzb-recover" twice.
func earlierFolder(t *testing.T) string {
	folder := t.TempDir()
	must(t, os.WriteFile(Path(folder), content(t, "../classroom/testdata/1.0.0/results.db"), 0o600))
	return folder
}

// rowsOfSchema1 is all that the tables of the first version hold.
func rowsOfSchema1(t *testing.T, folder string) (rows string) {
	file, err := sql.Open("sqlite", Address(Path(folder), ""))
	must(t, err)
	must(t, file.QueryRow(`SELECT concat(
		(SELECT json_group_array(json_array(name, vehicle, edition, language)) FROM people),
		(SELECT json_group_array(json_array(seq, id, trainee, finished, vehicle, edition, lesson, mode, score, passed, summary)) FROM runs),
		(SELECT json_group_array(json_array(seq, hex(packed))) FROM records),
		(SELECT json_group_array(json_array(trainee, vehicle, edition, lesson, standing)) FROM standings),
		(SELECT json_group_array(json_array(trainee, question, streak, at)) FROM answers), (SELECT * FROM pragma_integrity_check))`).Scan(&rows), file.Close())
	return rows
}

func TestAKillDuringTheMigrationLosesNothing(t *testing.T) {
	folder := earlierFolder(t)
	rows, file := rowsOfSchema1(t, folder), content(t, Path(folder))
	c := storer(folder, "migrator")
	out, err := c.StdoutPipe()
	must(t, err, c.Start())
	said, _ := bufio.NewReader(out).ReadString('\n')
	must(t, c.Process.Kill())
	if _ = c.Wait(); said != "<nil>\n" || bytes.HasPrefix(content(t, Path(folder)), file) {
		t.Fatalf("the kill did not come while the old pages were changed: %s", said)
	}
	db := opened(t, folder)
	if rowsOfSchema1(t, folder) != rows {
		t.Error("the old rows have changed")
	}
	g, err := db.GroupOrNew("Earlier")
	must(t, err)
	given, err := db.Adopt(g.ID, []string{"Anna", "Ben", "Olga"})
	must(t, err)
	var cases []group.Case
	for _, r := range tableOf(t, db, g).Rows {
		entries, err := db.Entries(r.Member.ID)
		must(t, err)
		for _, e := range entries {
			cases = append(cases, e.Cases[0].Case)
		}
	}
	if fmt.Sprint(given, cases) != "4 [tilt tilt pzb-recover pzb-recover]" {
		t.Errorf("%d old runs tested %v", given, cases)
	}
}

func TestAnOlderDatabaseThatCannotBeWrittenIsStillRead(t *testing.T) {
	folder := earlierFolder(t)
	db, err := open(Path(folder), Address(Path(folder), options+"&mode=ro"))
	must(t, err)
	defer func() { must(t, db.Close()) }()
	groups, err := db.Groups()
	if expectTrouble(t, db.Save(runOf("A", 1)), ReadOnly); count(t, db, "") != 4 || groups != nil || err != nil {
		t.Errorf("it has the groups %v: %v", groups, err)
	}
}
