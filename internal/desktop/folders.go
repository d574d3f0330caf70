package desktop

import (
	"cmp"
	"os"
)

// Folders are the user's own. One that the user does not have is empty.
type Folders struct{ Home, Desktop, Documents, Downloads string }

// UserFolders asks the system, since the folders may have other names or lie elsewhere, as in OneDrive.
func UserFolders() Folders {
	f := systemFolders()
	for _, folder := range []*string{&f.Home, &f.Desktop, &f.Documents, &f.Downloads} {
		if info, err := os.Stat(*folder); err != nil || !info.IsDir() {
			*folder = ""
		}
	}
	return f
}

// ForDocuments is where a file dialog starts.
func (f Folders) ForDocuments() string { return cmp.Or(f.Documents, f.Home, ".") }
