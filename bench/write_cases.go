package main

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/kith-server/kith/bench/kith"
	"github.com/kith-server/kith/bench/postgres"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

const clients = 32

// A site is where the database is.
type site int

const (
	near site = iota
	far
	inSQLite
)

// A writeCase is one row of the table of writes. Each gets an empty database of its own.
type writeCase struct {
	name    string
	site    site
	measure measurer
}

type measurer func(ctx context.Context, name, database string) (writeRow, error)

// writeCases lists what to measure. Cases that are compared stand close together,
// because the speed of a disk wanders.
func (f flags) writeCases() []writeCase {
	spread, oneHub := workload.SpreadJoins, workload.OneHubJoins(trial.WriteWarmUp+f.writeWindow)
	join := kith.Writer{Mutation: kith.Join, Replicas: 1}
	openFGA := f.peerWrites(f.openFGA, func(url string) trial.Writer { return f.openFGAOn(url) })
	spiceDB := f.peerWrites(f.spiceDB, func(url string) trial.Writer { return f.spiceDBOn(url) })

	return slices.DeleteFunc([]writeCase{
		{"pgbench-near", near, f.pgbench},
		{"openfga-near", near, openFGA},
		{"spicedb-near", near, spiceDB},
		{"kith-near", near, f.kithWrites(join, spread, clients)},
		{"kith-one-hub-near", near, f.kithWrites(join, oneHub, clients)},
		{"kith-webhooks-near", near, f.kithWrites(kith.Writer{Mutation: kith.Join, Replicas: 1, Webhooks: true}, spread, clients)},
		{"kith-applications-near", near, f.kithWrites(kith.Writer{Mutation: kith.Apply, Replicas: 1}, spread, clients)},
		{"pgbench-far", far, f.pgbench},
		{"openfga-far", far, openFGA},
		{"spicedb-far", far, spiceDB},
		{"kith-far", far, f.kithWrites(join, spread, clients)},
		{"kith-two-replicas-far", far, f.kithWrites(kith.Writer{Mutation: kith.Join, Replicas: 2}, spread, clients)},
		{"kith-one-hub-far", far, f.kithWrites(join, oneHub, clients)},
		{"kith-sqlite", inSQLite, f.kithWrites(join, spread, clients)},
		{"kith-sqlite-one-client", inSQLite, f.kithWrites(join, spread, 1)},
	}, func(c writeCase) bool {
		return c.measure == nil || c.site == inSQLite && !f.sqlite || !f.writeCasesMatching.MatchString(c.name)
	})
}

// writeTargets compares a case with the fastest of some others.
var writeTargets = []struct {
	measure, target, of string
	against             []string
}{
	{"Durable joins, 32 clients over 32 hubs, against the faster peer's single write", "1", "kith-near", []string{"openfga-near", "spicedb-near"}},
	{"Joins a millisecond away, against the faster peer's", "1", "kith-far", []string{"openfga-far", "spicedb-far"}},
	{"All 32 clients joining one hub, against the spread", "0.5", "kith-one-hub-near", []string{"kith-near"}},
	{"One hub a millisecond away, against the spread", "0.5", "kith-one-hub-far", []string{"kith-far"}},
	{"Two replicas against one, a millisecond away", "1", "kith-two-replicas-far", []string{"kith-far"}},
	{"SQLite from 32 clients, against one client", "2", "kith-sqlite", []string{"kith-sqlite-one-client"}},
	{"Joins, against `pgbench -c32` with three inserts", "0.25", "kith-near", []string{"pgbench-near"}},
	{"Joins a millisecond away, against `pgbench -c32`", "0.25", "kith-far", []string{"pgbench-far"}},
	{"Joins to hubs that have a webhook, against those that have none", "", "kith-webhooks-near", []string{"kith-near"}},
	{"Applications, against joins", "", "kith-applications-near", []string{"kith-near"}},
}

func (f flags) pgbench(ctx context.Context, _, url string) (row writeRow, err error) {
	row.Rate, err = postgres.WriteRate(ctx, url, clients, f.writeWindow)
	return row, err
}

func (f flags) kithWrites(writer kith.Writer, joins workload.Joins, clients int) measurer {
	return func(ctx context.Context, name, database string) (writeRow, error) {
		writer.System = f.kithOn(database)
		if f.writeProfiles != "" {
			writer.Profile = filepath.Join(f.writeProfiles, name+".pprof")
		}
		return f.write(ctx, &writer, joins, clients)
	}
}

// peerWrites returns nil for a peer that was not given.
func (f flags) peerWrites(binary string, on func(url string) trial.Writer) measurer {
	if binary == "" {
		return nil
	}
	return func(ctx context.Context, _, url string) (writeRow, error) {
		return f.write(ctx, on(url), workload.SpreadJoins, clients)
	}
}

func (f flags) write(ctx context.Context, writer trial.Writer, joins workload.Joins, clients int) (row writeRow, err error) {
	server, err := writer.StartWriter(ctx, joins)
	if err != nil {
		return row, fmt.Errorf("start: %w", err)
	}
	defer server.Stop()
	row.Result, err = server.Measure(ctx, joins, clients, f.writeWindow)
	if err != nil || server.Remark == nil {
		return row, err
	}
	row.remark, err = server.Remark(ctx)
	return row, err
}
