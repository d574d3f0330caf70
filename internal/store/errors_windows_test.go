package store

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"

	"bogenschnell/internal/safefile"
)

func TestWindowsErrorsInWritingAreNamed(t *testing.T) {
	path := filepath.Join(tempFolder(t), "record.pdf")
	for number, want := range map[windows.Errno]Trouble{
		windows.ERROR_DISK_FULL: DiskFull, windows.ERROR_HANDLE_DISK_FULL: DiskFull,
		windows.ERROR_SHARING_VIOLATION: Busy, windows.ERROR_LOCK_VIOLATION: Busy, windows.ERROR_ACCESS_DENIED: ReadOnly,
	} {
		err := safefile.Stream(path, func(io.Writer) error { return &fs.PathError{Op: "write", Path: path, Err: number} })
		expectTrouble(t, Explain(path, err), want)
	}
}

func TestAFileThatIsOpenInAViewerIsBusyAndStaysWhole(t *testing.T) {
	path := filepath.Join(tempFolder(t), "record.pdf")
	must(t, safefile.Write(path, []byte("old")))
	viewer, err := windows.CreateFile(windows.StringToUTF16Ptr(path), windows.GENERIC_READ, windows.FILE_SHARE_READ, nil, windows.OPEN_EXISTING, 0, 0)
	must(t, err)
	replaced, removed := safefile.Write(path, []byte("new")), os.Remove(path)
	must(t, windows.CloseHandle(viewer))
	expectTrouble(t, Explain(path, replaced), Busy)
	expectTrouble(t, Explain(path, removed), Busy)
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 || string(content(t, path)) != "old" {
		t.Errorf("the folder holds %v", files)
	}
	must(t, safefile.Write(path, []byte("new")))
}

func TestAReadOnlyFileIsNotTakenForAnOpenOne(t *testing.T) {
	path := filepath.Join(tempFolder(t), "record.pdf")
	must(t, os.WriteFile(path, nil, 0o400))
	expectTrouble(t, Explain(path, &os.LinkError{Op: "rename", New: path, Err: windows.ERROR_ACCESS_DENIED}), ReadOnly)
}
