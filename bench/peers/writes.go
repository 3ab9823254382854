package peers

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

// StartWriter implements [trial.Writer]. Each call writes one new tuple.
func (o *OpenFGA) StartWriter(ctx context.Context, _ workload.Joins) (*trial.WriteServer, error) {
	if err := o.createStore(ctx); err != nil {
		return nil, err
	}
	server, err := o.starter(nil)(ctx)
	if err != nil {
		return nil, err
	}
	return o.writeServer(server, o.tuples(), func(pair workload.Pair) load.Request {
		return openFGARequest("/stores/"+o.store+"/write", fmt.Appendf(nil,
			`{"authorization_model_id":%q,"writes":{"tuple_keys":[{"user":"user:%d","relation":"member","object":"community:hub-%d"}]}}`,
			o.model, pair.User, pair.Hub))
	}), nil
}

// StartWriter implements [trial.Writer]. Each call creates one relationship, which is less work than touching it.
func (s *SpiceDB) StartWriter(ctx context.Context, _ workload.Joins) (*trial.WriteServer, error) {
	if err := s.migrate(ctx); err != nil {
		return nil, err
	}
	if err := s.writeSchema(ctx); err != nil {
		return nil, err
	}
	key := rand.Text()
	server, err := s.start(ctx, key, "fullyConsistent")
	if err != nil {
		return nil, err
	}
	header := spiceDBHeader(key)
	return s.writeServer(server, spiceDBTuples, func(pair workload.Pair) load.Request {
		return load.Request{Path: "/v1/relationships/write", Header: header, Body: fmt.Appendf(nil,
			`{"updates":[{"operation":"OPERATION_CREATE","relationship":{"resource":{"objectType":"community","objectId":"hub-%d"},`+
				`"relation":"member","subject":{"object":{"objectType":"user","objectId":"%d"}}}}]}`, pair.Hub, pair.User)}
	}), nil
}

func (c Config) writeServer(server *trial.Server, tuples table, request func(workload.Pair) load.Request) *trial.WriteServer {
	return &trial.WriteServer{
		Targets: []*load.Target{server.Target}, Request: request, Stop: server.Stop,
		Stored: func(ctx context.Context) (int, error) { return tuples.count(ctx, c.DatabaseURL) },
	}
}

func (t table) count(ctx context.Context, databaseURL string) (rows int, err error) {
	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return 0, err
	}
	defer conn.Close(ctx)
	err = conn.QueryRow(ctx, "SELECT count(*) FROM "+t.name).Scan(&rows)
	return rows, err
}
