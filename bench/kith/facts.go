package kith

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strconv"

	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/bench/workload"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// The sorts of ID. Like real ones, those of a sort grow with age, and a
// community's comes after its parent's.
const (
	userIDs = iota + 1
	tokenIDs
	organizationIDs
	hubIDs
	challengeIDs
	membershipIDs
	largeMembershipIDs
)

const created store.Instant = 1_700_000_000_000_000

func id(sort, n int) store.ID { return store.ID(fmt.Sprintf("00000000-%04x-7000-8000-%012x", sort, n)) }

func token(user int) string { return "kith_benchmark_user_number_" + strconv.Itoa(user) }

func communityID(c workload.Community) store.ID {
	switch c.Kind {
	case workload.KindOrganization:
		return id(organizationIDs, c.Index)
	case workload.KindHub:
		return id(hubIDs, c.Index)
	default:
		return id(challengeIDs, c.Index)
	}
}

func hubID(hub int) store.ID { return id(hubIDs, hub) }

func communityRow(kind store.CommunityKind, own, parent store.ID, n int) *store.Community {
	name := kind.Noun() + "-" + strconv.Itoa(n)
	row := &store.Community{ID: own, Kind: kind, ParentID: parent, RootID: parent, NameID: name, DisplayName: name, SearchText: name, CreatedAt: created}
	if parent == "" {
		row.RootID = own
	}
	return row
}

// count yields one row for each number below n.
func count[T any](n int, row func(int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for i := range n {
			if !yield(row(i)) {
				return
			}
		}
	}
}

// roleTable makes the five roles of each root, and remembers their IDs.
type roleTable map[store.ID]map[int]store.ID

func (t roleTable) rows(roots []*store.Community) iter.Seq[*store.Role] {
	var rows []*store.Role
	for _, root := range roots {
		t[root.ID] = map[int]store.ID{}
		for _, role := range community.BuiltInRoles(root) {
			t[root.ID][role.Position], rows = role.ID, append(rows, role)
		}
	}
	return count(len(rows), func(i int) *store.Role { return rows[i] })
}

func (t roleTable) grant(m *store.Membership, owner bool) *store.RoleGrant {
	position := authorization.MemberPosition
	if owner {
		position = authorization.OwnerPosition
	}
	return &store.RoleGrant{MembershipID: m.ID, RoleID: t[m.RootID][position], GrantedAt: created}
}

// Load implements trial.System. It writes rows directly, as is done for the
// peers. A hub's admin is its Owner, and an organization's is its first member.
func (s *System) Load(ctx context.Context, w *workload.Workload) error {
	var roots []*store.Community
	var set []*store.Preference
	for n := range w.Organizations {
		roots = append(roots, communityRow(store.Organization, id(organizationIDs, n), "", n))
	}
	for n, hub := range w.Hubs {
		roots = append(roots, communityRow(store.Hub, hubID(n), "", n))
		set = append(set,
			&store.Preference{HubID: hubID(n), Type: preferences.ApplicationsAllowed, Value: preferences.Bool(hub.ApplicationsAllowed)},
			&store.Preference{HubID: hubID(n), Type: preferences.HubMembersJoinChallenges, Value: preferences.Bool(hub.MembersJoinChallenges)},
			&store.Preference{HubID: hubID(n), Type: preferences.JoinFromOrganizations, Value: preferences.Organizations(string(id(organizationIDs, hub.JoinFromOrganization)))})
	}
	memberships := func(yield func(*store.Membership, bool) bool) {
		n := 0
		for m := range w.Memberships() {
			n++
			at := store.Location{RootID: communityID(m.Community), CommunityID: communityID(m.Community)}
			if m.Community.Kind == workload.KindChallenge {
				at.RootID, at.BranchID = hubID(workload.HubOf(m.Community.Index)), at.CommunityID
			}
			row := &store.Membership{ID: id(membershipIDs, n), ContributorID: id(userIDs, m.User), Location: at, Route: store.ByJoining, JoinedAt: created}
			if !yield(row, m.Admin || m.Community.Kind == workload.KindOrganization && m.User == m.Community.Index) {
				return
			}
		}
	}
	return s.fill(ctx, func(f filler) error {
		roles := roleTable{}
		return errors.Join(
			insertUsers(f, len(w.Users)),
			insert(f, count(w.Organizations, func(n int) *store.ContributorRow { return &store.ContributorRow{ID: id(organizationIDs, n)} })),
			insert(f, count(len(roots), func(i int) *store.Community { return roots[i] })),
			insert(f, count(w.Challenges(), func(n int) *store.Community {
				return communityRow(store.Challenge, id(challengeIDs, n), hubID(workload.HubOf(n)), n)
			})),
			insert(f, count(len(set), func(i int) *store.Preference { return set[i] })),
			insert(f, roles.rows(roots)),
			insertMembers(f, roles, memberships))
	})
}

