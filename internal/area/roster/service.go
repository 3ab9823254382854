// Package roster makes the members of communities match a list, as often as it is run.
//
// list.go reads the rows, and plan.go sorts them by tree. run.go sends each tree's rows in
// batches, of which each is one write: batch_people.go finds or makes the accounts, and
// batch.go adds, changes or invites. Last comes removal.go, for those whom the list lacks.
package roster

import (
	"context"
	"io"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/datetext"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Service runs lists.
type Service struct {
	writer    *write.Writer
	users     *identity.Service
	admission *admission.Service
}

// New returns the service.
func New(writer *write.Writer, users *identity.Service, admission *admission.Service) *Service {
	return &Service{writer: writer, users: users, admission: admission}
}

// Options say how a list is run.
type Options struct {
	// RemoveOthers removes the people whom the list lacks, and ConfirmRemovals lets that be very many.
	RemoveOthers, ConfirmRemovals bool
	// DryRun gives the report and changes nothing.
	DryRun bool
	// Notify mails those who are added or invited.
	Notify bool
	// Progress, if set, is told between writes how many rows are done.
	Progress func(done int)
}

// A Report says what a run did. Each row is added, updated, unchanged, invited or skipped.
type Report struct {
	Added, Updated, Unchanged, Invited int
	Skipped                            []addressfile.Skipped
	// UsersCreated counts the accounts that were made.
	UsersCreated int
	// RemovalsWithheld counts those who would be removed too, if that were confirmed.
	Removed, RemovalsWithheld int
	Warnings                  []string
}

// Input is a list for one community, as rows or as a file.
type Input struct {
	CommunityID store.ID
	Members     []*Row
	File        io.ReadSeeker
	DateOrder   datetext.Order
	Options
}

// Sync makes a community's members match a list. It needs GRANT. An acting admin and the
// installation's MANAGE also make accounts, keep dates and attest rules. For anyone else each
// row is as an assignment, and an outsider is invited by address. A long list goes in batches,
// so a failure may leave part of it done, and running it again does the rest.
func (s *Service) Sync(ctx context.Context, in Input) (*Report, error) {
	if _, err := decide.Ask(engine.From(ctx)).In(in.CommunityID).Require(authz.Grant); err != nil {
		return nil, err
	}
	if (in.File == nil) == (in.Members == nil) {
		return nil, fault.Input("file", "Give exactly one of file and members.")
	}
	list := listOf(in.Members)
	if in.File != nil {
		err := s.admission.InTurnToParse(ctx, func() (err error) {
			if _, err = in.File.Seek(0, io.SeekStart); err == nil {
				list, err = Read(in.File, addressfile.MemberOptions{DateOrder: in.DateOrder})
			}
			return err
		})
		if err != nil {
			return nil, admission.Source{File: in.File}.Explain(err)
		}
	}
	return s.run(ctx, list, in.CommunityID, true, in.Options)
}

// SyncAll is Sync for a list whose rows name their communities. Those that name none are for the
// given one, which may be empty. Only an acting admin may.
func (s *Service) SyncAll(ctx context.Context, list *List, community string, opts Options) (*Report, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireAdmin("load many communities at once"); err != nil {
		return nil, err
	}
	place, err := findCommunity(v, community)
	switch {
	case err != nil:
		return nil, err
	case place != nil:
		return s.run(ctx, list, place.ID, false, opts)
	case community != "":
		return nil, fault.Missing("community")
	}
	return s.run(ctx, list, "", false, opts)
}
