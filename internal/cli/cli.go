// Package cli is the command line. docs/commands.md describes it.
package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bogenschnell/assets/text"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// The exit codes.
const (
	exitDone     = 0
	exitFailed   = 1 // a run not passed, or a checked file with problems
	exitUnusable = 2
)

// Launch is what the window is opened with.
type Launch struct {
	Language   text.Language
	DataFolder string
	Messages   io.Writer
	Scenario   *lessons.Scenario // to go straight into; nil for the home screen
	Seed       *uint64           // nil for a new one in each run
	Trainee    string            // empty for whoever trained last
	Exam       *lessons.Variant  // to go straight into a drawn exam; otherwise nil
	File       string            // to open as what it is; otherwise empty
}

// Environment is the world outside.
type Environment struct {
	In         io.Reader
	Out, Err   io.Writer
	OpenWindow func(Launch) error
}

// program is one call of the command line.
type program struct {
	Environment
	t          *text.Translator
	language   string
	dataFolder string
	trainee    string
	exitCode   int
}

// Main runs the command line and gives the exit code.
func Main(args []string, env Environment) int {
	p := &program{Environment: env}
	p.chooseLanguage(args)
	root := p.rootCommand()
	root.SetArgs(append([]string{}, args...)) // never nil, or cobra would read os.Args
	if err := root.Execute(); err != nil {
		p.complain(err)
		return exitUnusable
	}
	return p.exitCode
}

func (p *program) complain(err error) { fmt.Fprintln(p.Err, report.Error(err, p.t)) }

func (p *program) errorf(key string, args ...text.Arg) error { return errors.New(p.t.T(key, args...)) }

// chooseLanguage looks at --lang and --data ahead of the real parsing, since
// the help and the parser's own complaints need the language.
func (p *program) chooseLanguage(args []string) {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.ParseErrorsAllowlist.UnknownFlags = true
	flags.SetOutput(io.Discard)
	language, folder := flags.String("lang", "", ""), flags.String("data", "", "")
	flags.BoolP("help", "h", false, "")
	_ = flags.Parse(args) // the real parsing reports what is wrong

	chosen := text.Language(strings.ToLower(*language))
	if chosen == "" {
		settings, _ := store.LoadSettings(*folder) // the window reports a damaged file
		chosen = settings.Language
	}
	p.t = text.In(chosen)
}

func (p *program) rootCommand() *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click in Windows is meant to open the app
	root := &cobra.Command{
		Use:               "bogenschnell",
		Long:              p.t.T("cli.root") + "\n" + p.t.T("cli.root.file") + "\n" + p.t.T("app.disclaimer"),
		Version:           version.Number,
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 || len(args) == 1 && !namesAFile(args[0]) {
				return p.errorf("cli.unknown-command", text.String("name", args[0]))
			}
			return nil
		},
		PersistentPreRunE: func(*cobra.Command, []string) error {
			if p.language != "" && !slices.Contains(text.Languages(), text.Language(strings.ToLower(p.language))) {
				return p.badValue("lang", p.language, "de, en")
			}
			return nil
		},
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 1 {
				return p.openFile(args[0])
			}
			return p.OpenWindow(p.launch())
		},
	}
	root.SetIn(p.In)
	root.SetOut(p.Out)
	root.SetErr(p.Err)
	root.PersistentFlags().StringVar(&p.language, "lang", "", p.t.T("cli.flag.lang"))
	root.PersistentFlags().StringVar(&p.dataFolder, "data", "", p.t.T("cli.flag.data"))
	root.Flags().Bool("version", false, p.t.T("cli.flag.version"))
	root.SetVersionTemplate("Bogenschnell {{.Version}}\n")
	p.traineeFlag(root, p.t.T("cli.flag.trainee-window"))
	root.AddCommand(p.openCommand(), p.lessonsCommand(), p.runCommand(), p.driveCommand(), p.zusiCommand(), p.checkCommand(), p.copyCommand(),
		p.importCommand(), p.resultsCommand(), p.classCommand(), p.groupCommand())
	p.translateHelp(root)
	return root
}

func (p *program) launch() Launch {
	return Launch{Language: p.t.Language(), DataFolder: p.dataFolder, Messages: p.Err, Trainee: p.trainee}
}
