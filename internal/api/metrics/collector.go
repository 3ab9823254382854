// Package metrics shows Prometheus what the app counts: decisions, the cache, the job
// queue and mail. [New] returns the collector. Every label has a fixed set of values,
// so that no caller can make the number of series grow.
package metrics

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/store"
)

const scrapeTimeout = 3 * time.Second

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("kith_"+name, help, labels, nil)
}

var (
	decisions  = describe("decisions_total", "Decisions on one action (allowed, denied), and lists of all privileges (listed).", "result")
	lookups    = describe("cache_lookups_total", "Look-ups of actors, tokens, communities and rules.", "result")
	refusals   = describe("refused_mutations_total", "Mutations that were refused.", "code")
	statements = describe("sql_statements_total", "SQL statements run, the job queue's aside.")
	restarts   = describe("write_restarts_total", "Times that a write met another, and started again.")
	lastEvent  = describe("last_event", "The number of the newest event.")
	queueDepth = describe("queue_depth", "Jobs that are not finished, on all replicas.", "state")
	queueAge   = describe("queue_age_seconds", "How long the oldest job that is due has waited.")
	mailTries  = describe("mail_attempts_total", "Attempts to send a mail: sent, deferred for a retry, or refused for good.", "result")
	mailQueue  = describe("mail_queue", "Unsent mail on all replicas: waiting for its turn, deferred after a failure, or abandoned in the last week.", "state")
)

type collector struct{ app *app.App }

// New returns the collector of one app.
func New(a *app.App) prometheus.Collector { return collector{a} }

func (collector) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{decisions, lookups, refusals, statements, restarts, lastEvent, queueDepth, queueAge, mailTries, mailQueue} {
		out <- desc
	}
}

func (c collector) Collect(out chan<- prometheus.Metric) {
	count := func(desc *prometheus.Desc, value int64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.CounterValue, float64(value), labels...)
	}
	decided, cached := &c.app.Engine.Decisions, c.app.Engine.Cache
	count(decisions, decided.Allowed.Load(), "allowed")
	count(decisions, decided.Denied.Load(), "denied")
	count(decisions, decided.Listed.Load(), "listed")
	count(lookups, cached.Hits.Load(), "hit")
	count(lookups, cached.Misses.Load(), "miss")
	count(statements, c.app.Store.Statements())
	count(restarts, c.app.Engine.Restarts.Load())
	count(mailTries, c.app.Outbox.Sent.Load(), "sent")
	count(mailTries, c.app.Outbox.Deferred.Load(), "deferred")
	count(mailTries, c.app.Outbox.Refused.Load(), "refused")
	for code, n := range c.app.Refusals.Counts() {
		count(refusals, n, string(code))
	}
	if err := c.database(out); err != nil {
		out <- prometheus.NewInvalidMetric(queueDepth, err)
	}
}

func (c collector) database(out chan<- prometheus.Metric) error {
	ctx, cancel := context.WithTimeout(context.Background(), scrapeTimeout)
	defer cancel()
	s := c.app.Store
	head, err := s.Head(ctx)
	if err != nil {
		return err
	}
	waited := "(julianday('now') - julianday(min(scheduled_at))) * 86400"
	if s.Dialect() == store.PostgreSQL {
		waited = "date_part('epoch', now() - min(scheduled_at))"
	}
	depths := map[string]float64{"available": 0, "running": 0, "retryable": 0, "scheduled": 0}
	var state string
	var depth, age, oldest float64
	query := s.Read(ctx).Raw(`SELECT CAST(state AS text), count(*), ` + waited +
		` FROM river_job WHERE state IN ('available', 'running', 'retryable', 'scheduled') GROUP BY state`)
	err = store.Each(query, func() {
		depths[state] = depth
		if state != "running" {
			oldest = max(oldest, age)
		}
	}, &state, &depth, &age)
	if err != nil {
		return err
	}
	out <- prometheus.MustNewConstMetric(lastEvent, prometheus.GaugeValue, float64(head.Seq))
	out <- prometheus.MustNewConstMetric(queueAge, prometheus.GaugeValue, oldest)
	for state, depth := range depths {
		out <- prometheus.MustNewConstMetric(queueDepth, prometheus.GaugeValue, depth, state)
	}
	return c.unsentMail(ctx, out)
}

func (c collector) unsentMail(ctx context.Context, out chan<- prometheus.Metric) error {
	counts := map[string]float64{"waiting": 0, "deferred": 0, "abandoned": 0}
	var state string
	var count float64
	query := c.app.Store.Read(ctx).Raw(`SELECT CASE WHEN state = 'discarded' THEN 'abandoned' WHEN errors IS NULL THEN 'waiting' ELSE 'deferred' END, count(*)
		FROM river_job WHERE queue = ? AND state IN ('available', 'running', 'retryable', 'scheduled', 'discarded') GROUP BY 1`, outbox.Queue)
	if err := store.Each(query, func() { counts[state] = count }, &state, &count); err != nil {
		return err
	}
	for state, count := range counts {
		out <- prometheus.MustNewConstMetric(mailQueue, prometheus.GaugeValue, count, state)
	}
	return nil
}
