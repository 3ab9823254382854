package cache

import (
	"iter"
	"sync/atomic"

	"github.com/kith-server/kith/internal/store"
)

// A Topic is a sort of fact.
type Topic uint16

// The topics that requests share. An event makes keys of these stale; see changedKeys.
const (
	Actors Topic = iota
	Tokens
	Communities
	Children
	Trees
	RootNames
	UserRefs
	CommunityRefs
	CommunityRules
	Listings
	OpenRequests
	// TreeMembers has no entries of its own. An actor depends on it for each tree that it is in.
	TreeMembers
	// TreeRequests has none either. It stands for the requests below a root.
	TreeRequests
	// Accounts has none either. It is the part of an actor that lies in no community, such
	// as its tokens, and so stays current while the actor joins and leaves.
	Accounts

	sharedTopics
)

var requestTopics atomic.Uint32

// newRequestTopic returns a topic whose facts stay with the request that loaded them.
func newRequestTopic() Topic { return sharedTopics + Topic(requestTopics.Add(1)) }

func (t Topic) isShared() bool { return t < sharedTopics }

// A Key names one fact.
type Key struct {
	topic Topic
	id    store.ID
}

// Key names the fact of this topic that has an ID.
func (t Topic) Key(id store.ID) Key { return Key{t, id} }

// changedKeys lists the facts that an event makes stale.
func changedKeys(event *store.Event) iter.Seq[Key] {
	return func(yield func(Key) bool) {
		var account store.ID
		if event.CommunityID == "" {
			account = event.SubjectID
		}
		for _, change := range [...]struct {
			when store.Changes
			key  Key
		}{
			{store.ChangesSubject, Actors.Key(event.SubjectID)},
			{store.ChangesSubject, Accounts.Key(account)},
			{store.ChangesCommunity, Communities.Key(event.CommunityID)},
			{store.ChangesCommunity, Children.Key(event.BranchID)},
			{store.ChangesCommunity, Children.Key(event.RootID)},
			{store.ChangesRules, Trees.Key(event.RootID)},
			{store.ChangesMembers, TreeMembers.Key(event.RootID)},
			{store.ChangesRequests, TreeRequests.Key(event.RootID)},
		} {
			if event.Changes&change.when == 0 || change.key.id == "" {
				continue
			}
			if !yield(change.key) {
				return
			}
		}
	}
}
