// Package attempts keeps, for each organization, the recent sign-ins through its connections and
// the recent calls of its directory, so that its admins can see why one failed.
//
// Anyone can cause a failed sign-in, and a directory calls by the thousand. So an attempt costs no
// write of its own: [Log.Note] keeps it in memory, and the chore [Log.Save] stores the newest.
package attempts

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
	"unicode"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// kept is how many an organization has of each kind: so many that failed, and as many that did not.
	kept     = 100
	maxAge   = 30 * 24 * time.Hour
	maxChars = 600
)

// A Log takes in attempts, and lists them.
type Log struct {
	writer *write.Writer

	mu      sync.Mutex
	unsaved map[shelf][]*store.Attempt
}

// A shelf is the attempts that push each other out.
type shelf struct {
	organization store.ID
	kind         store.AttemptKind
	failed       bool
	// unheard are the sign-ins in which no provider named anyone. A stranger can cause any number.
	unheard bool
}

// New returns an empty log.
func New(writer *write.Writer) *Log {
	return &Log{writer: writer, unsaved: map[shelf][]*store.Attempt{}}
}

// Note takes in an attempt that has just ended.
func (l *Log) Note(a store.Attempt) {
	a.ID, a.At = store.NewID(), l.writer.Engine().Now()
	a.What, a.Outcome = Storable(a.What), Storable(a.Outcome)
	on := shelf{a.CommunityID, a.Kind, a.Failed, a.Kind == store.SignInAttempt && a.Address == ""}
	l.mu.Lock()
	defer l.mu.Unlock()
	waiting := l.unsaved[on]
	l.unsaved[on] = append(waiting[max(0, len(waiting)+1-kept):], &a)
}

// Storable shortens a text that came from outside, and takes out what no database or page should get.
func Storable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprintf("%.*s", maxChars, text))
}

// Save is the chore that stores what has been noted.
func (l *Log) Save(ctx context.Context) error {
	l.mu.Lock()
	unsaved := l.unsaved
	l.unsaved = map[shelf][]*store.Attempt{}
	l.mu.Unlock()

	var failures []error
	for on, attempts := range unsaved {
		failures = append(failures, l.writer.On("attempts of "+on.organization).Write(ctx, func(tx *write.Tx) error { return on.put(tx, attempts) }))
	}
	return errors.Join(failures...)
}

func (on shelf) put(tx *write.Tx, attempts []*store.Attempt) error {
	tx.Share(on.organization)
	if organization, err := tx.Facts.Community(on.organization); organization == nil {
		return err
	}
	if err := store.InsertAll(tx.DB(), attempts); err != nil {
		return err
	}
	here := gorm.Expr("community_id = ? AND kind = ? AND failed = ? AND (kind = ? AND address IS NULL) = ?", on.organization, on.kind, on.failed, store.SignInAttempt, on.unheard)
	return tx.DB().Exec("DELETE FROM attempts WHERE ? AND id NOT IN (SELECT id FROM attempts WHERE ? ORDER BY id DESC LIMIT ?)", here, here, kept).Error
}

// Prune is the chore that deletes old attempts.
func (l *Log) Prune(ctx context.Context) error {
	return write.Prune[store.Attempt](ctx, l.writer, "at", maxAge)
}

// List pages through an organization's attempts of one kind, newest first. It needs UPDATE.
func (l *Log) List(ctx context.Context, organization *store.Community, kind store.AttemptKind, onlyFailed bool, args paging.Args) (*paging.Page[*store.Attempt], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(organization).Require(authz.Update); err != nil {
		return nil, err
	}
	query := v.DB().Model(&store.Attempt{}).Where(&store.Attempt{CommunityID: organization.ID, Kind: kind, Failed: onlyFailed})
	return paging.Query(query, args, paging.Order[*store.Attempt]{Column: "id", Descending: true, Key: func(a *store.Attempt) string { return string(a.ID) }})
}

// EraseUser is the eraser for a user who is being deleted. It deletes the attempts that name their address.
func EraseUser(tx *write.Tx, user *store.User) error {
	return tx.DB().Where("address = ?", user.Address).Delete(&store.Attempt{}).Error
}
