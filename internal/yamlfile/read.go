package yamlfile

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"bogenschnell/assets/text"
)

// ReadFile reads a file from disk. If it cannot, it gives the reason.
func ReadFile(path string) ([]byte, *text.Message) {
	data, err := readAtMost(path, mostMegabytes<<20+1)
	var cause text.Message
	switch info, statErr := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		cause = text.M("problem.file-missing")
	case errors.Is(err, fs.ErrPermission):
		cause = text.M("problem.file-forbidden")
	case statErr == nil && info.IsDir():
		cause = text.M("problem.file-is-folder")
	case err != nil:
		cause = text.M("problem.file-unreadable", text.String("detail", err.Error()))
	case len(data) > mostMegabytes<<20:
		cause = text.M("problem.file-too-large", text.Number("megabytes", float64(mostMegabytes), 0))
	default:
		return data, nil
	}
	return nil, &cause
}

func readAtMost(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, limit))
}
