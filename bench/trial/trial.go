package trial

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

// Trial is what all the systems of one run have in common.
type Trial struct {
	Workload *workload.Workload
	// Sample is checked before and after each setting is measured.
	Sample  []workload.Question
	Options load.Options
	// Progress gets a line for each phase, with the time it took.
	Progress io.Writer
}

// Row is the figures of one system at one setting.
type Row struct {
	System, Setting string
	Fresh           bool
	Spread, Hot     load.Result
}

// Run loads a system and measures each of its settings. A wrong answer is an
// error. The rows finished before an error are returned with it.
func (t *Trial) Run(ctx context.Context, system System) ([]Row, error) {
	err := t.Phase(system.Name()+": load", func() error { return system.Load(ctx, t.Workload) })
	if err != nil {
		return nil, err
	}
	var rows []Row
	for _, setting := range system.Settings() {
		row, err := t.measure(ctx, system.Name(), setting)
		if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func (t *Trial) measure(ctx context.Context, system string, setting Setting) (Row, error) {
	row := Row{System: system, Setting: setting.Name, Fresh: setting.Fresh}
	label := system + ", " + setting.Name

	var server *Server
	err := t.Phase(label+": start", func() (err error) {
		server, err = setting.Start(ctx)
		return err
	})
	if err != nil {
		return row, err
	}
	defer server.Stop()

	check := func() error { return server.Check(ctx, t.Workload, t.Sample) }
	if err := t.Phase(label+": check", check); err != nil {
		return row, err
	}
	err = t.Phase(label+": spread", func() (err error) {
		row.Spread, err = server.Target.Run(ctx, server.Requests(t.Workload.Spread), t.Options)
		return err
	})
	if err != nil {
		return row, err
	}
	err = t.Phase(label+": hot", func() (err error) {
		row.Hot, err = server.Target.Run(ctx, server.Requests(t.Workload.Hot), t.Options)
		return err
	})
	if err != nil {
		return row, err
	}
	return row, t.Phase(label+": check again, warm", check)
}

// Phase runs a step and reports how long it took, or puts its name on its error.
func (t *Trial) Phase(name string, step func() error) error {
	start := time.Now()
	if err := step(); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	_, _ = fmt.Fprintf(t.Progress, "%6.1fs  %s\n", time.Since(start).Seconds(), name)
	return nil
}
