package cli_test

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bogenschnell/internal/cli"
	"bogenschnell/internal/desk/zusi/zusitest"
)

func TestZusiLetsADeskDriveWithTheStoredMapping(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"short.yaml":    "{format: 1, vehicle: 612, start: {km: 0.2}, end: {km: 0.2001}, line: {from_km: 0, to_km: 2, speeds: [{km: 0, rs: 60}]}}",
		"settings.json": `{"format": 1, "zusi": {"network": true, "mapping": {"levers": {"power": {"zero": 30, "full_power": 20}}}}}`,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	output, out := io.Pipe()
	var messages bytes.Buffer
	exit := make(chan int)
	go func() {
		code := cli.Main([]string{"zusi", filepath.Join(folder, "short.yaml"), "--listen", "127.0.0.1:0", "--data", folder}, cli.Environment{Out: out, Err: &messages})
		_ = out.Close()
		exit <- code
	}()
	var printed struct {
		Address string
		Result  struct{ Passed bool }
	}
	lines := json.NewDecoder(output)
	if err := lines.Decode(&printed); err != nil || !strings.HasPrefix(printed.Address, "127.0.0.1:") {
		t.Fatal(printed, err, messages.String())
	}
	c := zusitest.Join(t, printed.Address, 0x01)
	c.Await("2/A/1", 0)
	for c.Send(zusitest.Event(1, 0, 7, 20)); c.Number("2/A/1") == 0; {
		c.Receive()
	}
	if err := lines.Decode(&printed); err != nil || !printed.Result.Passed || <-exit != 0 || messages.Len() > 0 {
		t.Error(printed, err, messages.String())
	}
}
