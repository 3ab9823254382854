// Package posts has the plain-text updates and discussions of a community.
//
// [Service] creates, lists and deletes them for a caller. Other areas read one through
// [See], which also hides from a bot what was posted while it was switched off.
package posts

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. The subject is the author, and the data has the postID and its kind.
var (
	Created = store.DefineEvent("post.created", store.ChangesNothing)
	Deleted = store.DefineEvent("post.deleted", store.ChangesNothing)
)

// Rows loads posts by ID, whoever is asking.
var Rows = cache.Rows(func(p *store.Post) store.ID { return p.ID })

// A Service manages posts.
type Service struct {
	// Excuse, if set, may let a caller post who lacks the privilege, as a bot
	// that has been switched off may once. Set it at start-up only.
	Excuse func(tx *write.Tx, caller *decide.Standing, needs authz.Action) (bool, error)

	writer *write.Writer
}

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

// Create posts as the caller. An UPDATE needs UPDATE, and a DISCUSSION needs SEND_MESSAGES.
func (s *Service) Create(ctx context.Context, community store.ID, kind store.PostKind, body string) (*store.Post, error) {
	return write.Change(ctx, s.writer.AsMember(community, ""), func(tx *write.Tx) (*store.Post, error) {
		needs := authz.Update
		if kind == store.DiscussionPost {
			needs = authz.SendMessages
		}
		caller, err := decide.Ask(tx.View).In(community).Standing()
		if err != nil {
			return nil, err
		}
		if refusal := caller.Require(needs); refusal != nil {
			if s.Excuse == nil {
				return nil, refusal
			}
			excused, err := s.Excuse(tx, caller, needs)
			if err != nil {
				return nil, err
			}
			if !excused {
				return nil, refusal
			}
		}
		return Write(tx, caller.Place.Location(), caller.Actor.ID, kind, body)
	})
}

// Write is Create for an author who has already been found to have the right.
func Write(tx *write.Tx, at store.Location, author store.ID, kind store.PostKind, body string) (*store.Post, error) {
	var form validation.Form
	post := &store.Post{
		ID: store.NewID(), Location: at, Kind: kind, AuthorID: author, CreatedAt: tx.Now(),
		Text: form.Required("text", body, validation.MaxLong),
	}
	if form.Err != nil {
		return nil, form.Err
	}
	event := emit(tx, Created, post)
	if event.ActorID != author { // Kith posts a bot's notices inside the writes of other people.
		event.Attribute(author)
	}
	return post, tx.DB().Create(post).Error
}

func emit(tx *write.Tx, t store.EventType, post *store.Post) *store.Event {
	return tx.Emit(t, post.Location, post.AuthorID, store.Data{"postID": post.ID, "kind": post.Kind})
}

// Delete removes a post that the caller may read; any other is NOT_FOUND. It
// needs MANAGE_MESSAGES, unless it is their own and they are not read-only there.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.InRootOf("posts", "community_id", id).Write(ctx, func(tx *write.Tx) error {
		post, caller, err := See(tx.View, id)
		if err != nil {
			return err
		}
		if post.AuthorID != caller.Actor.ID || caller.Restricted || caller.Place.Archived(tx.Now()) {
			if err := caller.Require(authz.ManageMessages); err != nil {
				return err
			}
		}
		emit(tx, Deleted, post)
		return tx.Discard(&store.Deletion{Table: "posts", Column: "id", ID: id, RootID: post.RootID})
	})
}

// See returns a post that the caller may read, and their standing in its
// community. Any other is NOT_FOUND.
func See(v *engine.View, id store.ID) (*store.Post, *decide.Standing, error) {
	post, err := Rows.Get(v.Cache, id)
	if err != nil {
		return nil, nil, err
	}
	if post == nil || v.Caller().Anonymous() {
		return nil, nil, fault.Missing("post")
	}
	place, err := v.Facts.Place(post.CommunityID)
	if err != nil {
		return nil, nil, err
	}
	reader, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return nil, nil, err
	}
	if !reader.Can(authz.Read) {
		return nil, nil, fault.Missing("post")
	}
	shown, err := store.Exists(readable(v, reader).Where("posts.id = ?", id))
	if err != nil {
		return nil, nil, err
	}
	if !shown {
		return nil, nil, fault.Missing("post")
	}
	return post, reader, nil
}

// readable leaves out the posts that are kept even from a holder of READ.
// Every way to a post goes through it, except the feed, which only people have.
func readable(v *engine.View, reader *decide.Standing) *gorm.DB {
	query := v.DB().Model(&store.Post{})
	if user := reader.Actor.User; user != nil && user.IsBot() {
		query = query.Where("NOT EXISTS (SELECT 1 FROM bot_missed_posts missed WHERE missed.bot_id = ? AND missed.post_id = posts.id)", user.ID)
	}
	return query
}

// List pages through a community's posts, newest first. It needs READ and a signed-in viewer.
func (s *Service) List(ctx context.Context, community *store.Community, kind *store.PostKind, args paging.Args) (*paging.Page[*store.Post], error) {
	v := engine.From(ctx)
	reader, err := decide.Ask(v).AtCard(community).Require(authz.Read)
	if err != nil {
		return nil, err
	}
	query := readable(v, reader)
	if kind != nil {
		query = query.Where("posts.kind = ?", *kind)
	}
	page, err := paging.Query(query, args, paging.Order[*store.Post]{
		Column: "posts.id", Descending: true, Owner: paging.Owner{Column: "posts.community_id", Value: string(community.ID)},
		Key: func(p *store.Post) string { return string(p.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, post := range page.Nodes {
		v.Facts.ExpectActors(post.AuthorID)
	}
	return page, nil
}

// MergeUser is the identity.Merger for posts.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return tx.DB().Exec("UPDATE posts SET author_id = ? WHERE author_id = ?", into.ID, from.ID).Error
}
