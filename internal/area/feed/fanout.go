package feed

import (
	"context"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// inlineReaders is how many are told in the write itself, so that a small community needs no job.
	inlineReaders = 50
	fanOutBatch   = 250
)

// Announced are the events that go to those who opted in to their topic.
var Announced = []store.EventType{posts.Created, membership.Joined}

// The topic of each type of notice that has one.
var topics = map[string]store.Topic{updatePosted: store.Updates, discussionPosted: store.Discussions, memberJoined: store.NewMembers}

func announcement(event store.Event) draft {
	n := store.Notification{
		Type: memberJoined, CommunityID: event.CommunityID, SubjectID: event.SubjectID, PostID: event.Details.ID("postID"),
		Grounds: needing(authz.Read, event.CommunityID),
	}
	switch store.PostKind(event.Details.String("kind")) {
	case store.UpdatePost:
		n.Type = updatePosted
	case store.DiscussionPost:
		n.Type = discussionPosted
	}
	return draft{Notification: n}
}

// listeners selects the choices of the members who had opted in when the event happened.
func listeners(v *engine.View, event store.Event) *gorm.DB {
	return v.DB().Model(&store.TopicChoice{}).
		Where("community_id = ? AND topic = ? AND enabled AND chosen_seq < ?", event.CommunityID, topics[announcement(event).Type], event.Seq)
}

// Announce is the reaction to the Announced events of a write. It tells the first
// few listeners of the first event at once, and leaves the rest to jobs.
func (s *Service) Announce(tx *write.Tx, events []store.Event) error {
	if tx.Quiet {
		return nil
	}
	type channel struct {
		community store.ID
		notice    string
	}
	hasListeners := map[channel]bool{}
	var pending []*store.FanOut
	var queued []river.JobArgs
	for i, event := range events {
		if event.Details.String("route") == string(store.ByCreating) {
			continue
		}
		progress := &store.FanOut{ID: store.NewID(), EventSeq: event.Seq}
		c := channel{event.CommunityID, announcement(event).Type}
		more, known := hasListeners[c]
		var err error
		switch {
		case i == 0:
			more, err = s.tellFirstListeners(tx, event, progress)
		case !known:
			more, err = store.Exists(listeners(tx.View, event))
			hasListeners[c] = more
		}
		if err != nil {
			return err
		}
		if more {
			pending = append(pending, progress)
			queued = append(queued, fanOutJob{FanOutID: progress.ID})
		}
	}
	if len(pending) == 0 {
		return nil
	}
	tx.Enqueue(queued...)
	return tx.DB().Create(pending).Error
}

// tellFirstListeners tells as many as a write has time for, and reports whether there may be more.
func (s *Service) tellFirstListeners(tx *write.Tx, event store.Event, progress *store.FanOut) (more bool, err error) {
	topic := topics[announcement(event).Type]
	if chosen, err := tx.Usually("SELECT 1 FROM topic_choices WHERE community_id = ? AND topic = '"+string(topic)+"' AND enabled", event.CommunityID); !chosen {
		return false, err
	}
	return s.tellNextListeners(tx, event, progress, inlineReaders)
}

// tellNextListeners tells the next listeners who may still READ, moves progress past
// them, and reports whether there may be more.
func (s *Service) tellNextListeners(tx *write.Tx, event store.Event, progress *store.FanOut, size int) (more bool, err error) {
	var users []store.ID
	err = listeners(tx.View, event).Where("user_id > ?", progress.LastUserID).Order("user_id").Limit(size).Pluck("user_id", &users).Error
	if err != nil || len(users) == 0 {
		return false, err
	}
	progress.LastUserID = string(users[len(users)-1])
	more = len(users) == size
	d := announcement(event)
	if d.PostID != "" {
		if post, err := posts.Rows.Get(tx.Cache, d.PostID); post == nil {
			return false, err
		}
	}
	b := &noticeBatch{Service: s, tx: tx}
	var series Series
	// Kith enrols a whole domain at once, with no actor.
	if event.ActorID == "" && event.Details.String("route") == string(store.ByDomain) {
		series = Series{Day: event.At, Sentence: "{count} people joined {community} automatically, among them {subject}."}
	}
	if err := b.tellInSeries(d, series, without(users, event.ActorID, event.SubjectID)); err != nil {
		return false, err
	}
	b.giveOwnEvent()
	if err := b.save(); err != nil {
		return false, err
	}
	if !s.outbox.Enabled() || series.Day != 0 { // A series is mailed once it has settled.
		return more, nil
	}
	mail := make([]river.JobArgs, len(b.rows))
	for i, row := range b.rows {
		mail[i] = topicMailJob{row.ID}
	}
	tx.Enqueue(mail...)
	return more, nil
}

type fanOutJob struct {
	FanOutID store.ID `json:"fanOut,omitempty"`
	// EventSeq names the fan-out in a job that was queued before they had IDs.
	EventSeq int64 `json:"event,omitempty"`
}

func (fanOutJob) Kind() string { return "feed.fan_out" }

type fanOutWorker struct {
	river.WorkerDefaults[fanOutJob]
	feed *Service
}

// Work tells the remaining listeners, one batch in each write. Progress is stored
// in that write too, so that a job which runs twice tells nobody twice.
func (w *fanOutWorker) Work(ctx context.Context, job *river.Job[fanOutJob]) error {
	ctx, err := w.feed.engine.System(ctx)
	if err != nil {
		return err
	}
	event, err := store.First[store.Event](engine.From(ctx).DB().
		Where("seq IN (SELECT event_seq FROM fan_outs WHERE id = ? OR event_seq = ?)", job.Args.FanOutID, job.Args.EventSeq))
	if event == nil {
		return err
	}
	for began := time.Now(); time.Since(began) < jobs.JobTimeout/2; {
		more, err := write.Change(ctx, w.feed.writer.On("fan-out "+event.ID()), func(tx *write.Tx) (bool, error) {
			progress, err := store.First[store.FanOut](tx.DB().Where("event_seq = ?", event.Seq))
			if progress == nil {
				return false, err
			}
			more, err := w.feed.tellNextListeners(tx, *event, progress, fanOutBatch)
			switch {
			case err != nil:
				return false, err
			case more:
				return true, store.Update(tx.DB(), progress)
			}
			return false, tx.DB().Delete(progress).Error
		})
		if err != nil || !more {
			return err
		}
	}
	return river.JobSnooze(0)
}
