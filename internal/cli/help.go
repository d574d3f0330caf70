package cli

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bogenschnell/assets/text"
)

// translateHelp replaces the English that cobra brings along.
func (p *program) translateHelp(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, p.t.T("cli.flag.help"))
	root.InitDefaultHelpCmd()
	for _, c := range append(root.Commands(), root) {
		c.DisableFlagsInUseLine = true
	}
	root.SetUsageTemplate(p.t.T("cli.usage") + `
  {{.UseLine}}
{{if .HasAvailableSubCommands}}
` + p.t.T("cli.commands") + `{{range .Commands}}{{if .IsAvailableCommand}}
  {{rpad .Use 16}} {{.Short}}{{end}}{{end}}
{{end}}
` + p.t.T("cli.options") + `
{{.Flags.FlagUsages}}`)
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
			return p.errorf("cli.unknown-flag", text.String("name", e.GetSpecifiedName()))
		}
		if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
			return p.errorf("cli.flag-needs-value", text.String("name", e.GetSpecifiedName()))
		}
		if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
			return p.errorf("cli.flag-invalid", text.String("name", e.GetFlag().Name), text.String("value", e.GetValue()))
		}
		return err
	})
}

func (p *program) badValue(flag, value, choices string) error {
	return p.errorf("cli.flag-choices", text.String("name", flag), text.String("value", value), text.String("choices", choices))
}

// arguments checks how many arguments a command got.
func (p *program) arguments(fewest, most int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if len(args) < fewest || len(args) > most {
			return p.errorf("cli.arguments", text.String("usage", c.UseLine()))
		}
		return nil
	}
}
