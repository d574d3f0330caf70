package desktop

import (
	"context"
	"fmt"
	"strings"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	comdlg32             = windows.NewLazySystemDLL("comdlg32.dll")
	getOpenFileName      = comdlg32.NewProc("GetOpenFileNameW")
	getSaveFileName      = comdlg32.NewProc("GetSaveFileNameW")
	commDlgExtendedError = comdlg32.NewProc("CommDlgExtendedError")

	user32            = windows.NewLazySystemDLL("user32.dll")
	enumThreadWindows = user32.NewProc("EnumThreadWindows")
	postMessage       = user32.NewProc("PostMessageW")
)

// openFileName is OPENFILENAMEW of commdlg.h.
type openFileName struct {
	size          uint32
	owner         windows.HWND
	_             windows.Handle // hInstance
	filter        *uint16
	_             *uint16 // lpstrCustomFilter
	_             uint32  // nMaxCustFilter
	filterIndex   uint32
	file          *uint16
	fileLength    uint32
	_             *uint16 // lpstrFileTitle
	_             uint32  // nMaxFileTitle
	initialFolder *uint16
	title         *uint16
	flags         uint32
	_, _          uint16 // nFileOffset, nFileExtension
	defaultEnding *uint16
	_, _, _, _    uintptr // lCustData, lpfnHook, lpTemplateName, pvReserved
	_, _          uint32  // dwReserved, FlagsEx
}

const (
	ofnOverwritePrompt = 0x2
	ofnHideReadOnly    = 0x4
	ofnNoChangeDir     = 0x8
	ofnPathMustExist   = 0x800
	ofnFileMustExist   = 0x1000
	ofnExplorer        = 0x80000

	wmClose = 0x10
)

// ChooseFile shows the common dialog, which keeps the mouse and the keys from the program's window while it is open.
func (System) ChooseFile(ctx context.Context, request FileRequest) (string, error) {
	defer enterApartment()()
	thread := windows.GetCurrentThreadId()
	defer context.AfterFunc(ctx, func() { _, _, _ = enumThreadWindows.Call(uintptr(thread), closeIfVisible, 0) })()

	file := make([]uint16, windows.MAX_LONG_PATH)
	copy(file[:len(file)-1], utf16.Encode([]rune(request.SaveAs)))
	form := formFor(request, file)
	show := getOpenFileName
	if request.saving() {
		show = getSaveFileName
	}
	if chosen, _, _ := show.Call(uintptr(unsafe.Pointer(form))); uint32(chosen) != 0 {
		return windows.UTF16ToString(file), nil
	}
	if code, _, _ := commDlgExtendedError.Call(); uint32(code) != 0 {
		return "", fmt.Errorf("%w: error %#x", ErrNoFileDialog, uint32(code))
	}
	return "", nil
}

// formFor has the dialog put the chosen path into file.
func formFor(request FileRequest, file []uint16) *openFileName {
	patterns := request.patterns()
	filters := []string{strings.Join(patterns, ", "), strings.Join(patterns, ";")}
	form := &openFileName{
		owner: ownForegroundWindow(), filterIndex: 1, file: &file[0], fileLength: uint32(len(file)),
		initialFolder: wide(request.Folder), title: wide(request.Title),
		flags: ofnExplorer | ofnHideReadOnly | ofnNoChangeDir | ofnPathMustExist,
	}
	if request.saving() {
		form.flags |= ofnOverwritePrompt
		form.defaultEnding = wide(strings.TrimPrefix(request.Endings[0], "."))
	} else {
		form.flags |= ofnFileMustExist
		filters = append(filters, request.AllFiles, "*.*")
	}
	form.size, form.filter = uint32(unsafe.Sizeof(*form)), wide(strings.Join(filters, "\x00")+"\x00")
	return form
}

// wide allows the zeros that part the entries of a list, which the conversions of package windows refuse.
func wide(s string) *uint16 { return &utf16.Encode([]rune(s + "\x00"))[0] }

// ownForegroundWindow is the window in which the user has just asked for the dialog, or 0 if they have moved on.
func ownForegroundWindow() windows.HWND {
	var process uint32
	window := windows.GetForegroundWindow()
	if _, err := windows.GetWindowThreadProcessId(window, &process); err != nil || process != windows.GetCurrentProcessId() {
		return 0
	}
	return window
}

var closeIfVisible = windows.NewCallback(func(window windows.HWND, _ uintptr) (goOn uintptr) {
	if windows.IsWindowVisible(window) {
		_, _, _ = postMessage.Call(uintptr(window), wmClose, 0, 0)
	}
	return 1
})
