package cli

import "github.com/spf13/cobra"

func (p *program) classCommand() *cobra.Command { return &cobra.Command{Use: "class", Hidden: true} }
