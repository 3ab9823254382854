// Package kith measures Kith itself: as one of the systems that answer the
// workload, and against its own targets.
package kith

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"slices"
	"strconv"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/process"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
	"github.com/kith-server/kith/internal/store"
)

// Name and OnPostgreSQL are the system and the setting of the row that targets are judged by.
const (
	Name         = "Kith"
	OnPostgreSQL = "PostgreSQL"
)

// System is a built kith over one database.
type System struct {
	Binary, Database string
	// CacheMB, unless it is zero, replaces the default size of the cache.
	CacheMB int
}

// Name implements trial.System.
func (*System) Name() string { return Name }

// OnPostgreSQL reports whether the database is not an SQLite file.
func (s *System) OnPostgreSQL() bool { return store.DialectOf(s.Database) == store.PostgreSQL }

// Settings implements trial.System. Kith has one, which is always fresh.
func (s *System) Settings() []trial.Setting {
	name := "SQLite"
	if s.OnPostgreSQL() {
		name = OnPostgreSQL
	}
	return []trial.Setting{{Name: name, Fresh: true, Start: func(ctx context.Context) (*trial.Server, error) {
		running, err := s.start(ctx, false)
		if err != nil {
			return nil, err
		}
		return running.Server, nil
	}}}
}

type server struct {
	*trial.Server
	process *process.Process
	metrics string
	// ready is the time from its start to its first answer.
	ready time.Duration
}

// start leaves every setting at its default but the rate limits, which would
// refuse a load this heavy from a few callers.
func (s *System) start(ctx context.Context, metrics bool, flags ...string) (*server, error) {
	addrs, err := process.FreeAddrs(2)
	if err != nil {
		return nil, err
	}
	target, err := load.NewTarget("http://" + addrs[0])
	if err != nil {
		return nil, err
	}
	args := append([]string{"serve", "--addr", addrs[0], "--database", s.Database, "--rate-limits", "off"}, flags...)
	if s.CacheMB != 0 {
		args = append(args, "--cache-mb", strconv.Itoa(s.CacheMB))
	}
	if metrics {
		args = append(args, "--metrics-addr", addrs[1])
	}
	began := time.Now()
	p, err := process.Start(ctx, s.Binary, args...)
	if err != nil {
		return nil, err
	}
	err = p.Await(func() error {
		_, err := target.Do(ctx, request(0, `{ me { id } }`, nil))
		return err
	})
	if err != nil {
		p.Stop()
		return nil, err
	}
	return &server{
		Server:  &trial.Server{Target: target, Request: question, Parse: parse, Stop: p.Stop},
		process: p, metrics: "http://" + addrs[1], ready: time.Since(began),
	}, nil
}

// do sends one request, and fails on a GraphQL error too.
func (s *server) do(ctx context.Context, request load.Request) ([]byte, error) {
	body, err := s.Target.Do(ctx, request)
	if err != nil {
		return nil, err
	}
	if bytes.Contains(body, []byte(`"errors":`)) {
		return body, fmt.Errorf("refused: %.300s", body)
	}
	return body, nil
}

// profile writes a CPU profile of the coming window to a file. The server must have been started with metrics.
func (s *server) profile(ctx context.Context, window time.Duration, file string) error {
	url := fmt.Sprintf("%s/debug/pprof/profile?seconds=%.0f", s.metrics, window.Seconds())
	get, err := http.NewRequestWithContext(ctx, http.MethodGet, url, http.NoBody)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(get)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	profile, err := io.ReadAll(response.Body)
	return errors.Join(err, os.WriteFile(file, profile, 0o600))
}

func request(user int, query string, variables map[string]any) load.Request {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	if err != nil {
		panic(err)
	}
	return load.Request{Path: "/graphql", Body: body, Header: http.Header{
		"Content-Type": {"application/json"}, "Authorization": {"Bearer " + token(user)},
	}}
}

func question(q workload.Question) load.Request {
	return request(q.User, `query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }`, map[string]any{"id": communityID(q.Community)})
}

func parse(body []byte) (workload.Answer, error) {
	var answer struct {
		Errors []any
		Data   *struct {
			Community struct {
				Authorization struct{ MyPrivileges []string }
			}
		}
	}
	if err := json.Unmarshal(body, &answer); err != nil || answer.Errors != nil || answer.Data == nil {
		return workload.Answer{}, fmt.Errorf("not an answer: %.300s", body)
	}
	has := func(privilege string) bool {
		return slices.Contains(answer.Data.Community.Authorization.MyPrivileges, privilege)
	}
	return workload.Answer{
		Read: has("READ"), Grant: has("GRANT"), Apply: has("COMMUNITY_APPLY"), Join: has("COMMUNITY_JOIN"), Leave: has("COMMUNITY_LEAVE"),
	}, nil
}
