package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"regexp"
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

	only               string
	writeWindow        time.Duration
	writeCasesMatching *regexp.Regexp
	writeProfiles      string
}

func parseFlags() (flags, error) {
	f := flags{writeCasesMatching: regexp.MustCompile("")}
	flag.StringVar(&f.only, "only", "", "measure only the reads, or only the writes")
	flag.Float64Var(&f.scale, "scale", 1, "size of the reads' workload; 1 is 100,000 users, and 0.1 and 10 are usual too")
	flag.StringVar(&f.kith, "kith", "./kith", "`path` of the kith to measure, as make build leaves it")
	flag.IntVar(&f.cacheMB, "cache-mb", 0, "Kith's --cache-mb; 0 leaves its default")
	flag.BoolVar(&f.sqlite, "sqlite", true, "measure Kith on SQLite too")
	flag.BoolVar(&f.targets, "targets", true, "also measure Kith's start, lists and memory, on PostgreSQL")
	flag.StringVar(&f.profile, "profile", "", "write a CPU profile of Kith under the spread set to this `file`")
	flag.StringVar(&f.openFGA, "openfga", "", "`path` of an installed openfga to measure")
	flag.StringVar(&f.spiceDB, "spicedb", "", "`path` of an installed spicedb to measure")
	flag.DurationVar(&f.peerStaleness, "peer-staleness", 0, "how long a peer's cached setting may keep an answer; 0 is its own default")
	flag.IntVar(&f.sample, "sample", 500, "questions whose answers are checked at each setting, besides the rare cases")
	flag.DurationVar(&f.load.Window, "duration", 10*time.Second, "length of each window of reads, in whole seconds")
	flag.DurationVar(&f.load.WarmUpLimit, "warm-up", 15*time.Second, "longest warm-up pass; 0 always finishes it")
	flag.DurationVar(&f.writeWindow, "write-duration", 6*time.Second, "length of each window of writes, in whole seconds")
	flag.StringVar(&f.writeProfiles, "write-profiles", "", "write a CPU profile of Kith in each case of writes to this `folder`")
	flag.Func("write-cases", "measure only the cases of writes whose names match this `regexp`", func(pattern string) (err error) {
		f.writeCasesMatching, err = regexp.Compile(pattern)
		return err
	})
	flag.Parse()
	return f, f.validate()
}

// validate finds now what would otherwise fail minutes into a run.
func (f flags) validate() error {
	if flag.NArg() > 0 {
		return fmt.Errorf("unexpected argument %q", flag.Arg(0))
	}
	if f.only != "" && f.only != "reads" && f.only != "writes" {
		return fmt.Errorf("--only takes reads or writes, not %q", f.only)
	}
	if f.writeProfiles != "" {
		if err := os.MkdirAll(f.writeProfiles, 0o700); err != nil {
			return err
		}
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
	return errors.Join(f.load.Validate(), load.Options{Window: f.writeWindow}.Validate())
}
