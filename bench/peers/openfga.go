package peers

import (
	"context"
	_ "embed"
	"fmt"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/process"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

//go:embed openfga.json
var openFGAModel []byte

// OpenFGA is an installed openfga, as a [trial.System].
type OpenFGA struct {
	Config
	store, model string
}

// Name returns "OpenFGA".
func (*OpenFGA) Name() string { return "OpenFGA" }

// Load stores the model and the facts.
func (o *OpenFGA) Load(ctx context.Context, w *workload.Workload) error {
	if err := o.createStore(ctx); err != nil {
		return err
	}
	return o.tuples().fill(ctx, o.DatabaseURL, w)
}

// createStore migrates the database, and stores the model.
func (o *OpenFGA) createStore(ctx context.Context) error {
	err := process.Run(ctx, o.Binary, "migrate", "--datastore-engine=postgres", "--datastore-uri="+o.DatabaseURL)
	if err != nil {
		return err
	}
	p, target, err := o.serve(ctx, nil)
	if err != nil {
		return err
	}
	defer p.Stop()

	var created struct {
		Store string `json:"id"`
		Model string `json:"authorization_model_id"`
	}
	err = p.Await(func() error {
		return call(ctx, target, openFGARequest("/stores", []byte(`{"name":"bench"}`)), &created)
	})
	if err != nil {
		return err
	}
	err = call(ctx, target, openFGARequest("/stores/"+created.Store+"/authorization-models", openFGAModel), &created)
	o.store, o.model = created.Store, created.Model
	return err
}

func (o *OpenFGA) tuples() table {
	now := time.Now()
	return table{
		name:    "tuple",
		columns: []string{"store", "object_type", "object_id", "relation", "_user", "user_type", "ulid", "inserted_at"},
		row: func(n int, r relationship) []any {
			user, userType := r.subject.kind+":"+r.subject.id, "user"
			if r.subjectRelation != "" {
				user += "#" + r.subjectRelation
			}
			if r.subjectRelation != "" || r.subject == everyone {
				userType = "userset"
			}
			// Any 26 digits that start with a zero are a valid ULID.
			return []any{o.store, r.object.kind, r.object.id, r.relation, user, userType, fmt.Sprintf("%026d", n), now}
		},
	}
}

// Settings returns OpenFGA with its caches off, and with all of them on.
func (o *OpenFGA) Settings() []trial.Setting {
	cached := []string{
		"--check-query-cache-enabled", "--check-iterator-cache-enabled", "--shared-iterator-enabled",
		// The default of 10,000 entries would evict answers before they expire.
		"--check-cache-limit=2000000",
	}
	if o.Staleness > 0 {
		cached = append(cached,
			"--check-query-cache-ttl="+o.Staleness.String(), "--check-iterator-cache-ttl="+o.Staleness.String())
	}
	return []trial.Setting{
		{Name: "caches off", Fresh: true, Start: o.starter(nil)},
		{Name: "caches on", Start: o.starter(cached)},
	}
}

func (o *OpenFGA) starter(flags []string) func(context.Context) (*trial.Server, error) {
	return func(ctx context.Context) (*trial.Server, error) {
		p, target, err := o.serve(ctx, flags)
		if err != nil {
			return nil, err
		}
		return whenReady(ctx, p, &trial.Server{Target: target, Request: o.batchCheck, Parse: parseOpenFGA, Stop: p.Stop})
	}
}

func (o *OpenFGA) serve(ctx context.Context, flags []string) (*process.Process, *load.Target, error) {
	return serve(ctx, o.Binary, func(httpAddr, grpcAddr string) []string {
		return append([]string{
			"run", "--http-addr=" + httpAddr, "--grpc-addr=" + grpcAddr,
			"--metrics-enabled=false", "--playground-enabled=false", "--profiler-enabled=false", "--trace-enabled=false",
			"--log-level=error",
			// Gives the same answers for less work than the default algorithm, cached or not.
			"--experimentals=weighted_graph_check",
			"--datastore-engine=postgres", "--datastore-uri=" + o.DatabaseURL,
			"--datastore-min-open-conns=32", "--datastore-max-open-conns=32",
		}, flags...)
	})
}
