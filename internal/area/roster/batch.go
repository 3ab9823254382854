package roster

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A result is what became of a row. It is empty until that is settled.
type result string

const (
	added     result = "added"
	updated   result = "updated"
	unchanged result = "unchanged"
	invited   result = "invited"
	skipped   result = "skipped"
)

// An outcome is all that a run learns from one write.
type outcome struct{ Rows []rowOutcome }

type rowOutcome struct {
	Result  result
	Problem string `json:",omitempty"`
	// Notes are the formats of warnings.
	Notes   []string `json:",omitempty"`
	UserID  store.ID `json:",omitempty"`
	Created bool     `json:",omitempty"`
}

// A batch is one attempt at one write.
type batch struct {
	*treeRun
	tx     *write.Tx
	seats  []*seat
	intake *membership.Intake
}

// A seat is a wish that is being carried out.
type seat struct {
	wish
	rowOutcome
	index  int
	caller *decide.Standing
	// wanted are the roles that it names, highest first.
	wanted []*store.Role
	// actor is nil for an outsider, and for someone whose account has yet to be made.
	actor *facts.Actor
	// member is their membership, if they have one.
	member *store.Membership
	// completed is their account with what the row adds to it, if it adds anything.
	completed *store.User
	// outdated is an earlier list's open invitation, on other terms than the row's.
	outdated store.ID
	// changed says that the batch has recorded something for a member before it came to their membership.
	changed bool
}

func (s *seat) skip(problem string) { s.Result, s.Problem = skipped, problem }

// skipIfRefused skips the row for a refusal, and passes on any other error.
func (s *seat) skipIfRefused(err error) error {
	if refusal := fault.Refusal(err); refusal != nil {
		s.skip(refusal.Message)
		return nil
	}
	return err
}

// unsettled returns the seats that have no result yet.
func (b *batch) unsettled() []*seat {
	return slices.DeleteFunc(slices.Clone(b.seats), func(s *seat) bool { return s.Result != "" })
}

// carryOut takes the wishes through each step. Refused has the problems that earlier attempts met.
func (b *batch) carryOut(wishes []wish, refused map[int]string) (*outcome, error) {
	for _, step := range []func() error{
		func() error { return b.begin(wishes, refused) },
		b.match, b.findMemberships, b.cutShort, b.createUsers, b.attest, b.changeMembers, b.addNewcomers, b.inviteTheRest,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	done := &outcome{}
	for _, s := range b.seats {
		done.Rows = append(done.Rows, s.rowOutcome)
	}
	return done, nil
}

// begin checks the caller in each community, and what can be checked of a row by itself.
func (b *batch) begin(wishes []wish, refused map[int]string) error {
	var caller *decide.Standing
	for i, w := range wishes {
		if caller == nil || caller.Place.ID != w.community {
			var err error
			if caller, err = decide.Ask(b.tx.View).In(w.community).Require(authz.Grant, authz.Join); err != nil {
				return err
			}
		}
		s := &seat{wish: w, index: i, caller: caller}
		b.seats = append(b.seats, s)
		if !b.tx.Caller().Operates() && cmp.Or(s.joinedAt, s.acceptedAt) != 0 {
			s.joinedAt, s.acceptedAt = 0, 0
			s.Notes = append(s.Notes, "Line %d says when someone joined or accepted the rules, which only a platform admin can set. That part is not read.")
		}
		var problem string
		s.wanted, problem = rolesNamed(caller.Place.Tree, s.roles)
		if problem = cmp.Or(refused[i], problem, s.problemWithDates(b.tx.Now())); problem != "" {
			s.skip(problem)
		}
	}
	return nil
}

func (s *seat) problemWithDates(now store.Instant) string {
	switch {
	case s.joinedAt > now:
		return "its date of joining is in the future"
	case s.acceptedAt > now:
		return "its date of accepting the rules is in the future"
	case s.expiresAt.Passed(now):
		return "its end has passed; take the row out, or give it a later end"
	}
	return ""
}

// rolesNamed returns roles by their names, highest first. A name that is no role's may list several.
func rolesNamed(tree *facts.Tree, names []string) (roles []*store.Role, problem string) {
	find := func(name string) *store.Role {
		name = spelling.Fold(addressfile.Tidy(name))
		for _, role := range tree.Roles {
			if role.NameKey == name || addressfile.Tidy(role.NameKey) == name {
				return role
			}
		}
		return nil
	}
	for _, name := range names {
		if role := find(name); role != nil {
			roles = append(roles, role)
			continue
		}
		for piece := range strings.FieldsFuncSeq(name, func(r rune) bool { return strings.ContainsRune(";,|\n", r) }) {
			if role := find(piece); role != nil {
				roles = append(roles, role)
			} else if !spelling.Blank(piece) {
				return nil, fmt.Sprintf("there is no role %.100q here", strings.TrimSpace(piece))
			}
		}
	}
	slices.SortFunc(roles, func(a, b *store.Role) int { return cmp.Or(b.Position-a.Position, cmp.Compare(a.ID, b.ID)) })
	return slices.Compact(roles), ""
}

// rolesOfNewcomer returns the roles that the row gives someone who is no member.
func (s *seat) rolesOfNewcomer() []*store.Role {
	if len(s.wanted) == 0 {
		return []*store.Role{s.caller.Place.Tree.BuiltIn(authz.MemberPosition)}
	}
	return s.wanted
}

// attest begins the intake, and records the rules that the rows say were accepted.
func (b *batch) attest() (err error) {
	var actors []*facts.Actor
	places := []*facts.Place{b.seats[0].caller.Place}
	for _, s := range b.unsettled() {
		if s.actor != nil {
			actors, places = append(actors, s.actor), append(places, s.caller.Place)
		}
	}
	if b.intake, err = membership.NewIntake(b.tx, actors, slices.Compact(places)); err != nil {
		return err
	}
	for _, s := range b.unsettled() {
		if s.actor == nil {
			continue
		}
		if s.member == nil {
			if err := s.skipIfRefused(b.intake.Check(s.caller, s.actor, s.rolesOfNewcomer(), s.expiresAt)); err != nil {
				return err
			}
		}
		if s.Result == "" && b.tx.Caller().Operates() {
			if err := b.attestFor(s); err != nil {
				return err
			}
		}
	}
	return nil
}

func (b *batch) attestFor(s *seat) error {
	for _, earlier := range b.attested[s.who] {
		place, err := b.tx.Facts.Place(earlier.community)
		if err != nil {
			return err
		}
		if _, err := b.intake.Attest(s.actor, place, earlier.acceptedAt); err != nil {
			return err
		}
	}
	if s.acceptedAt == 0 {
		return nil
	}
	recorded, err := b.intake.Attest(s.actor, s.caller.Place, s.acceptedAt)
	s.changed = s.changed || recorded
	return err
}

// addNewcomers makes members of those who have an account, and owe no rules.
func (b *batch) addNewcomers() error {
	for _, s := range b.unsettled() {
		if s.actor == nil || b.intake.MustBeInvited(s.actor, s.caller.Place) {
			continue
		}
		roles := s.rolesOfNewcomer()
		s.Result = added
		err := b.intake.Add(membership.Entry{
			Actor: s.actor, Place: s.caller.Place, Role: roles[0], Route: store.ByImport,
			SponsorID: s.caller.Actor.ID, Giver: s.caller, JoinedAt: s.joinedAt, ExpiresAt: s.expiresAt,
		}, roles[1:])
		if err := s.skipIfRefused(err); err != nil {
			return err
		}
	}
	return b.intake.Store()
}
