package admission

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxListed   = 1_000_000
	maxRemovals = 10_000
	listBatch   = 5000
)

// An Import is what became of a list of addresses.
type Import struct {
	Added, Duplicates int
	AddedEmails       []string
	Skipped           []addressfile.Skipped
	Warnings          []string
}

// AddOptions say how addresses are added.
type AddOptions struct {
	// Notify mails those who are new to the list.
	Notify bool
	// DryRun gives the report and changes nothing.
	DryRun bool
}

func listOf(v *engine.View, community store.ID) *gorm.DB {
	return v.DB().Model(&store.Listing{}).Where("community_id = ?", community)
}

// AddEmails adds addresses to a community's list, and may mail those who are
// new to it. It needs UPDATE and obeys the ceiling. A long list goes in batches,
// so a failure may leave part of it added, and sending it again adds the rest.
func (s *Service) AddEmails(ctx context.Context, community store.ID, source Source, opts AddOptions) (*Import, error) {
	list, err := s.readSource(ctx, community, authz.Update, source)
	if err != nil {
		return nil, err
	}
	if opts.Notify && len(list.Addresses) > membership.MaxInvitees {
		return nil, fault.Limit("notify", "One call mails at most %d addresses. Split the list, or leave notify out.", membership.MaxInvitees)
	}
	keys := make([]string, len(list.Addresses))
	for i, a := range list.Addresses {
		keys[i] = a.Key
	}
	slices.Sort(keys) // Each batch then touches few pages of the indexes.
	if opts.DryRun {
		ctx = write.DryRun(ctx)
	}
	isNew := map[string]bool{}
	for batch := range slices.Chunk(keys, listBatch) {
		encoded, err := encodeListings(batch)
		if err != nil {
			return nil, err
		}
		added, err := runEdit(ctx, s, community, func(e *edit) ([]string, error) {
			added, err := s.insertListings(e, string(encoded))
			if err != nil || len(added) == 0 {
				return nil, err
			}
			if opts.DryRun {
				e.row.Listed += len(isNew) // The earlier batches were rolled back, and still count.
			}
			e.row.Listed += len(added)
			if e.row.Listed > maxListed {
				return nil, listFull(source, len(isNew), opts.DryRun)
			}
			e.emit(ListChanged, store.Data{"added": len(added)})
			if opts.Notify {
				return added, s.mailListed(e, added)
			}
			return added, nil
		})
		if err != nil {
			return nil, err
		}
		for _, key := range added {
			isNew[key] = true
		}
	}
	result := &Import{Added: len(isNew), Duplicates: list.Repeated + len(keys) - len(isNew), Skipped: list.Skipped, Warnings: list.Warnings}
	for _, a := range list.Addresses {
		if isNew[a.Key] {
			result.AddedEmails = append(result.AddedEmails, address.Display(a.Key))
		}
	}
	return result, nil
}

func listFull(source Source, added int, dryRun bool) error {
	were := "were"
	if dryRun {
		were = "would be"
	}
	return fault.Limit(source.field(), "A list holds at most %d addresses, so only %d of these %s added. Use a domain or a pattern.", maxListed, added, were)
}

// encodeListings returns addresses as a JSON object that gives the plain form of each.
func encodeListings(keys []string) ([]byte, error) {
	plain := make(map[string]store.Key, len(keys))
	for _, key := range keys {
		plain[key] = store.PlainAddress(key)
	}
	return json.Marshal(plain)
}

// insertListings takes what encodeListings returns, and returns the addresses that were new.
func (s *Service) insertListings(e *edit, listings string) (added []string, err error) {
	// Without a WHERE, SQLite would read ON as that of a join.
	query := e.tx.DB().Raw("INSERT INTO listings (community_id, address, address_plain) SELECT CAST(? AS text), key, NULLIF(value, '') FROM "+
		s.Writer.Engine().Store().JSONPairs("?")+" WHERE true ON CONFLICT DO NOTHING RETURNING address", e.row.CommunityID, listings)
	var key string
	err = store.Each(query, func() { added = append(added, key) }, &key)
	return added, err
}

// mailListed tells those who were added, unless a ban keeps them out.
func (s *Service) mailListed(e *edit, added []string) error {
	place := e.caller.Place
	message := mail.Compose(mail.Content{
		Sentence: fmt.Sprintf("You are on the list of people who may join %s.", place.DisplayName),
		LinkText: "Sign in with this address to join", LinkURL: s.PublicURL + "/c/" + string(place.ID),
	})
	keys := make([]store.Key, len(added))
	for i, key := range added {
		keys[i] = store.Key(key)
	}
	barred, err := membership.Barred(e.tx.View, place.Location(), keys...)
	if err != nil {
		return err
	}
	var messages []mail.Message
	for _, key := range keys {
		if !barred[key] {
			message.To = string(key)
			messages = append(messages, message)
		}
	}
	s.Outbox.Send(e.tx, messages...)
	return nil
}

// RemoveEmails takes addresses off a list, and returns how many were on it.
// Members stay. It needs UPDATE and obeys the ceiling.
func (s *Service) RemoveEmails(ctx context.Context, community store.ID, emails []string) (int, error) {
	var f form
	f.atMost("emails", len(emails), maxRemovals)
	if f.Err != nil {
		return 0, f.Err
	}
	var keys []string
	for _, email := range emails {
		key, err := address.Normalize(email)
		if err != nil {
			return 0, fault.Input("emails", "%.80q is not a usable address: %v.", email, err)
		}
		keys = append(keys, key)
	}
	return s.unlist(ctx, community, func(*engine.View) any { return store.In("address", keys) })
}

// ClearEmails is RemoveEmails for the whole list.
func (s *Service) ClearEmails(ctx context.Context, community store.ID) (int, error) {
	firstBatch := func(v *engine.View) any {
		// A range, not IN: on a list that it has yet to analyse, PostgreSQL would scan the batch again for every row.
		return gorm.Expr("address <= (SELECT MAX(address) FROM (?) AS batch)", listOf(v, community).Select("address").Order("address").Limit(listBatch))
	}
	total := 0
	for {
		removed, err := s.unlist(ctx, community, firstBatch)
		if err != nil {
			return total, err
		}
		total += removed
		if removed != listBatch {
			return total, nil
		}
	}
}

// unlist takes the addresses that meet a condition off a list, and returns how many there were.
func (s *Service) unlist(ctx context.Context, community store.ID, which func(*engine.View) any) (int, error) {
	return runEdit(ctx, s, community, func(e *edit) (int, error) {
		deleted, err := store.Count(listOf(e.tx.View, community).Where(which(e.tx.View)), func(db *gorm.DB) *gorm.DB { return db.Delete(&store.Listing{}) })
		removed := int(deleted)
		if removed > 0 {
			e.row.Listed -= removed
			e.onlyUnlists = true
			e.emit(ListChanged, store.Data{"removed": removed})
		}
		return removed, err
	})
}
