package main

import (
	"errors"
	"flag"
	"fmt"
	"os/exec"
	"time"

	"github.com/kith-server/kith/bench/load"
)

type flags struct {
	scale                  float64
	kith, openFGA, spiceDB string
	sqlite, targets        bool
	profile                string
	peerStaleness          time.Duration
	sample, cacheMB        int
	load                   load.Options
}

func parseFlags() (flags, error) {
	var f flags
	flag.Float64Var(&f.scale, "scale", 1, "size of the workload; 1 is 100,000 users, and 0.1 and 10 are usual too")
	flag.StringVar(&f.kith, "kith", "./kith", "`path` of the kith to measure, as make build leaves it")
	flag.IntVar(&f.cacheMB, "cache-mb", 0, "Kith's --cache-mb; 0 leaves its default")
	flag.BoolVar(&f.sqlite, "sqlite", true, "measure Kith on SQLite too")
	flag.BoolVar(&f.targets, "targets", true, "also measure Kith's start, writes, lists and memory, on PostgreSQL")
	flag.StringVar(&f.profile, "profile", "", "write a CPU profile of Kith under the spread set to this `file`")
	flag.StringVar(&f.openFGA, "openfga", "", "`path` of an installed openfga to measure")
	flag.StringVar(&f.spiceDB, "spicedb", "", "`path` of an installed spicedb to measure")
	flag.DurationVar(&f.peerStaleness, "peer-staleness", 0, "how long a peer's cached setting may keep an answer; 0 is its own default")
	flag.IntVar(&f.sample, "sample", 500, "questions whose answers are checked at each setting, besides the rare cases")
	flag.DurationVar(&f.load.Window, "duration", 10*time.Second, "length of each measured window, in whole seconds")
	flag.DurationVar(&f.load.WarmUpLimit, "warm-up", 15*time.Second, "longest warm-up pass; 0 always finishes it")
	flag.Parse()
	return f, f.validate()
}

// validate finds now what would otherwise fail minutes into a run.
func (f flags) validate() error {
	if flag.NArg() > 0 {
		return fmt.Errorf("unexpected argument %q", flag.Arg(0))
	}
	if f.sample < 0 || f.cacheMB < 0 || f.peerStaleness < 0 {
		return errors.New("--sample, --cache-mb and --peer-staleness must not be negative")
	}
	for _, program := range []string{"wrk", "pgbench", f.kith, f.openFGA, f.spiceDB} {
		if program == "" {
			continue
		}
		if _, err := exec.LookPath(program); err != nil {
			return err
		}
	}
	return f.load.Validate()
}
