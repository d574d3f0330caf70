package cli

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/broker"
)

func (p *program) classCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "class", Short: p.t.T("cli.class"),
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return p.errorf("cli.unknown-command", text.String("name", "class "+args[0]))
			}
			return p.errorf("cli.arguments", text.String("usage", "bogenschnell class host|join|setup"))
		},
		RunE: func(*cobra.Command, []string) error { return nil }, // without it, cobra would not check the arguments
	}
	for _, sub := range []*cobra.Command{p.classHostCommand(), p.classJoinCommand(), p.classSetupCommand()} {
		sub.DisableFlagsInUseLine = true
		c.AddCommand(sub)
	}
	return c
}

func (p *program) classSetupCommand() *cobra.Command {
	return &cobra.Command{
		Use: "setup " + p.t.T("cli.class.folder"), Short: p.t.T("cli.class.setup"), Args: p.arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error { return p.setUpServer(args[0]) },
	}
}

// setUpServer replaces nothing, since new keys would lock the instructors out of a running server.
func (p *program) setUpServer(folder string) error {
	credentials, err := broker.NewCredentials()
	if err != nil {
		return err
	}
	configuration, errText := credentials.Configuration()
	secrets, errJSON := json.MarshalIndent(credentials, "", "  ")
	if err := errors.Join(errText, errJSON); err != nil {
		return err
	}
	forServer, forHost := filepath.Join(folder, "bogenschnell.conf"), filepath.Join(folder, "instructor.json")
	for _, path := range []string{forServer, forHost} {
		if _, err := os.Lstat(path); err == nil {
			return p.errorf("cli.file-exists", text.String("file", path))
		}
	}
	err = os.MkdirAll(folder, 0o700)
	if err == nil {
		err = errors.Join(os.WriteFile(forServer, []byte(configuration), 0o600), os.WriteFile(forHost, append(secrets, '\n'), 0o600))
	}
	if err != nil {
		return p.errorf("cli.file-unwritable", text.String("file", folder), text.String("detail", err.Error()))
	}
	_, err = p.Out.Write([]byte(p.t.T("cli.class.set-up", text.String("server", forServer), text.String("host", forHost)) + "\n"))
	return err
}
