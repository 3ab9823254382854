package peers

import (
	"cmp"
	"context"
	"crypto/rand"
	_ "embed"
	"encoding/json"
	"net/http"
	"net/url"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/process"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

//go:embed spicedb.zed
var spiceDBSchema string

var spiceDBTuples = table{
	name:    "relation_tuple",
	columns: []string{"namespace", "object_id", "relation", "userset_namespace", "userset_object_id", "userset_relation", "caveat_name"},
	row: func(_ int, r relationship) []any {
		return []any{r.object.kind, r.object.id, r.relation, r.subject.kind, r.subject.id, cmp.Or(r.subjectRelation, "..."), ""}
	},
}

// SpiceDB is an installed spicedb, as a [trial.System].
type SpiceDB struct {
	Config
}

// Name returns "SpiceDB".
func (*SpiceDB) Name() string { return "SpiceDB" }

// Load migrates the database, and stores the facts and the schema.
func (s *SpiceDB) Load(ctx context.Context, w *workload.Workload) error {
	if err := s.migrate(ctx); err != nil {
		return err
	}
	if err := spiceDBTuples.fill(ctx, s.DatabaseURL, w); err != nil {
		return err
	}
	// The schema goes last: any revision that has it then has the copied rows too.
	return s.writeSchema(ctx)
}

func (s *SpiceDB) migrate(ctx context.Context) error {
	return process.Run(ctx, s.Binary, "datastore", "migrate", "head", "--skip-release-check",
		"--datastore-engine=postgres", "--datastore-conn-uri="+s.DatabaseURL)
}

func (s *SpiceDB) writeSchema(ctx context.Context) error {
	body, err := json.Marshal(map[string]string{"schema": spiceDBSchema})
	if err != nil {
		return err
	}
	key := rand.Text()
	p, target, err := s.serve(ctx, key)
	if err != nil {
		return err
	}
	defer p.Stop()
	return p.Await(func() error {
		_, err := target.Do(ctx, load.Request{Path: "/v1/schema/write", Header: spiceDBHeader(key), Body: body})
		return err
	})
}

// Settings returns SpiceDB at its two extremes of consistency. Its caches are on
// in both, since they are keyed by revision.
func (s *SpiceDB) Settings() []trial.Setting {
	return []trial.Setting{
		{Name: "fully consistent", Fresh: true, Start: s.starter("fullyConsistent")},
		{Name: "minimize latency", Start: s.starter("minimizeLatency")},
	}
}

func (s *SpiceDB) starter(consistency string) func(context.Context) (*trial.Server, error) {
	return func(ctx context.Context) (*trial.Server, error) { return s.start(ctx, rand.Text(), consistency) }
}

func (s *SpiceDB) start(ctx context.Context, key, consistency string) (*trial.Server, error) {
	p, target, err := s.serve(ctx, key)
	if err != nil {
		return nil, err
	}
	request := checkBulk(spiceDBHeader(key), consistency)
	return whenReady(ctx, p, &trial.Server{Target: target, Request: request, Parse: parseSpiceDB, Stop: p.Stop})
}

func (s *SpiceDB) serve(ctx context.Context, key string) (*process.Process, *load.Target, error) {
	database, err := url.Parse(s.DatabaseURL)
	if err != nil {
		return nil, nil, err
	}
	// By default SpiceDB has PostgreSQL parse and plan every query afresh.
	query := database.Query()
	query.Set("default_query_exec_mode", "cache_statement")
	database.RawQuery = query.Encode()

	return serve(ctx, s.Binary, func(httpAddr, grpcAddr string) []string {
		args := []string{
			"serve", "--http-enabled", "--http-addr=" + httpAddr, "--grpc-addr=" + grpcAddr, "--grpc-preshared-key=" + key,
			"--metrics-enabled=false", "--telemetry-endpoint=", "--skip-release-check", "--otel-provider=none",
			"--dispatch-cluster-enabled=false", "--log-level=error",
			"--datastore-engine=postgres", "--datastore-conn-uri=" + database.String(),
			"--datastore-prometheus-metrics=false", "--dispatch-cache-metrics=false", "--ns-cache-metrics=false",
			"--datastore-conn-pool-read-min-open=32", "--datastore-conn-pool-read-max-open=32",
			"--datastore-conn-pool-write-min-open=32", "--datastore-conn-pool-write-max-open=32",
			// Otherwise its own HTTP gateway is made to reconnect every 30 s.
			"--grpc-max-conn-age=24h",
		}
		if s.Staleness > 0 {
			args = append(args, "--datastore-revision-quantization-interval="+s.Staleness.String())
		}
		return args
	})
}

func spiceDBHeader(key string) http.Header {
	return http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + key}}
}
