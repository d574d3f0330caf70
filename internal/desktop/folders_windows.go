package desktop

import "golang.org/x/sys/windows"

func systemFolders() Folders {
	known := func(id *windows.KNOWNFOLDERID) string {
		path, _ := windows.KnownFolderPath(id, windows.KF_FLAG_DEFAULT) // empty if there is none
		return path
	}
	return Folders{
		Home: known(windows.FOLDERID_Profile), Desktop: known(windows.FOLDERID_Desktop),
		Documents: known(windows.FOLDERID_Documents), Downloads: known(windows.FOLDERID_Downloads),
	}
}
