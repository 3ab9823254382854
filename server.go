// Kith is a membership server: it decides who may join, apply to, be invited to
// and leave a community, and what they may do inside. Run it with --help.
package main

import (
	"os"

	"github.com/kith-server/kith/internal/cli"
)

func main() { os.Exit(cli.Main()) }
