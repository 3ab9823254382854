// Package feed tells people what needs them, in their feed and by mail.
//
// Notices are written by reacting to events, in the write that emits them. Start
// at concerned.go for those whom an event concerns, and at fanout.go for those who
// opted in to a topic. The sentences are in wording.go, and read.go serves a feed.
// Another area tells of something with [Service.Notify].
package feed

import (
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. They have no location, and so are in no community's log.
var (
	// Delivered is logged for notifications that belong to no other event, so that streams hear of them.
	Delivered = store.DefineEvent("feed.delivered", store.ChangesNothing)
	// TopicChanged has the member as its subject, and the membershipID, topic and enabled.
	TopicChanged = store.DefineEvent("feed.topic_changed", store.ChangesNothing)
)

// A Service writes and serves feeds.
type Service struct {
	writer    *write.Writer
	engine    *engine.Engine
	requests  *consent.Service
	outbox    *outbox.Outbox
	publicURL string
}

// New returns the service, and registers its jobs. Links in mail begin with publicURL.
func New(writer *write.Writer, requests *consent.Service, runner *jobs.Runner, out *outbox.Outbox, publicURL string) *Service {
	s := &Service{writer: writer, engine: writer.Engine(), requests: requests, outbox: out, publicURL: publicURL}
	jobs.Handle(runner, &fanOutWorker{feed: s})
	jobs.Handle(runner, &noticeMailWorker{feed: s})
	jobs.Handle(runner, &settleWorker{feed: s})
	jobs.Handle(runner, &topicMailWorker{feed: s})
	return s
}
