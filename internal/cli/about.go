package cli

import (
	"bufio"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/kith-server/kith/graph"
)

// release is set by the linker in a release build.
var release string

func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

type versionCommand struct{}

func (versionCommand) Run() error {
	_, err := fmt.Println("kith", version())
	return err
}

type schemaCommand struct{}

func (schemaCommand) Run() error {
	out := bufio.NewWriter(os.Stdout)
	graph.WriteSchema(out)
	return out.Flush()
}