// insertUsers inserts users, each with a token.
func insertUsers(f filler, users int) error {
	return errors.Join(
		insert(f, count(users, func(n int) *store.ContributorRow { return &store.ContributorRow{ID: id(userIDs, n)} })),
		insert(f, count(users, userRow)),
		insert(f, count(users, func(n int) *store.AccessToken {
			return &store.AccessToken{ID: id(tokenIDs, n), UserID: id(userIDs, n), Kind: store.BearerToken, Name: "bench", Hash: secret.Hash(token(n)), CreatedAt: created}
		})))
}

func userRow(n int) *store.User {
	name := "user-" + strconv.Itoa(n)
	address := name + "@oak.example"
	return &store.User{ID: id(userIDs, n), NameID: name, DisplayName: name, SearchText: name, Address: store.Key(address), AddressText: address, CreatedAt: created}
}

// insertMembers inserts memberships, each with whether it is an Owner's.
func insertMembers(f filler, roles roleTable, members iter.Seq2[*store.Membership, bool]) error {
	return errors.Join(
		insert(f, func(yield func(*store.Membership) bool) {
			members(func(m *store.Membership, _ bool) bool { return yield(m) })
		}),
		insert(f, func(yield func(*store.RoleGrant) bool) {
			members(func(m *store.Membership, owner bool) bool { return yield(roles.grant(m, owner)) })
		}))
}

const (
	largeChallenges = 10_000
	largeMembers    = 100_000
)

// loadLarge adds two hubs that user 0 owns, after the workload's own: an empty
// one, and one of many challenges and members. It returns how many members.
func (s *System) loadLarge(ctx context.Context, w *workload.Workload) (empty, large store.ID, members int, err error) {
	empty, large, members = hubID(len(w.Hubs)), hubID(len(w.Hubs)+1), min(largeMembers, len(w.Users))
	roots := []*store.Community{communityRow(store.Hub, empty, "", len(w.Hubs)), communityRow(store.Hub, large, "", len(w.Hubs)+1)}
	return empty, large, members, s.fill(ctx, func(f filler) error {
		roles := roleTable{}
		return errors.Join(
			insert(f, count(2, func(i int) *store.Community { return roots[i] })),
			insert(f, count(largeChallenges, func(n int) *store.Community {
				return communityRow(store.Challenge, id(challengeIDs, w.Challenges()+n), large, n)
			})),
			insert(f, roles.rows(roots)),
			insertMembers(f, roles, func(yield func(*store.Membership, bool) bool) {
				for n := range members + 1 {
					hub, user := large, n-1
					if n == 0 {
						hub, user = empty, 0
					}
					at := store.Location{RootID: hub, CommunityID: hub}
					if !yield(&store.Membership{ID: id(largeMembershipIDs, n), ContributorID: id(userIDs, user), Location: at, Route: store.ByJoining, JoinedAt: created}, user == 0) {
						return
					}
				}
			}))
	})
}
