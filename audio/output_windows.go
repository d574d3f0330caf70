package audio

import (
	"errors"
	"fmt"
	"runtime"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

var coCreateInstance = windows.NewLazySystemDLL("ole32.dll").NewProc("CoCreateInstance")

// From mmdeviceapi.h and audioclient.h.
var (
	classDeviceEnumerator     = windows.GUID{Data1: 0xbcde0395, Data2: 0xe52f, Data3: 0x467c, Data4: [8]byte{0x8e, 0x3d, 0xc4, 0x57, 0x92, 0x91, 0x69, 0x2e}}
	interfaceDeviceEnumerator = windows.GUID{Data1: 0xa95664d2, Data2: 0x9614, Data3: 0x4f35, Data4: [8]byte{0xa7, 0x46, 0xde, 0x8d, 0xb6, 0x36, 0x17, 0xe6}}
	interfaceAudioClient      = windows.GUID{Data1: 0x1cb9ad4c, Data2: 0xdbfa, Data3: 0x4c32, Data4: [8]byte{0xb1, 0x78, 0xc2, 0xf5, 0x68, 0xa7, 0x03, 0xb2}}
)

// The places of methods in their interface's table.
const (
	methodRelease                 = 2 // IUnknown
	methodActivate                = 3 // IMMDevice
	methodGetDefaultAudioEndpoint = 4 // IMMDeviceEnumerator
	methodGetMixFormat            = 8 // IAudioClient
)

const (
	flowRender     = 0
	roleConsole    = 0
	resultNotFound = 0x80070490
)

type comObject struct {
	methods *[methodGetMixFormat + 1]uintptr
}

//go:uintptrescapes
func (o *comObject) call(method int, args ...uintptr) error {
	result, _, _ := syscall.SyscallN(o.methods[method], append([]uintptr{uintptr(unsafe.Pointer(o))}, args...)...)
	return comError(result)
}

func (o *comObject) release() { _ = o.call(methodRelease) } // it gives a count, not a result

func comError(result uintptr) error {
	switch {
	case uint32(result) == resultNotFound:
		return errNoOutput
	case int32(result) < 0:
		return fmt.Errorf("asking for the sound device: result %#x", uint32(result))
	}
	return nil
}

// waveFormat is the start of a WAVEFORMATEX.
type waveFormat struct {
	_        uint16
	channels uint16
	rate     uint32
}

// outputFormat asks for the format of the device that oto plays on. At any other rate, oto
// falls back on WinMM and its six buffers, or stays silent. It cannot play stereo on a mono device.
func outputFormat() (format, error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	// S_FALSE means that the thread was prepared already. It is undone like any success.
	if err := windows.CoInitializeEx(0, windows.COINIT_MULTITHREADED); err == nil || errors.Is(err, syscall.Errno(windows.S_FALSE)) {
		defer windows.CoUninitialize()
	}

	var enumerator, device, client *comObject
	result, _, _ := coCreateInstance.Call(uintptr(unsafe.Pointer(&classDeviceEnumerator)), 0, windows.CLSCTX_INPROC_SERVER,
		uintptr(unsafe.Pointer(&interfaceDeviceEnumerator)), uintptr(unsafe.Pointer(&enumerator)))
	if err := comError(result); err != nil {
		return format{}, err
	}
	defer enumerator.release()
	if err := enumerator.call(methodGetDefaultAudioEndpoint, flowRender, roleConsole, uintptr(unsafe.Pointer(&device))); err != nil {
		return format{}, err
	}
	defer device.release()
	if err := device.call(methodActivate, uintptr(unsafe.Pointer(&interfaceAudioClient)), windows.CLSCTX_INPROC_SERVER, 0, uintptr(unsafe.Pointer(&client))); err != nil {
		return format{}, err
	}
	defer client.release()
	var mix *waveFormat
	if err := client.call(methodGetMixFormat, uintptr(unsafe.Pointer(&mix))); err != nil {
		return format{}, err
	}
	defer windows.CoTaskMemFree(unsafe.Pointer(mix))
	return format{rate: int(mix.rate), channels: min(int(mix.channels), usualFormat.channels)}, nil
}
