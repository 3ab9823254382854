// Package webhooks posts events to URLs, signed as Standard Webhooks.
//
// Start at dispatch.go. The write that causes events queues one small job, which
// turns them into deliveries, and each delivery is then a job of its own (deliver.go).
//
// A webhook is paused while its creator may not manage it (pause.go), and is stopped
// when its receiver answers 410 (health.go). Either way its deliveries are
// skipped, and can be replayed once it sends again (state.go, log.go). While it is
// paused by hand they wait instead, until they are woken (wake.go). byhand.go has the
// tests and resends that people ask for.
package webhooks

import (
	"net/http"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Each has the webhookID, and never the URL, which may hold a secret.
var (
	Created = store.DefineEvent("webhook.created", store.ChangesNothing)
	Updated = store.DefineEvent("webhook.updated", store.ChangesNothing)
	Rotated = store.DefineEvent("webhook.rotated", store.ChangesNothing)
	Paused  = store.DefineEvent("webhook.paused", store.ChangesNothing)
	Adopted = store.DefineEvent("webhook.adopted", store.ChangesNothing)
	Stopped = store.DefineEvent("webhook.stopped", store.ChangesNothing)
	Resumed = store.DefineEvent("webhook.resumed", store.ChangesNothing)
	Deleted = store.DefineEvent("webhook.deleted", store.ChangesNothing)

	PausedByHand = store.DefineEvent("webhook.paused_by_hand", store.ChangesNothing)
)

// Deliveries have a queue of their own, or slow receivers would hold up the mail.
const (
	queue        = "webhooks"
	queueWorkers = 4 * workersPerOwner
)

// A Service manages webhooks, and delivers to them.
type Service struct {
	// Bots is the source of bots' webhooks. Set it at start-up only.
	Bots Source
	// Client makes the calls. Change it at start-up only.
	Client *http.Client

	writer       *write.Writer
	engine       *engine.Engine
	feed         *feed.Service
	secrets      secret.Ring
	allowPrivate bool
	shares       shares
}

// New returns the service, and registers its jobs.
func New(writer *write.Writer, runner *jobs.Runner, notices *feed.Service, secrets secret.Ring, allowPrivate bool) (*Service, error) {
	s := &Service{writer: writer, engine: writer.Engine(), feed: notices, secrets: secrets, Client: netguard.NewClient(allowPrivate), allowPrivate: allowPrivate}
	s.shares.inUse = map[store.ID]*share{}
	jobs.Handle(runner, river.WorkFunc(s.dispatch))
	jobs.Handle(runner, river.WorkFunc(s.deliver))
	jobs.Handle(runner, river.WorkFunc(s.wakeRest))
	return s, runner.AddQueue(queue, queueWorkers)
}

func (s *Service) source(hook *store.Webhook) Source {
	if hook.OfService {
		return installationLog{}
	}
	if hook.BotID != "" {
		return s.Bots
	}
	return communityLog{}
}
